import { Matrix, pseudoInverse } from 'ml-matrix';
import { range } from '../../math/scalar.ts';
import { cross, unit, type Vec3 } from '../../math/vec3.ts';
import { hasServos } from '../../vehicle/actuators.ts';
import { wrenchColumn } from '../../vehicle/effectiveness.ts';
import type { Rotor, Vehicle } from '../../vehicle/vehicle.ts';
import type { Warning } from '../../common/warning.ts';
import { USUAL_LAYOUTS } from '../ardupilot/stock-frames.ts';
import { isCanted, isFullyActuated, missingAxis, weakReverseWarnings } from '../computed-mixer.ts';
import { usualOrder } from '../layout.ts';
import {
  describeCoupling,
  largestMagnitude,
  MIXER_AXES,
  NEGLIGIBLE_COUPLING,
  refuse,
  roundTo,
  worstCoupling,
  type MixerRow,
  type Numbered,
  type Refusal,
} from '../mixer.ts';
import { autopilotOf } from '../settings.ts';

/** The `CA_ROTORn_` values of one rotor. */
export interface Px4Rotor {
  /** PX, PY, PZ [m]. */
  position: Vec3;
  /** AX, AY, AZ. */
  axis: Vec3;
  /** Thrust at full command [N], times `ctScale`. */
  ct: number;
  /** Torque over thrust [m]; positive is anticlockwise. Times `kmScale`. */
  km: number;
  /** Its bit of `CA_R_REV`: the command then runs from -1 to 1. */
  reversible: boolean;
}

export interface Px4Mixing extends Numbered {
  /** As written, in motor order. */
  rotors: Px4Rotor[];
  /** The common factor on every CT. It cancels in PX4's normalisation. */
  ctScale: number;
  /** The common factor on every KM, where the greatest CT is not enough. On upright rotors it cancels too. */
  kmScale: number;
}

export const MOST_PX4_ROTORS = 12;
const GREATEST_CT = 100;
/** PX4 empties a row of its effectiveness matrix that has no entry above this, and does not say so. */
export const PX4_WEAK_ROW = 0.05;

/** PX4's effectiveness column, in the order and with the signs of a wrench. */
export function px4Column({ position, axis, ct, km }: Px4Rotor): number[] {
  if (Math.hypot(...axis) === 0) return [0, 0, 0, 0, 0, 0];
  const [x, y, z] = unit(axis);
  const [roll, pitch, yaw] = cross(position, [x, y, z]);
  return [-z, roll - km * x, pitch - km * y, yaw - km * z, x, y].map((entry) => ct * entry);
}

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
  vehicle.rotors.every(({ minThrust }) => minThrust < 0) && isFullyActuated(vehicle) ? 0 : 2;

/** PX4's rotor geometry, with CT scaled to stay within its range and clear of the rule that drops weak rows. */
export function px4Mixing(vehicle: Vehicle): Px4Mixing | Refusal {
  if (hasServos(vehicle)) return refuse("PX4's multirotor allocation has no place for a rotor on a servo.");
  return px4Geometry(vehicle, 4);
}

