import { groupBy, type WarningOf } from '../../common/index.ts';
import { openCircuitVoltage, ratedCapacityAh } from '../battery.ts';
import { loadOf, type ElectricPowertrain } from '../flight-state.ts';
import { endurance } from '../hover.ts';
import {
  cellProblems,
  endsEarly,
  freshFullThrottle,
  isDangerous,
  limitsOf,
  saggedVoltage,
  tiredHover,
} from '../limits.ts';
import type { CellProblem, Limit, Regime } from '../limits.ts';
import { rotorsByPropulsor, type ElectricRotors, type OnRotors } from './electric-rotors.ts';

interface RatedFigures {
  'motor-current': { currentA: number; ratingA: number; estimated: boolean };
  'motor-power': { powerW: number; ratingW?: number };
  'motor-temperature': { temperatureC: number };
  'esc-current': { currentA: number; ratingA?: number };
  'tip-speed': { mach: number };
  'battery-current': { currentA: number; ratingA: number; capacityAh: number };
}

export type LimitFigures = { [Code in keyof RatedFigures]: RatedFigures[Code] & OnRotors & { regime: Regime } } & {
  /** `ratedCells` is null where it is an ESC's greatest voltage that is passed. */
  'cell-count': OnRotors & {
    problem: CellProblem;
    cells: number;
    fullV: number;
    ratedCells: number | null;
    ratedV?: number;
  };
  'tired-pack': { cause: 'throttle' | 'cut-off'; endCharge: number; reserveFraction: number };
  /** At full throttle on a half-full pack. */
  'battery-sag': { cellV: number; cutOffV: number };
};
type LimitWarning = WarningOf<LimitFigures>;

/** Where a part is worked past its rating, or the battery cannot give what is asked of it. */
export const limitWarnings = (electric: ElectricRotors): LimitWarning[] =>
  [tiredPack, wrongCells, passedRatings, sag].flatMap((check) => check(electric));

function tiredPack({ powertrain, thrusts }: ElectricRotors): LimitWarning[] {
  if (!thrusts) return [];
  const { battery, reserve } = powertrain;
  const load = loadOf(powertrain, thrusts);
  const { endCharge } = endurance(battery, load, reserve);
  if (!endsEarly(endCharge, reserve)) return [];
  const cause = load.leastVoltage > battery.cutOffVoltage ? 'throttle' : 'cut-off';
  return [{ code: 'tired-pack', severity: 'danger', figures: { cause, endCharge, reserveFraction: reserve } }];
}

function sag({ powertrain }: ElectricRotors): LimitWarning[] {
  const { cells, cutOffVoltage } = powertrain.battery;
  const voltageV = saggedVoltage(powertrain);
  if (voltageV >= cutOffVoltage) return [];
  return [
    { code: 'battery-sag', severity: 'caution', figures: { cellV: voltageV / cells, cutOffV: cutOffVoltage / cells } },
  ];
}

function wrongCells({ powertrain, numbers }: ElectricRotors): LimitWarning[] {
  const { battery, drives } = powertrain;
  const pack = { cells: battery.cells, fullV: openCircuitVoltage(battery, 1) };
  return rotorsByPropulsor(powertrain).flatMap((indices) => {
    const { motor, esc = {} } = drives[indices[0]].propulsor;
    const rated = {
      'motor-over': motor.cellsMax,
      'motor-under': motor.cellsMin,
      'esc-over': battery.cells > (esc.cellsMax ?? Infinity) ? esc.cellsMax : null,
      'esc-under': esc.cellsMin,
    };
    return cellProblems({ motor, esc }, battery).map((problem): LimitWarning => ({
      code: 'cell-count',
      severity: problem === 'motor-under' ? 'caution' : 'danger',
      figures: {
        ...pack,
        rotors: numbers(indices),
        problem,
        ratedCells: rated[problem] ?? null,
        ratedV: esc.maxVoltageV,
      },
    }));
  });
}

const excess = (limit: Limit): number => limit.value / Math.min(limit.caution, limit.danger);

/** For each kind of limit that is passed, one warning: about the worst case, naming the rotors that share it. */
function passedRatings({ powertrain, thrusts, numbers }: ElectricRotors): LimitWarning[] {
  const states = { 'full-throttle': freshFullThrottle(powertrain), hover: thrusts && tiredHover(powertrain, thrusts) };
  const breaches = (['hover', 'full-throttle'] as const)
    .flatMap((regime) => {
      const state = states[regime];
      return state ? limitsOf(powertrain, state, regime).map((limit) => ({ ...limit, regime })) : [];
    })
    // An overspeed depends on the failures too, which the vehicle knows.
    .filter((limit) => excess(limit) > 1 && limit.code !== 'propeller-overspeed')
    .sort((a, b) => Number(isDangerous(b)) - Number(isDangerous(a)) || excess(b) - excess(a));
  return [...groupBy(breaches, ({ code }) => code)].map(([code, ofCode]) => {
    const [worst] = ofCode;
    const { regime, rotor, value } = worst;
    const alike = ofCode.filter((other) => other.regime === regime && isDangerous(other) === isDangerous(worst));
    const rotors = rotor === null ? null : numbers(alike.flatMap((other) => other.rotor ?? []).sort((a, b) => a - b));
    const figures = { regime, rotors, ...ratedFigures(powertrain, rotor ?? 0, value)[code as keyof RatedFigures] };
    return { code, severity: isDangerous(worst) ? 'danger' : 'caution', figures } as LimitWarning;
  });
}

/** `value` beside the stated rating, as each kind of limit would have it. */
function ratedFigures({ drives, battery }: ElectricPowertrain, rotor: number, value: number): RatedFigures {
  const { motor, esc = {} } = drives[rotor].propulsor;
  const packRating = battery.maxCurrent ?? battery.burstCurrent ?? 0;
  return {
    'motor-current': { currentA: value, ratingA: drives[rotor].maxCurrent, estimated: !motor.maxCurrentA },
    'motor-power': { powerW: value, ratingW: motor.maxPowerW },
    'motor-temperature': { temperatureC: value },
    'esc-current': { currentA: value, ratingA: esc.continuousCurrentA ?? esc.burstCurrentA },
    'tip-speed': { mach: value },
    'battery-current': { currentA: value, ratingA: packRating, capacityAh: ratedCapacityAh(battery) },
  };
}
