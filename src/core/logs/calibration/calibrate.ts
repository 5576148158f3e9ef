/** From flights to a design's `calibration`. docs/flight-logs.md sets out the method. */
import type { Aerodynamics } from '../../aero/index.ts';
import type { Warning, WarningOf } from '../../common/index.ts';
import { roundTo } from '../../firmware/index.ts';
import { steadyFlight } from '../../flight/index.ts';
import { isElectric } from '../../propulsion/index.ts';
import {
  basesOf,
  FITTED_KEYS,
  type Aircraft,
  type Fitted,
  type FittedKey,
  type FlightCalibration,
} from '../../structure/index.ts';
import { thrustToWeight } from '../../vehicle/index.ts';
import { airframeOfVehicle } from '../airframe.ts';
import { flownHoverShare } from '../as-flown.ts';
import { barsToCalibration } from '../report.ts';
import { flownConditions, typedCondition } from './conditions.ts';
import { figureKeyOf, fittedFigures, type FigureKey, type FittedFigure } from './figures.ts';
import {
  designAsFlown,
  pooled,
  vehicleWith,
  type Estimated,
  type LoggedFlight,
  type TypedHover,
  type WindVelocity,
} from './flights.ts';
import { packFactors } from './pack-fit.ts';
import { fitSteadyFlight, type SteadyEvidence } from './steady-fit.ts';

export interface CalibrationFigures {
  'no-steady-flight': object;
  'cannot-lift-flown-mass': { massKg: number };
  'power-unlike-design': { flownW: number; predictedW: number; massKg: number };
  'flown-mass-differs': { flownKg: number; designKg: number };
}

export type WhyNotFitted = 'not-told' | 'ideal' | 'other-pack' | 'implausible' | 'as-designed';

export interface CalibrationFit {
  /** Null when nothing could be fitted. */
  calibration: FlightCalibration | null;
  fitted: FittedFigure[];
  notFitted: { key: FigureKey; reason: WhyNotFitted }[];
  /** For each logged flight: why it was left out, if it was, and the wind that the fit found. */
  flights: { bars: Warning[]; wind: WindVelocity }[];
  hoverBars: Warning[];
  warnings: WarningOf<CalibrationFigures>[];
}

export interface CalibrationOptions {
  hover?: TypedHover;
  /** Takes a simulator's log as well. The design is marked for it. */
  allowSimulated?: boolean;
  constants?: Aerodynamics;
}

/** Deviations that no amount of flying takes away, as logarithms. These are judgements. */
const LASTING = {
  /** The current sensor's scale, which is in the power, the resistance and the capacity alike. */
  sensor: 0.03,
  doubtedSensor: 0.15,
  /** The weighing, the air's temperature and the day's gusts. */
  day: 0.02,
  /** An ESC's duty follows its command only roughly. */
  command: 0.03,
  /** Full thrust of an ideal rotor is extrapolated from hover. */
  idealCommand: 0.06,
  /** The model guesses the area from above over that from ahead, and a leaning aircraft shows both. */
  dragArea: 0.2,
  rotorDrag: 0.12,
  /** In arm lengths: a breeze and the spread of motors shift the load as much. */
  centre: 0.01,
};
/** A factor beyond this, either way, is a wrong mass, part or sensor, and not a property of the aircraft. */
const PLAUSIBLE = {
  power: 2,
  freshAir: 3,
  command: 1.35,
  dragArea: 15,
  rotorDrag: 5,
  packResistance: 15,
  packCapacity: 2.5,
};
type FactorKey = keyof typeof PLAUSIBLE;
const NOTABLE_MASS = 0.02;

