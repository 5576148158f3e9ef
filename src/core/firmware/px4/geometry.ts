import { range, type Vec3 } from '../../math/index.ts';
import { hasServos, wrenchColumn, type Rotor, type Vehicle } from '../../vehicle/index.ts';
import { USUAL_LAYOUTS } from '../ardupilot/stock-frames.ts';
import {
  isCanted,
  isFullyActuated,
  isReversible,
  missingAxis,
  tooManyMotors,
  weakReverseWarnings,
} from '../computed-mixer.ts';
import { usualOrder } from '../layout.ts';
import { largestMagnitude, MIXER_AXES, NEGLIGIBLE_COUPLING, roundTo, worstCoupling, type MixerRow } from '../mixer.ts';
import { refuse, type ExportWarning, type Numbered, type Refusal } from '../warnings.ts';
import { autopilotOf } from '../settings.ts';
import { PX4_WEAK_ROW, px4Column, px4Inverse, type Px4Rotor } from './inverse.ts';

export interface Px4Mixing extends Numbered {
  /** As written, in motor order. */
  rotors: Px4Rotor[];
  /** The common factor on every CT. It cancels in PX4's normalisation. */
  ctScale: number;
  /** The common factor on every KM, where the greatest CT is not enough. On upright rotors it cancels too. */
  kmScale: number;
}

export const MOST_PX4_ROTORS = 12;
export const GREATEST_CT = 100;

/** The largest magnitude in each of the six rows. */
export function px4RowSizes(rotors: readonly Px4Rotor[]): number[] {
  const columns = rotors.map(px4Column);
  return range(6).map((axis) => largestMagnitude(columns.map((column) => column[axis])));
}

/**
 * `CA_METHOD`: automatic, or else pseudo-inverse and clip. Sequential desaturation shifts thrust along the body's z
 * axis, which is no longer "up" on a vehicle that can fly at any attitude.
 */
export const px4Method = (vehicle: Vehicle): 0 | 2 =>
  vehicle.rotors.every(isReversible) && isFullyActuated(vehicle) ? 0 : 2;

/** PX4's rotor geometry, with CT scaled to stay within its range and clear of the rule that drops weak rows. */
export function px4Mixing(vehicle: Vehicle): Px4Mixing | Refusal {
  if (hasServos(vehicle)) return refuse('no-place-for-servo', { firmware: 'px4' });
  return px4Geometry(vehicle, 4);
}

/** With three axes the rotors are not asked for yaw, on a vehicle that yaws with servos. */
export function px4Geometry(vehicle: Vehicle, axes: 3 | 4): Px4Mixing | Refusal {
  const { rotors } = vehicle;
  const refusal = tooManyMotors(vehicle, 'px4', MOST_PX4_ROTORS);
  if (refusal) return refusal;
  const { numbering, px4Axes } = autopilotOf(vehicle.design);
  if (px4Axes === 'upright' && rotors.some((rotor) => rotor.axis_B[2] > -0.1))
    return refuse('no-upright-equivalent', {});
  const motorOrder = numbering?.px4 === 'firmware' ? usualOrder(rotors, USUAL_LAYOUTS) : range(rotors.length);
  const inOrder = motorOrder.map((rotor) => rotors[rotor]);
  const honest = inOrder.map(px4Axes === 'upright' ? uprightEquivalent : trueRotor);
  const strongest = honest.findIndex(({ km }) => Math.abs(km) > 1);
  if (strongest >= 0) return refuse('torque-ratio-too-large', { rotor: motorOrder[strongest] + 1 });

  const ctScale = chooseCtScale(honest, axes);
  const kmScale = axes === 4 ? chooseKmScale(honest, ctScale) : 1;
  const written = honest.map((rotor): Px4Rotor => ({
    position: rotor.position.map((value) => roundTo(value, 6)) as Vec3,
    axis: rotor.axis.map((value) => roundTo(value, 6)) as Vec3,
    ct: Number((rotor.ct * ctScale).toPrecision(6)),
    km: roundTo(rotor.km * kmScale, 7),
    reversible: rotor.reversible,
  }));
  const warnings = [...controlWarnings(inOrder, written, axes), ...weakReverseWarnings(rotors, 'px4')];
  if (ctScale !== 1 || kmScale !== 1)
    warnings.unshift({ code: 'ct-scaled', severity: 'note', figures: { ctScale, kmScale } });
  return { ok: true, motorOrder, rotors: written, ctScale, kmScale, warnings };
}

