import { cross, inner, invertColumns, norm, OrthonormalBasis, range, sum, unit, type Vec3 } from '../../math/index.ts';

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

/** PX4 empties a row of its effectiveness matrix that has no entry above this, and does not say so. */
export const PX4_WEAK_ROW = 0.05;

/** PX4's effectiveness column, in the order and with the signs of a wrench. */
export function px4Column({ position, axis, ct, km }: Px4Rotor): number[] {
  if (Math.hypot(...axis) === 0) return [0, 0, 0, 0, 0, 0];
  const [x, y, z] = unit(axis);
  const [roll, pitch, yaw] = cross(position, [x, y, z]);
  return [-z, roll - km * x, pitch - km * y, yaw - km * z, x, y].map((entry) => ct * entry);
}

const SINGLE_PRECISION = 1.1920929e-7;
/** Smaller entries of the inverse are not counted, and smaller entries of the mixer are zeroed. */
const NEGLIGIBLE = 1e-3;
/** The wrench's axes in the order of PX4's rows: the torques, then force x, y and z. */
const ROW_ORDER = [1, 2, 3, 4, 5, 0];

/** The order in which axes are kept, and the sine of the angle to those before, below which one is dropped. */
const DEPENDENT_ROWS = { order: [0, 1, 2, 4, 5, 3], sine: 0.1 };

function dropDependentRows(rows: number[][]): void {
  const kept = new OrthonormalBasis();
  for (const axis of DEPENDENT_ROWS.order) {
    if (!kept.add(rows[axis], DEPENDENT_ROWS.sine * norm(rows[axis]))) rows[axis] = rows[axis].map(() => 0);
  }
}

/** The Moore-Penrose inverse of the matrix that PX4 sees: without the removed motors, and without weak rows. */
export function px4Inverse(rotors: readonly Px4Rotor[], removed: readonly number[] = []): number[][] {
  const columns = rotors.map((rotor, motor) => px4Column(rotor).map((entry) => (removed.includes(motor) ? 0 : entry)));
  const rows = range(6)
    .map((axis) => columns.map((column) => column[axis]))
    .map((row) =>
      row.some((entry) => Math.fround(Math.abs(entry)) > Math.fround(PX4_WEAK_ROW)) ? row : row.map(() => 0),
    );
  // Releases up to 1.18 remove one motor at most. Only later builds remove a pair, which leaves a hexacopter's yaw
  // almost a blend of roll and pitch, and they give such an axis up (PX4 pull request 28589).
  if (removed.length > 1) dropDependentRows(rows);
  // PX4 inverts B Bᵀ in single precision, so a row that lies this close to the span of earlier ones lies in it.
  const tolerance = Math.sqrt(6 * SINGLE_PRECISION) * Math.max(...rows.map(norm));
  const basis = new OrthonormalBasis();
  for (const axis of ROW_ORDER) {
    if (!basis.add(rows[axis], tolerance)) rows[axis] = basis.pointAt(basis.split(rows[axis]).along, rotors.length);
  }
  return invertColumns(rotors.map((_, motor) => rows.map((row) => row[motor]))).rows;
}

/** What each column of the inverse is divided by. */
function scalesOf(inverse: number[][]): number[] {
  const [thrust, roll, pitch, yaw, forward, right] = range(6).map((axis) => inverse.map((row) => row[axis]));
  const tilt = (column: number[]): number => {
    const counted = column.filter((entry) => Math.abs(entry) > NEGLIGIBLE).length;
    return counted > 0 ? Math.sqrt(inner(column, column) / (counted / 2)) : 1;
  };
  const force = (column: number[], otherwise: number): number => {
    const sizes = column.map(Math.abs).filter((size) => size > SINGLE_PRECISION);
    return sizes.length > 0 ? sum(sizes) / sizes.length : otherwise;
  };
  const upwards = force(thrust, 1);
  const tilts = Math.max(tilt(roll), tilt(pitch));
  return [upwards, tilts, tilts, Math.max(...yaw), force(forward, upwards), force(right, upwards)];
}

/**
 * The normalised mixer that PX4 derives from its rotor geometry: one row for each motor, with six entries in the order
 * and signs of a wrench. After motors are removed it inverts again, but keeps the sound vehicle's scales.
 */
export function px4Mixer(rotors: readonly Px4Rotor[], removed: readonly number[] = []): number[][] {
  const sound = px4Inverse(rotors);
  const scales = scalesOf(sound);
  return (removed.length > 0 ? px4Inverse(rotors, removed) : sound).map((row) =>
    row
      .map((entry, axis) => (scales[axis] > SINGLE_PRECISION ? entry / scales[axis] : entry))
      .map((entry) => (Math.abs(entry) < NEGLIGIBLE ? 0 : entry)),
  );
}
