import { inverse, Matrix, SingularValueDecomposition } from 'ml-matrix';
import { combinations, range } from '../../src/core/math/index.ts';
import { authorityOf, hoverTrim, type Vehicle } from '../../src/core/vehicle/index.ts';
import { thrustResponse } from '../../src/core/propulsion/index.ts';

/** By Taylor series on a small fraction of the matrix, then squaring. */
function exponential(matrix: Matrix): Matrix {
  const small = Matrix.mul(matrix, 2 ** -12);
  let term = Matrix.eye(matrix.rows);
  let total = Matrix.eye(matrix.rows);
  for (let order = 1; order <= 10; order++) total.add((term = term.mmul(small).div(order)));
  for (let squaring = 0; squaring < 12; squaring++) total = total.mmul(total);
  return total;
}

/** The recovery region in the plain states, from the matrix exponential, sharing no code with the engine. */
export function plainRegion(vehicle: Vehicle, recoveryTime: number, steps: number) {
  const count = vehicle.rotors.length;
  const size = 8 + count;
  const thrusts = hoverTrim(vehicle)?.thrusts ?? [];
  const responses = thrusts.map((thrust, i) => thrustResponse(vehicle.powertrain.drives[i], thrust));
  const inverseInertia = inverse(new Matrix(vehicle.inertia_B));
  // exp([[-A, B], [0, 0]] t) holds the integral of exp(-A s) B from 0 to t in its upper right block.
  const system = Matrix.zeros(size + count, size + count);
  for (let axis = 0; axis < 4; axis++) system.set(axis, 4 + axis, -1);
  authorityOf(vehicle).columns.forEach(([thrust, ...torque], i) => {
    const acceleration = [thrust / vehicle.mass, ...inverseInertia.mmul(Matrix.columnVector(torque)).to1DArray()];
    acceleration.forEach((entry, axis) => system.set(4 + axis, 8 + i, -entry));
    system.set(8 + i, 8 + i, 1 / responses[i].timeConstant);
    system.set(8 + i, size + i, responses[i].thrustPerThrottle / responses[i].timeConstant);
  });
  const integrals = range(steps + 1).map((step) => exponential(Matrix.mul(system, (recoveryTime * step) / steps)));
  const pieces = range(steps).flatMap((step) => range(count).map((i) => ({ step, i })));
  return {
    columns: pieces.map(({ step, i }) =>
      range(size).map((state) => integrals[step].get(state, size + i) - integrals[step + 1].get(state, size + i)),
    ),
    lower: pieces.map(({ i }) => -responses[i].throttle),
    upper: pieces.map(({ i }) => 1 - responses[i].throttle),
  };
}

/** The paper's procedure: a singular value decomposition for each set of generators that could span a facet. */
export function docByPlainEnumeration(vehicle: Vehicle, recoveryTime: number, steps: number): number {
  const { columns, lower, upper } = plainRegion(vehicle, recoveryTime, steps);
  const size = columns[0].length;
  const all = new Matrix(columns);
  let least = Infinity;
  for (const picked of combinations(columns.length, size - 1)) {
    const spanning = new Matrix([...picked.map((j) => columns[j]), range(size).fill(0)]);
    const { rightSingularVectors } = new SingularValueDecomposition(spanning, { computeLeftSingularVectors: false });
    const heights = all.mmul(rightSingularVectors.getColumnVector(size - 1)).to1DArray();
    for (const sign of [1, -1]) {
      let reach = 0;
      heights.forEach((height, j) => (reach += Math.max(sign * height * lower[j], sign * height * upper[j])));
      least = Math.min(least, reach);
    }
  }
  return least;
}