function trueRotor({ position_B, axis_B, maxThrust, minThrust, spin, torqueRatio }: Rotor): Px4Rotor {
  const km = spin === 'ccw' ? torqueRatio : -torqueRatio;
  return { position: position_B, axis: axis_B, ct: maxThrust, km, reversible: minThrust < 0 };
}

function uprightEquivalent(rotor: Rotor): Px4Rotor {
  const [lift, roll, pitch, yaw] = wrenchColumn(rotor);
  const position: Vec3 = [pitch / lift, -roll / lift, rotor.position_B[2]];
  return { position, axis: [0, 0, -1], ct: rotor.maxThrust * lift, km: yaw / lift, reversible: rotor.minThrust < 0 };
}

/** 1 where that will do, else a round factor that keeps each row at twice the threshold even with one rotor lost. */
function chooseCtScale(rotors: readonly Px4Rotor[], axes: number): number {
  const sizes = rotors.flatMap((_, lost) => px4RowSizes(rotors.toSpliced(lost, 1)).slice(0, axes));
  const needed = (2 * PX4_WEAK_ROW) / Math.min(...sizes.filter((size) => size > 1e-7));
  const allowed = GREATEST_CT / Math.max(...rotors.map(({ ct }) => ct));
  const wanted = needed <= 1 ? 1 : 10 ** Math.ceil(Math.log10(needed));
  if (wanted <= allowed) return wanted;
  const step = 10 ** Math.floor(Math.log10(allowed) - 1);
  return Number((Math.floor(allowed / step) * step).toPrecision(2));
}

function chooseKmScale(rotors: readonly Px4Rotor[], ctScale: number): number {
  const yaw = ctScale * px4RowSizes(rotors)[3];
  if (yaw === 0 || yaw > 1.2 * PX4_WEAK_ROW || rotors.some(({ axis: [x, y] }) => x !== 0 || y !== 0)) return 1;
  const wanted = 10 ** Math.ceil(Math.log10((2 * PX4_WEAK_ROW) / yaw));
  return wanted * largestMagnitude(rotors.map(({ km }) => km)) <= 1 ? wanted : 1;
}

/** Inverts the written geometry as PX4 does, over all six rows, and tries the result on the true rotors. */
function controlWarnings(rotors: readonly Rotor[], written: readonly Px4Rotor[], axes: 3 | 4): ExportWarning[] {
  const missing = missingAxis(rotors, axes);
  if (missing) return [{ code: 'axis-missing', severity: 'danger', figures: missing }];
  const sizes = px4RowSizes(written);
  const dropped = MIXER_AXES.find((_, axis) => axis < axes && sizes[axis] <= PX4_WEAK_ROW);
  if (dropped) return [{ code: 'axis-dropped', severity: 'danger', figures: { axis: dropped } }];
  if (!rotors.some(isCanted)) return [];

  const rows = px4Inverse(written).map((row) => row.slice(0, 4) as MixerRow);
  const coupling = worstCoupling(rotors, rows);
  const stalled = rows.some(([throttle], motor) => throttle < -1e-9 && !written[motor].reversible);
  if (coupling.signsHold && coupling.share < NEGLIGIBLE_COUPLING && !stalled) return [];
  const severity = stalled || !coupling.signsHold || coupling.share > 0.25 ? 'danger' : 'caution';
  return [{ code: 'sideways-thrust', severity, figures: { coupling, asksReverse: stalled } }];
}
