import { radians, range } from '../../math/scalar.ts';
import { hasServos } from '../../vehicle/actuators.ts';
import type { Vehicle } from '../../vehicle/vehicle.ts';
import type { Warning } from '../../common/warning.ts';
import { ARDUPILOT_FRAMES, USUAL_LAYOUTS, type StockFrame } from './stock-frames.ts';
import { chosenMixerRows } from '../mixer-choice.ts';
import { computedMixer, factorWarnings } from '../computed-mixer.ts';
import {
  clockwiseTurns,
  fitLayout,
  inRotorOrder,
  keepsOrder,
  placesOf,
  usualOrder,
  type LayoutFit,
} from '../layout.ts';
import {
  describeCoupling,
  NEGLIGIBLE_COUPLING,
  refuse,
  roundTo,
  scaleColumns,
  worstCoupling,
  type Coupling,
  type MixerRow,
  type Numbered,
  type Refusal,
} from '../mixer.ts';
import { autopilotOf } from '../settings.ts';

/** Of Copter 4.6. Later builds with scripting take up to 32. */
export const MOST_ARDUPILOT_MOTORS = 12;

export interface StockFit extends LayoutFit {
  frame: StockFrame;
  /** What the frame's factors leave on the true geometry. */
  coupling: Coupling;
}

export interface ArdupilotMixing extends Numbered {
  /** Null when the factors go into a script. */
  stock: StockFrame | null;
  /** In motor order, after ArduPilot's normalisation: largest throttle 1, largest roll, pitch and yaw 0.5 each. */
  factors: MixerRow[];
  /** In motor order, from 1. */
  testOrder: number[];
  /** Null when no stock frame has these spins in about these places. */
  nearestStock: StockFit | null;
}

export const normaliseFactors = (rows: readonly MixerRow[]): MixerRow[] => scaleColumns(rows, [1, 0.5, 0.5, 0.5]);
const stockFactors = (frame: StockFrame): MixerRow[] => normaliseFactors(frame.motors.map(({ factors }) => factors));

/** ArduPilot's factors: a stock frame's where one is as good as the computed mixer, otherwise those of a script. */
export function ardupilotMixing(vehicle: Vehicle): ArdupilotMixing | Refusal {
  const { rotors } = vehicle;
  if (rotors.length > MOST_ARDUPILOT_MOTORS) {
    return refuse(
      `ArduPilot 4.6 drives at most ${MOST_ARDUPILOT_MOTORS} motors, and this design has ${rotors.length}.`,
    );
  }
  if (hasServos(vehicle)) return refuse("ArduPilot's motor matrix has no place for a rotor on a servo.");
  const computed = computedMixer(vehicle);
  if (!computed.ok) return computed;
  const byRotor = normaliseFactors(computed.rows).map(
    ([throttle, ...torques]) => [Math.max(throttle, 1e-6), ...torques].map((factor) => roundTo(factor, 6)) as MixerRow,
  );
  const warnings = factorWarnings(vehicle, byRotor, 'ArduPilot');

  const { ardupilotFrame = 'auto' } = autopilotOf(vehicle.design);
  const fits = stockFits(vehicle);
  // A better mixer may happen to resemble the stock frame of another shape, which would mislead whoever reads the board.
  const candidates = chosenMixerRows(vehicle) ? [] : fits;
  const matching = candidates.find((fit) => fit.coupling.share < NEGLIGIBLE_COUPLING && resembles(fit, byRotor));
  const nearestStock = matching ?? fits.at(0) ?? null;
  const chosen = { auto: matching, stock: nearestStock, script: null, 'six-axis': null }[ardupilotFrame];
  if (chosen) {
    if (!matching) warnings.push(stockCouplingWarning(chosen));
    const { frame, motorOrder } = chosen;
    const testOrder = frame.motors.map((motor) => motor.testOrder);
    return { ok: true, motorOrder, stock: frame, factors: stockFactors(frame), testOrder, nearestStock, warnings };
  }

  warnings.push(scriptNote(nearestStock));
  const { motorOrder, testOrder } = scriptNumbering(vehicle);
  const factors = motorOrder.map((rotor) => byRotor[rotor]);
  return { ok: true, motorOrder, stock: null, factors, testOrder, nearestStock, warnings };
}

export function scriptNumbering({ rotors, design }: Vehicle): { motorOrder: number[]; testOrder: number[] } {
  const renumbers = autopilotOf(design).numbering?.ardupilot === 'firmware';
  const motorOrder = renumbers ? usualOrder(rotors, USUAL_LAYOUTS) : range(rotors.length);
  const turns = clockwiseTurns(placesOf(rotors));
  return { motorOrder, testOrder: motorOrder.map((rotor) => turns[rotor]) };
}

/** The stock frames that would turn the vehicle the right way on every axis, best first. */
function stockFits({ rotors, design }: Vehicle): StockFit[] {
  const numbering = autopilotOf(design).numbering?.ardupilot;
  // Among frames of equal coupling, prefer the right layers, then no renumbering, then the lowest type.
  const rank = (fit: StockFit): number =>
    Math.round(fit.coupling.share * 1e4) * 4 +
    (fit.layersMatch ? 0 : 2) +
    (numbering === 'firmware' || keepsOrder(fit.motorOrder) ? 0 : 1);
  return ARDUPILOT_FRAMES.filter(({ motors }) => motors.length === rotors.length && motors.every(({ spin }) => spin))
    .map((frame) => ({ frame, ...fitLayout(rotors, frame.motors) }))
    .filter((fit) => fit.spinsMatch && fit.worstAngle < radians(44))
    .filter((fit) => numbering !== 'design' || keepsOrder(fit.motorOrder))
    .map((fit) => ({ ...fit, coupling: worstCoupling(rotors, inRotorOrder(stockFactors(fit.frame), fit.motorOrder)) }))
    .filter((fit) => fit.coupling.signsHold)
    .sort((a, b) => rank(a) - rank(b));
}

/** With more than four rotors many tables are decoupled, and they differ in the authority that they reach. */
function resembles({ frame, motorOrder }: StockFit, byRotor: readonly MixerRow[]): boolean {
  return stockFactors(frame).every((row, motor) =>
    row.every((factor, axis) => Math.abs(factor - byRotor[motorOrder[motor]][axis]) < 0.03),
  );
}

const frameLabel = ({ name, frameClass, frameType }: StockFrame): string =>
  `${name} (class ${frameClass}, type ${frameType})`;

function stockCouplingWarning({ frame, coupling }: StockFit): Warning {
  return {
    code: 'stock-coupling',
    severity: coupling.share < NEGLIGIBLE_COUPLING ? 'note' : 'caution',
    message: `The stock frame ${frameLabel(frame)} differs from this design's own mixer, and leaves ${describeCoupling(coupling)}.`,
  };
}

function scriptNote(nearest: StockFit | null): Warning {
  const message = nearest
    ? `The nearest stock frame, ${frameLabel(nearest.frame)}, would leave ${describeCoupling(nearest.coupling)}. The script leaves none.`
    : 'No stock frame has these motors and spins in about these places, so the script is needed.';
  return { code: 'nearest-stock-frame', severity: 'note', message };
}