export function calibrateOnFlights(
  design: Aircraft,
  logged: readonly LoggedFlight[],
  { hover, allowSimulated = false, constants }: CalibrationOptions = {},
): CalibrationFit {
  const all = logged.map((flight) => {
    const evidence = { design: designAsFlown(design, flight.massKg, flight.log), conditions: flownConditions(flight) };
    const barred = barsToCalibration(flight.report).filter(({ code }) => !(allowSimulated && code === 'simulated-log'));
    return { ...flight, ...evidence, bars: barred.length > 0 ? barred : barsOf(evidence) };
  });
  const used = all.filter(({ bars }) => bars.length === 0);
  const typed = hover && { design: designAsFlown(design, hover.massKg), conditions: [typedCondition(hover)] };
  const hoverBars = typed ? barsOf(typed) : [];
  const evidence = typed && hoverBars.length === 0 ? [...used, typed] : used;

  const fitted: Fitted = {};
  const reasons: Partial<Record<FittedKey, WhyNotFitted>> = {};
  const adopt = (key: FactorKey, estimate: Estimated | null | undefined, ...lasting: number[]): void => {
    if (!estimate) return;
    const value = Math.exp(estimate.value);
    if (Math.max(value, 1 / value) > PLAUSIBLE[key]) reasons[key] = 'implausible';
    else fitted[key] = rounded(value, value * Math.expm1(2 * Math.hypot(estimate.deviation, ...lasting)));
  };

  (['centreForward', 'centreRight'] as const).forEach((key, axis) => {
    const shift = pooled(used.flatMap((flight) => centreShift(flight, axis)));
    if (!shift) return;
    // A shift within its own error would tip verdicts that lie on an edge, for no reason.
    if (Math.abs(shift.value) < 2 * shift.deviation) reasons[key] = 'as-designed';
    else fitted[key] = rounded(shift.value, 2 * shift.deviation);
  });

  const steady = evidence.length > 0 ? fitSteadyFlight(evidence, { ...fitted }, constants) : null;
  const isDoubted = used.some(({ report }) => report.findings.some(({ code }) => DOUBTS.includes(code)));
  const sensor = isDoubted ? LASTING.doubtedSensor : LASTING.sensor;
  adopt('dragArea', steady?.factors.dragArea, LASTING.dragArea);
  adopt('rotorDrag', steady?.factors.rotorDrag, LASTING.rotorDrag);
  const plain = vehicleWith(design);
  if (isElectric(plain.powertrain)) {
    adopt('power', steady?.factors.power, sensor, LASTING.day);
    adopt('freshAir', steady?.factors.freshAir);
    adopt('command', steady?.factors.command, LASTING.command);
    const packs = used.flatMap((flight) => {
      const { battery } = vehicleWith(flight.design).powertrain;
      return battery ? packFactors(flight, battery) : [];
    });
    for (const key of ['packResistance', 'packCapacity'] as const) {
      if (packs.includes('other-pack')) reasons[key] = 'other-pack';
      adopt(key, pooled(packs.flatMap((pack) => (pack === 'other-pack' ? [] : (pack[key] ?? [])))), sensor);
    }
  } else {
    reasons.power = reasons.freshAir = reasons.packResistance = reasons.packCapacity = 'ideal';
    if (plain.powertrain.drives.every(({ model }) => !model)) adopt('command', pooled(used.flatMap(idealCommand)));
  }

  const flights = [
    ...used.map(({ name, massKg, log }) => ({ name, massKg, ...(log.simulated && { simulated: true }) })),
    ...(hover && hoverBars.length === 0
      ? [
          {
            name: 'A measured hover',
            massKg: hover.massKg,
            hover: { voltageV: hover.voltageV, currentA: hover.currentA },
          },
        ]
      : []),
  ];
  const differs = flights.length > 0 && flights.every(({ massKg }) => Math.abs(massKg / plain.mass - 1) > NOTABLE_MASS);
  return {
    calibration: Object.keys(fitted).length > 0 ? { fitted, flights, restsOn: basesOf(design) } : null,
    fitted: fittedFigures(design, fitted),
    notFitted: FITTED_KEYS.filter((key) => !fitted[key]).map((key) => ({
      key: figureKeyOf(key),
      reason: reasons[key] ?? 'not-told',
    })),
    flights: all.map((flight) => ({ bars: flight.bars, wind: steady?.winds[used.indexOf(flight)] ?? [0, 0] })),
    hoverBars,
    warnings: differs
      ? [
          {
            code: 'flown-mass-differs',
            severity: 'note',
            figures: { flownKg: flights[0].massKg, designKg: plain.mass },
          },
        ]
      : [],
  };
}

const DOUBTS: string[] = ['current-disagrees', 'current-from-escs'];

const rounded = (value: number, spread: number) => ({ value: roundTo(value, 4), spread: roundTo(spread, 4) });

/** Why a flight with a sound log still cannot be one of this design. */
function barsOf({ design, conditions }: SteadyEvidence): WarningOf<CalibrationFigures>[] {
  const vehicle = vehicleWith(design);
  const fly = steadyFlight(vehicle);
  const massKg = vehicle.mass;
  if (!fly) return [{ code: 'cannot-lift-flown-mass', severity: 'caution', figures: { massKg } }];
  const [slowest] = conditions
    .filter((condition) => !fly(condition).inOwnWake)
    .sort((a, b) => Math.hypot(...a.velocity) - Math.hypot(...b.velocity));
  if (!slowest) return [{ code: 'no-steady-flight', severity: 'caution', figures: {} }];
  const [flownW, predictedW] = [slowest.powerW, fly(slowest).powerW];
  return flownW && predictedW && Math.max(flownW / predictedW, predictedW / flownW) > 0.9 * PLAUSIBLE.power
    ? [{ code: 'power-unlike-design', severity: 'caution', figures: { flownW, predictedW, massKg } }]
    : [];
}

/** A weak motor would pass for an offset. */
function centreShift({ design, report }: LoggedFlight & SteadyEvidence, axis: number): Estimated[] {
  const offset = report.balance?.offset;
  if (!offset || report.findings.some(({ code }) => code === 'weak-motor')) return [];
  const armM = airframeOfVehicle(vehicleWith(design), []).armM ?? 0;
  return [{ value: armM * offset[axis], deviation: armM * Math.hypot(LASTING.centre, 0.1 * offset[axis]) }];
}

function idealCommand({ design, log, report }: LoggedFlight & SteadyEvidence): Estimated[] {
  const share = flownHoverShare(log, report);
  return share
    ? [{ value: Math.log(share * thrustToWeight(vehicleWith(design))) / 2, deviation: LASTING.idealCommand }]
    : [];
}
