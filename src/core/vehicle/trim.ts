import {
  boundedLeastNorm,
  boundedLeastSquares,
  clamp,
  inner,
  norm,
  OrthonormalBasis,
  range,
  sum,
} from '../math/index.ts';
import { hasServos, rotorSettings } from './actuators.ts';
import { authorityOf, hoverWrench, type Authority, type AxisCount, type Health } from './effectiveness.ts';
import type { Vehicle } from './vehicle.ts';

export interface Trim {
  /** Commanded force of each actuator [N]; 0 where its rotor has stopped. A worn rotor delivers its health times this. */
  forces: number[];
  /** Commanded thrust of each rotor [N]. The same as `forces` unless there are servos. */
  thrusts: number[];
  /** The share of its range that every working actuator keeps from its limits: 0.03, or less where that cannot be. */
  clearance: number;
}

const CLEARANCE = 0.03;
/** A share this small is rounding in the design's figures, not authority or thrust. */
const ROUNDING = 1e-9;
/** The share by which rounding may put a wrench outside the attainable set. */
const SLACK = 1e-7;

/**
 * The thrusts that hold hover with the least Σ T² / Tmax, so that unequal rotors work at similar fractions. Each keeps
 * clear of its limits by 3 % of its range, or by half the greatest margin possible where that is less.
 * Null when no thrusts hold hover. On three axes the yaw torque is left to fall as it may.
 */
export function hoverTrim(vehicle: Vehicle, health?: Health, axes: AxisCount = 4): Trim | null {
  const trim = trimFor(authorityOf(vehicle, health, axes), hoverWrench(vehicle, axes), health);
  if (!trim) return null;
  const thrusts = hasServos(vehicle)
    ? rotorSettings(vehicle, trim.forces).map(({ thrust }) => thrust)
    : trim.forces.slice();
  return { forces: trim.forces, thrusts, clearance: trim.clearance };
}

/** The trim of `hoverTrim` for any wrench. `health` must be the one that `authority` was made with. */
export function trimFor(
  authority: Authority,
  wrench: readonly number[],
  health?: Health,
): Omit<Trim, 'thrusts'> | null {
  const { columns, rotorOf } = authority;
  const working = range(columns.length).filter((i) => authority.upper[i] > 0 && norm(columns[i]) > 0);
  // In x = force / unit the cost is ‖x‖². A worn rotor counts as a smaller one, by what it delivers.
  const units = working.map((i) => Math.sqrt(authority.upper[i] / (health?.[rotorOf[i]] ?? 1)));
  const lower = working.map((i, k) => authority.lower[i] / units[k]);
  const upper = working.map((i, k) => authority.upper[i] / units[k]);
  const equations = orthonormalEquations(
    wrench.map((_, axis) => working.map((i, k) => columns[i][axis] * units[k])),
    wrench,
  );
  const solved = equations && solveWithClearance(equations, lower, upper);
  if (!solved) return null;
  const forces = columns.map(() => 0);
  working.forEach((i, k) => {
    const force = clamp(solved.x[k] * units[k], authority.lower[i], authority.upper[i]);
    // A rotor that the balance needs stopped must not be left idling on a rounding error.
    forces[i] = Math.abs(force) < ROUNDING * authority.upper[i] ? 0 : force;
  });
  return { forces, clearance: solved.clearance };
}

/** rows · x = values, with orthonormal rows, so that a weak yaw row counts as much as the thrust row. */
interface Equations {
  rows: number[][];
  values: number[];
  /** The shortest x that meets them, whatever the limits. */
  shortest: number[];
}

/** Null when the equations contradict each other. */
function orthonormalEquations(rows: number[][], values: readonly number[]): Equations | null {
  const basis = new OrthonormalBasis();
  const tolerance = ROUNDING * Math.max(...rows.map(norm));
  const along = basis.coordinatesFor(values.filter((_, axis) => basis.add(rows[axis], tolerance)));
  const shortest = basis.pointAt(along, rows[0].length);
  const slack = 0.1 * SLACK * norm(values);
  const met = rows.every((row, axis) => Math.abs(inner(row, shortest) - values[axis]) <= slack);
  return met ? { rows: basis.vectors, values: along, shortest } : null;
}

function solveWithClearance(
  { rows, values, shortest }: Equations,
  lower: number[],
  upper: number[],
): { x: number[]; clearance: number } | null {
  const limitsAt = (margin: number): [number[], number[]] => [
    lower.map((limit, k) => limit + margin * (upper[k] - limit)),
    upper.map((limit, k) => limit - margin * (limit - lower[k])),
  ];
  const clears = (x: number[], margin: number): boolean =>
    x.every((value, k) => Math.min(value - lower[k], upper[k] - value) >= margin * (upper[k] - lower[k]));
  if (clears(shortest, 2 * CLEARANCE)) return { x: shortest, clearance: CLEARANCE };

  // The greatest margin, by Newton's method from above: where a margin is too great, the residual is the normal of a
  // plane that cuts the wrench off, and the next margin is the one that brings that plane to it. It ends on a facet.
  const columns = lower.map((_, k) => rows.map((row) => row[k]));
  let margin = 2 * CLEARANCE;
  for (;;) {
    const { solution, residual, distance } = boundedLeastSquares(columns, values, ...limitsAt(margin));
    const width = sum(columns.map((column, k) => Math.abs(inner(column, residual)) * (upper[k] - lower[k])));
    const excess = distance === 0 ? 0 : distance ** 2 / width;
    if (excess < 1e-12) {
      const clearance = margin < SLACK ? 0 : margin / 2;
      const [least, most] = limitsAt(clearance);
      return {
        x: boundedLeastNorm(
          rows,
          solution.map((value, k) => clamp(value, least[k], most[k])),
          least,
          most,
        ),
        clearance,
      };
    }
    margin -= excess;
    if (!(margin > -SLACK)) return null;
  }
}