/** With three axes the rotors are not asked for yaw, on a vehicle that yaws with servos. */
export function px4Geometry(vehicle: Vehicle, axes: 3 | 4): Px4Mixing | Refusal {
  const { rotors } = vehicle;
  if (rotors.length > MOST_PX4_ROTORS) {
    return refuse(`PX4 drives at most ${MOST_PX4_ROTORS} motors, and this design has ${rotors.length}.`);
  }
  const { numbering, px4Axes } = autopilotOf(vehicle.design);
  if (px4Axes === 'upright' && rotors.some((rotor) => rotor.axis_B[2] > -0.1)) {
    return refuse('A rotor that points sideways or down has no upright equivalent. Export the true axes.');
  }
  const motorOrder = numbering?.px4 === 'firmware' ? usualOrder(rotors, USUAL_LAYOUTS) : range(rotors.length);
  const inOrder = motorOrder.map((rotor) => rotors[rotor]);
  const honest = inOrder.map(px4Axes === 'upright' ? uprightEquivalent : trueRotor);
  const strongest = honest.findIndex(({ km }) => Math.abs(km) > 1);
  if (strongest >= 0) {
    return refuse(`Rotor ${motorOrder[strongest] + 1} has a torque ratio above 1 m, the most that PX4's KM takes.`);
  }

  const ctScale = chooseCtScale(honest, axes);
  const kmScale = axes === 4 ? chooseKmScale(honest, ctScale) : 1;
  const written = honest.map((rotor): Px4Rotor => ({
    position: rotor.position.map((value) => roundTo(value, 6)) as Vec3,
    axis: rotor.axis.map((value) => roundTo(value, 6)) as Vec3,
    ct: Number((rotor.ct * ctScale).toPrecision(6)),
    km: roundTo(rotor.km * kmScale, 7),
    reversible: rotor.reversible,
  }));
  const warnings = [
    ...scaleWarnings(ctScale, kmScale),
    ...controlWarnings(inOrder, written, axes),
    ...weakReverseWarnings(rotors, 'PX4'),
  ];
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

function scaleWarnings(ctScale: number, kmScale: number): Warning[] {
  if (kmScale !== 1) {
    const message = `Every CT is the rotor's thrust times ${ctScale}, and every KM its torque ratio times ${kmScale}: PX4 would otherwise silently drop yaw, on which no rotor's effectiveness exceeds ${PX4_WEAK_ROW}. Common factors change nothing else.`;
    return [{ code: 'ct-scaled', severity: 'note', message }];
  }
  if (ctScale === 1) return [];
  const why =
    ctScale > 1
      ? `PX4 silently drops an axis on which no rotor's effectiveness exceeds ${PX4_WEAK_ROW}, and this vehicle's true figures are near or below that`
      : `PX4 takes no CT above ${GREATEST_CT}`;
  const message = `Every CT is the rotor's thrust times ${ctScale}: ${why}. A common factor changes nothing else.`;
  return [{ code: 'ct-scaled', severity: 'note', message }];
}

/** Inverts the written geometry as PX4 does, over all six rows, and tries the result on the true rotors. */
function controlWarnings(rotors: readonly Rotor[], written: readonly Px4Rotor[], axes: 3 | 4): Warning[] {
  const missing = missingAxis(rotors, axes);
  if (missing) return [{ code: 'axis-missing', severity: 'danger', message: missing }];
  const sizes = px4RowSizes(written);
  const dropped = MIXER_AXES.find((_, axis) => axis < axes && sizes[axis] <= PX4_WEAK_ROW);
  if (dropped) {
    const message = `PX4 will not control ${dropped}: even at the greatest CT no rotor's effectiveness on it exceeds ${PX4_WEAK_ROW}.`;
    return [{ code: 'axis-dropped', severity: 'danger', message }];
  }
  if (!rotors.some(isCanted)) return [];

  const kept = written
    .map(px4Column)
    .map((column) => column.map((entry, axis) => (sizes[axis] > PX4_WEAK_ROW ? entry : 0)));
  const rows = pseudoInverse(new Matrix(kept).transpose(), 1e-6)
    .to2DArray()
    .map((row) => row.slice(0, 4) as MixerRow);
  const coupling = worstCoupling(rotors, rows);
  const stalled = rows.some(([throttle], motor) => throttle < -1e-9 && !written[motor].reversible);
  if (coupling.signsHold && coupling.share < NEGLIGIBLE_COUPLING && !stalled) return [];
  const effect = stalled ? 'asks a one-way rotor for reverse thrust in hover' : `leaves ${describeCoupling(coupling)}`;
  return [
    {
      code: 'sideways-thrust',
      severity: stalled || !coupling.signsHold || coupling.share > 0.25 ? 'danger' : 'caution',
      message: `PX4 also tries to cancel the sideways force of canted rotors, which here ${effect}. Export them as upright equivalents (px4Axes=upright) to avoid that.`,
    },
  ];
}
