import { formatNumber, formatQuantity } from '../math/units.ts';
import type { Warning } from '../common/warning.ts';
import { openCircuitVoltage } from './battery.ts';
import { propulsorsOf, type ElectricRotors } from './electric-rotors.ts';
import type { ElectricPowertrain } from './flight-state.ts';
import {
  cellProblems,
  freshFullThrottle,
  isDangerous,
  limitsOf,
  tiredHover,
  type CellProblem,
  type Limit,
  type LimitCode,
  type Regime,
} from './limits.ts';

type Breach = Limit & { rotor: number | null; regime: Regime };

const excess = (limit: Limit): number => limit.value / Math.min(limit.caution, limit.danger);

/** For each kind of limit that is passed, one warning: about the worst case, naming the rotors that share it. */
export function limitWarnings({ powertrain, thrusts, where }: ElectricRotors): Warning[] {
  const states = { 'full-throttle': freshFullThrottle(powertrain), hover: thrusts && tiredHover(powertrain, thrusts) };
  const breaches = (['hover', 'full-throttle'] as const)
    .flatMap((regime) => {
      const state = states[regime];
      return state ? limitsOf(powertrain, state, regime).map((limit): Breach => ({ ...limit, regime })) : [];
    })
    .filter((limit) => excess(limit) > 1)
    .sort((a, b) => Number(isDangerous(b)) - Number(isDangerous(a)) || excess(b) - excess(a));
  return [...new Set(breaches.map(({ code }) => code))].map((code) => {
    const [worst, ...others] = breaches.filter((breach) => breach.code === code);
    const alike = others.filter((other) => other.regime === worst.regime && isDangerous(other) === isDangerous(worst));
    const rotors = [worst, ...alike].flatMap(({ rotor }) => rotor ?? []).sort((a, b) => a - b);
    const when = worst.regime === 'hover' ? 'In hover' : 'At full throttle on a full pack';
    const [finding, remedy] = describe(worst, powertrain, worst.rotor === null ? '' : where(rotors));
    return {
      code,
      severity: isDangerous(worst) ? 'danger' : 'caution',
      message: `${when}, ${finding}. ${remedy}.`,
    };
  });
}

const amperes = (current: number | null | undefined): string => formatQuantity(current, 'current');

function describe(
  { code, value, rotor, regime }: Breach,
  { drives, battery }: ElectricPowertrain,
  where: string,
): [string, string] {
  const { propulsor, model } = drives[rotor ?? 0];
  const { motor, esc = {} } = propulsor;
  const easeMotor =
    regime === 'hover'
      ? 'Lighten the vehicle, or choose a larger motor'
      : 'Choose a smaller or shallower propeller, a lower Kv or fewer cells, or limit the throttle';
  const capacityAh = battery.capacity / 3600;
  const rating = (current: number | null): string => `${formatNumber((current ?? 0) / capacityAh, 2)} C`;
  const texts: Record<LimitCode, [string, string]> = {
    'motor-current': [
      `the motor${where} carries ${amperes(value)} against ${motor.maxCurrentA ? 'a' : 'an estimated'} limit of ${amperes(model.motor.maxCurrent)}`,
      easeMotor,
    ],
    'motor-power': [
      `the motor${where} takes ${formatQuantity(value, 'power')} against a limit of ${formatQuantity(motor.maxPowerW, 'power')}`,
      easeMotor,
    ],
    'motor-temperature': [
      `the windings${where} would settle at about ${formatQuantity(value, 'temperatureC', 'metric', 2)}`,
      easeMotor,
    ],
    'esc-current': [
      `the ESC${where} carries ${amperes(value)} against a rating of ${amperes(esc.continuousCurrentA ?? esc.burstCurrentA)}`,
      `Choose an ESC of at least ${5 * Math.ceil(value / (regime === 'hover' ? 4 : 5))} A`,
    ],
    'tip-speed': [
      `the blade tips${where} reach Mach ${value.toFixed(2)}, where drag and noise rise steeply and blades can fail`,
      'Choose a lower Kv or fewer cells',
    ],
    'battery-current': [
      `the battery gives ${amperes(value)} (${rating(value)}) against a rating of ${rating(battery.maxCurrent ?? battery.burstCurrent)}`,
      `Choose a larger pack or a higher C rating${regime === 'hover' ? '' : ', or limit the throttle'}`,
    ],
  };
  return texts[code];
}

export function cellWarnings(electric: ElectricRotors): Warning[] {
  const { battery } = electric.powertrain;
  const full = formatQuantity(openCircuitVoltage(battery, 1), 'voltage');
  return propulsorsOf(electric.powertrain).flatMap(([propulsor, rotors]) => {
    const { motor, esc = {} } = propulsor;
    const where = electric.where(rotors);
    const escMost = battery.cells > (esc.cellsMax ?? Infinity) ? `${esc.cellsMax}S` : `${esc.maxVoltageV} V`;
    const texts: Record<CellProblem, string> = {
      'motor-over': `the motor${where} takes at most ${motor.cellsMax}S. Use fewer cells, or a motor of lower Kv`,
      'motor-under': `the motor${where} is meant for at least ${motor.cellsMin}S. Use more cells, or a motor of higher Kv`,
      'esc-over': `the ESC${where} takes at most ${escMost}. Use fewer cells, or an ESC for a higher voltage`,
      'esc-under': `the ESC${where} needs at least ${esc.cellsMin}S. Use more cells, or another ESC`,
    };
    return cellProblems(propulsor, battery).map((problem): Warning => ({
      code: 'cell-count',
      severity: problem === 'motor-under' ? 'caution' : 'danger',
      message: `The battery is ${battery.cells}S (${full} when full), but ${texts[problem]}.`,
    }));
  });
}
