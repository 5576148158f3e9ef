import { inner, norm, OrthonormalBasis } from './orthonormal-basis.ts';

const NEGLIGIBLE = 1e-11;

/**
 * The shortest x with lower ≤ x ≤ upper that has the same product with each of `rows` as `start` has. The rows must
 * be orthonormal and `start` within the limits. A primal active-set method (Nocedal and Wright, "Numerical
 * Optimization", section 16.5), so the answer is exact and every iterate is feasible.
 */
export function boundedLeastNorm(
  rows: readonly (readonly number[])[],
  start: readonly number[],
  lower: readonly number[],
  upper: readonly number[],
): number[] {
  const x = start.slice();
  const tolerance = NEGLIGIBLE * norm(upper.map((value, i) => value - lower[i]));
  /** +1 where a variable is held at its upper limit, -1 at its lower one, 0 where it is free. */
  const held = x.map(() => 0);
  const freePart = (vector: readonly number[]): number[] => vector.map((value, i) => (held[i] ? 0 : value));

  for (let round = 0; round < 20 * x.length; round++) {
    const basis = new OrthonormalBasis();
    const kept = rows.filter((row) => basis.add(freePart(row), NEGLIGIBLE));
    // The part of x that no row sees is waste: take away as much of it as the limits allow.
    const { along, rest: waste } = basis.split(freePart(x));
    let share = 1;
    let blocked = -1;
    waste.forEach((value, i) => {
      const room = (x[i] - (value > 0 ? lower[i] : upper[i])) / value;
      if (Math.abs(value) > tolerance && room < share) [share, blocked] = [Math.max(0, room), i];
    });
    waste.forEach((value, i) => (x[i] = Math.min(upper[i], Math.max(lower[i], x[i] - share * value))));
    if (blocked >= 0) {
      held[blocked] = waste[blocked] > 0 ? -1 : 1;
      continue;
    }
    const multipliers = basis.weightsFor(along);
    const pulls = held.map(
      (side, i) =>
        side *
        (x[i] -
          inner(
            multipliers,
            kept.map((row) => row[i]),
          )),
    );
    const strongest = Math.max(...pulls);
    if (strongest <= tolerance) break;
    held[pulls.indexOf(strongest)] = 0;
  }
  return x;
}
