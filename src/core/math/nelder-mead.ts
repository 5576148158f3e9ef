interface Corner {
  point: number[];
  value: number;
}

/**
 * A local minimum of a function that may have kinks, by the simplex method of Nelder and Mead (1965). A simplex can
 * collapse along a kink, so it starts afresh, and smaller, from its best point a few times.
 */
export function nelderMead(
  cost: (point: number[]) => number,
  start: number[],
  step: number,
  evaluations: number,
): Corner {
  const ROUNDS = 4;
  let used = 0;
  const at = (point: number[]): Corner => (used++, { point, value: cost(point) });
  let best = at(start);
  for (let round = 1; round <= ROUNDS; round++) {
    const from = best.point;
    const size = (round % 2 ? step : -step) / round;
    let simplex = [best, ...from.map((_, axis) => at(from.with(axis, from[axis] + size)))];
    while (used < (evaluations * round) / ROUNDS) {
      simplex.sort((a, b) => a.value - b.value);
      const worst = simplex.pop() as Corner;
      const [first] = simplex;
      const centre = from.map(
        (_, axis) => simplex.reduce((total, { point }) => total + point[axis], 0) / simplex.length,
      );
      const along = (factor: number): Corner =>
        at(centre.map((value, axis) => value + factor * (value - worst.point[axis])));
      const reflected = along(1);
      if (reflected.value < first.value) {
        const expanded = along(2);
        simplex.push(expanded.value < reflected.value ? expanded : reflected);
      } else if (reflected.value < simplex[simplex.length - 1].value) simplex.push(reflected);
      else {
        const contracted = along(reflected.value < worst.value ? 0.5 : -0.5);
        const halved = ({ point }: Corner): Corner => at(point.map((value, axis) => (value + first.point[axis]) / 2));
        if (contracted.value < Math.min(worst.value, reflected.value)) simplex.push(contracted);
        else simplex = [first, ...[...simplex.slice(1), worst].map(halved)];
      }
    }
    best = simplex.reduce((a, b) => (b.value < a.value ? b : a));
  }
  return best;
}
