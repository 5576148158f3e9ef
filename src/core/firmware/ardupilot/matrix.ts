import { radians, range } from '../../math/index.ts';
import { hasServos, type Vehicle } from '../../vehicle/index.ts';
import { ARDUPILOT_FRAMES, USUAL_LAYOUTS, type StockFrame } from './stock-frames.ts';
import { chosenMixerRows } from '../mixer-choice.ts';
import { computedMixer, factorWarnings, tooManyMotors, withEvenPairs } from '../computed-mixer.ts';
import {
  clockwiseTurns,
  inRotorOrder,
  keepsOrder,
  matchLayout,
  placesOf,
  usualOrder,
  type LayoutMatch,
} from '../layout.ts';
import { NEGLIGIBLE_COUPLING, roundTo, scaleColumns, worstCoupling, type Coupling, type MixerRow } from '../mixer.ts';
import { refuse, type Numbered, type Refusal } from '../warnings.ts';
import { autopilotOf, namedVersion } from '../settings.ts';
import { isAtLeast } from '../versions.ts';

/** Up to Copter 4.6. */
export const MOST_ARDUPILOT_MOTORS = 12;
const MOST_SCRIPTED_MOTORS = 32;

export function tooManyForArdupilot(vehicle: Vehicle): Refusal | null {
  const version = namedVersion(vehicle.design, 'ardupilot') ?? '4.7';
  return tooManyMotors(vehicle, 'ardupilot', isAtLeast(version, '4.7') ? MOST_SCRIPTED_MOTORS : MOST_ARDUPILOT_MOTORS);
}

export interface StockMatch extends LayoutMatch {
  frame: StockFrame;
  /** What the frame's factors leave on the true geometry. */
  coupling: Coupling;
}

export interface ArdupilotMixing extends Numbered {
  kind: 'matrix';
  /** Null when the factors go into a script. */
  stock: StockFrame | null;
  /** In motor order, after ArduPilot's normalisation: largest throttle 1, largest roll, pitch and yaw 0.5 each. */
  factors: MixerRow[];
  /** In motor order, from 1. */
  testOrder: number[];
  /** Null when no stock frame has these spins in about these places. */
  nearestStock: StockMatch | null;
}

const normaliseFactors = (rows: readonly MixerRow[]): MixerRow[] => scaleColumns(rows, [1, 0.5, 0.5, 0.5]);
const stockFactors = (frame: StockFrame): MixerRow[] => normaliseFactors(frame.motors.map(({ factors }) => factors));

/** ArduPilot's factors: a stock frame's where one is as good as the computed mixer, otherwise those of a script. */
export function ardupilotMixing(vehicle: Vehicle): ArdupilotMixing | Refusal {
  const refusal = tooManyForArdupilot(vehicle);
  if (refusal) return refusal;
  if (hasServos(vehicle)) return refuse('no-place-for-servo', { firmware: 'ardupilot' });
  const computed = computedMixer(vehicle);
  if (!computed.ok) return computed;
  const byRotor = normaliseFactors(computed.rows).map(
    ([throttle, ...torques]) => [Math.max(throttle, 1e-6), ...torques].map((factor) => roundTo(factor, 6)) as MixerRow,
  );
  const warnings = factorWarnings(vehicle, byRotor, 'ardupilot');

  const { ardupilotFrame = 'auto' } = autopilotOf(vehicle.design);
  const matches = stockMatches(vehicle);
  // A better mixer may happen to resemble the stock frame of another shape, which would mislead whoever reads the board.
  const candidates = chosenMixerRows(vehicle) ? [] : matches;
  const exact = candidates.find((match) => fits(match, byRotor));
  const matching = exact ?? (candidates.length > 0 ? matchOfEvenPairs(vehicle, candidates) : undefined);
  const nearestStock = matching ?? matches.at(0) ?? null;
  const chosen = { auto: matching, stock: nearestStock, script: null, 'six-axis': null }[ardupilotFrame];
  if (chosen) {
    const severity = chosen.coupling.share < NEGLIGIBLE_COUPLING ? 'note' : 'caution';
    if (!matching || severity === 'caution')
      warnings.push({ code: 'stock-coupling', severity, figures: figuresOf(chosen) });
    const { frame, motorOrder } = chosen;
    const testOrder = frame.motors.map((motor) => motor.testOrder);
    return {
      ok: true,
      kind: 'matrix',
      motorOrder,
      stock: frame,
      factors: stockFactors(frame),
      testOrder,
      nearestStock,
      warnings,
    };
  }

  warnings.push({
    code: 'nearest-stock-frame',
    severity: 'note',
    figures: { nearest: nearestStock && figuresOf(nearestStock) },
  });
  const { motorOrder, testOrder } = scriptNumbering(vehicle);
  const factors = motorOrder.map((rotor) => byRotor[rotor]);
  return { ok: true, kind: 'matrix', motorOrder, stock: null, factors, testOrder, nearestStock, warnings };
}

export function scriptNumbering({ rotors, design }: Vehicle): { motorOrder: number[]; testOrder: number[] } {
  const renumbers = autopilotOf(design).numbering?.ardupilot === 'firmware';
  const motorOrder = renumbers ? usualOrder(rotors, USUAL_LAYOUTS) : range(rotors.length);
  const turns = clockwiseTurns(placesOf(rotors));
  return { motorOrder, testOrder: motorOrder.map((rotor) => turns[rotor]) };
}

/** The stock frames that would turn the vehicle the right way on every axis, best first. */
function stockMatches({ rotors, design }: Vehicle): StockMatch[] {
  const numbering = autopilotOf(design).numbering?.ardupilot;
  // Among frames of equal coupling, prefer the right layers, then no renumbering, then the lowest type.
  const rank = (match: StockMatch): number =>
    Math.round(match.coupling.share * 1e4) * 4 +
    (match.layersMatch ? 0 : 2) +
    (numbering === 'firmware' || keepsOrder(match.motorOrder) ? 0 : 1);
  return ARDUPILOT_FRAMES.filter(({ motors }) => motors.length === rotors.length && motors.every(({ spin }) => spin))
    .map((frame) => ({ frame, ...matchLayout(rotors, frame.motors) }))
    .filter((match) => match.spinsMatch && match.worstAngle < radians(44))
    .filter((match) => numbering !== 'design' || keepsOrder(match.motorOrder))
    .map((match) => ({
      ...match,
      coupling: worstCoupling(rotors, inRotorOrder(stockFactors(match.frame), match.motorOrder)),
    }))
    .filter((match) => match.coupling.signsHold)
    .sort((a, b) => rank(a) - rank(b));
}

/** With more than four rotors many tables are decoupled, and they differ in the authority that they reach. */
function fits({ frame, motorOrder, coupling }: StockMatch, byRotor: readonly MixerRow[]): boolean {
  return (
    coupling.share < NEGLIGIBLE_COUPLING &&
    stockFactors(frame).every((row, motor) =>
      row.every((factor, axis) => Math.abs(factor - byRotor[motorOrder[motor]][axis]) < 0.03),
    )
  );
}

/**
 * The stock frame that would fit if each coaxial pair's rotors were alike. How much they differ is an estimate, and
 * such frames fly well on stock factors, so it is not worth a script and a board that can run one.
 */
function matchOfEvenPairs(vehicle: Vehicle, candidates: readonly StockMatch[]): StockMatch | undefined {
  if (vehicle.rotors.every(({ coaxialWith }) => coaxialWith === null)) return undefined;
  const even = { ...vehicle, rotors: withEvenPairs(vehicle) };
  const computed = computedMixer(even);
  const match = computed.ok && stockMatches(even).find((each) => fits(each, normaliseFactors(computed.rows)));
  return match ? candidates.find(({ frame }) => frame === match.frame) : undefined;
}

const figuresOf = ({ frame: { motors, ...frame }, coupling }: StockMatch) => ({ frame, coupling });
