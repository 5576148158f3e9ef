import { Matrix, inverse } from 'ml-matrix';
import { describe, expect, it } from 'vitest';
import { ActiveSet } from '../../src/core/allocation/kernels/active-set.ts';
import { aboutAnchor } from '../../src/core/allocation/kernels/anchor.ts';
import { clippedMixer, scaledMixer } from '../../src/core/allocation/kernels/constant-mixer.ts';
import { linearMixer, weightedInverse } from '../../src/core/mixers/constant-mixer.ts';
import { dampingFor } from '../../src/core/allocation/kernels/damped-gram.ts';
import { invertColumns } from '../../src/core/math/inverse.ts';
import { redistribution } from '../../src/core/allocation/kernels/redistribution.ts';
import { prepareAllocator } from '../../src/core/allocation/registry.ts';
import { exteriorPointSolver } from '../../src/core/allocation/research/exterior-point.ts';
import { chainOf } from '../../src/core/allocation/standard/daisy-chain.ts';
import { directAllocation } from '../../src/core/allocation/standard/direct.ts';
import { quadprogExact } from '../../bench/independent-solvers.ts';
import { boundedLeastSquares } from '../../src/core/math/bounded-least-squares.ts';
import { gaussian, seededRandom } from '../../src/core/math/random.ts';
import { inner } from '../../src/core/math/orthonormal-basis.ts';
import { ZonotopeRay } from '../../src/core/math/zonotope-ray.ts';
import { DU_WEIGHT, duProblem, expectNear, ones, paperProblem, run } from '../support/allocation.ts';
import { attainableDemand, reference, ring } from '../support/allocation-vehicles.ts';

const pseudoInverseOf = (problem) => linearMixer(weightedInverse(problem).rows);

describe('Kirchengast (2018), problem 6.64', () => {
  const B = [
    [10, 8, 2, 1, 0],
    [-8, 10, -1, 2, 0],
    [-2366 / 1171, -869 / 2060, 91128 / 7709, -149 / 2393, 5],
  ];
  const problem = paperProblem(B, [-1, -1, -4, -4, -4], [1, 2, 2, 5, 1]);
  const [attainable, unattainable] = [
    [20, 28, 27],
    [30, -25, 25],
  ];
  const optimum = [-0.357143, 2, 2, 3.571429, 0.740496];
  const wls = (weights = [1, 1, 1]) =>
    new ActiveSet(
      problem,
      ones(problem),
      weights.map((w) => 1e-6 / w ** 2),
    );
  const exterior = (weights = [1, 1, 1]) => exteriorPointSolver(problem, ones(problem), dampingFor(problem, weights));
  const effort = ({ forces }) => inner(forces, forces);

  it('pseudo-inverse', () => {
    const first = run(problem, clippedMixer(pseudoInverseOf(problem)), attainable);
    expectNear([...first.unclipped, first.error], [-0.464813, 2.536155, 1.959566, 0.439756, 0.798817, 6.869858], 1e-5);
    const second = run(problem, clippedMixer(pseudoInverseOf(problem)), unattainable);
    expectNear([...second.achieved, second.error], [12.899849, -11.470854, 25.378934, 21.808176], 1e-5);
  });

  it('redistributed pseudo-inverse', () => {
    const first = run(problem, redistribution(problem, ones(problem)), attainable);
    expectNear([...first.forces, first.iterations], [...optimum, 3], 1e-5);
    const second = run(problem, redistribution(problem, ones(problem)), unattainable);
    expectNear([...second.forces, second.error], [1, 2, 2, -4, 0.79463, 27.294688], 1e-5);
  });

  it('direct allocation', () => {
    expectNear(new ZonotopeRay(problem.authority).shoot(attainable), 1.044983, 1e-5);
    const solver = directAllocation(problem);
    expectNear(run(problem, solver, attainable).forces, [-0.32332, 1.913906, 1.913906, 4.094142, 0.956953], 1e-5);
    expectNear(run(problem, solver, unattainable).achieved, [14.64, -12.2, 12.2], 1e-5);
    const reduced = run(problem, directAllocation(problem, ones(problem)), attainable);
    expect(reduced.error).toBeLessThan(1e-9);
    expect(effort(reduced)).toBeLessThan(effort(run(problem, solver, attainable)));
  });

  it.each([
    ['least squares', wls],
    ['exterior point', exterior],
  ])('%s gives tables 6.1 to 6.3', (_, solver) => {
    const first = run(problem, solver(), attainable);
    expectNear([...first.forces, effort(first)], [...optimum, 21.4309878], 1e-5);
    // The thesis's own least squares leaves 1.64e-6, which the last correction removes.
    expect(first.error).toBeLessThan(1e-6);
    const { unclipped } = run(problem, clippedMixer(pseudoInverseOf(problem)), attainable);
    expectNear(Math.hypot(...first.forces.map((force, index) => force - unclipped[index])), 3.17985, 1e-4);

    const second = run(problem, solver(), unattainable);
    expectNear([...second.forces, second.error], [1, 0.54878, 2, -4, 0.672192, 19.990242], 1e-5);
    expectNear(effort(second), 21.7530014, 5e-5);

    const weights = [100, 3, 52];
    const third = run(problem, solver(weights), unattainable);
    const distance = Math.hypot(...third.errors.map((error, axis) => error * weights[axis]));
    expectNear([...third.forces, distance, effort(third)], [1, 2, 2, -0.062774, 0.84366, 104.811509, 9.7157025], 1e-5);
  });

  it("least squares leaves the thesis's error of 1.64e-6 before its last correction", () => {
    const solver = wls();
    run(problem, solver, attainable);
    expectNear((1e-6 * Math.hypot(...solver.multipliers)) / 1.64e-6, 1, 0.02);
  });
});

it('the exterior point method passes the random test of the thesis, with ten actuators on five axes', () => {
  const random = seededRandom(4);
  for (let trial = 0; trial < 200; trial++) {
    const problem = paperProblem(Matrix.rand(5, 10, { random: () => gaussian(random) }).to2DArray(), -1, 1);
    const { columns, lower, upper } = problem.authority;
    const demand = attainableDemand(problem.authority, random, 0.5).map((entry) => entry * (trial % 2 ? 0.99 : 3));
    const { forces, error } = run(problem, exteriorPointSolver(problem, ones(problem), dampingFor(problem)), demand);
    expectNear(error, boundedLeastSquares(columns, demand, lower, upper).distance, 1e-5);
    if (trial % 2)
      expectNear(
        forces,
        quadprogExact(
          problem.authority,
          demand,
          lower.map(() => 0),
        ),
        1e-4,
      );
  }
});

describe('the hexacopter of Du and others, just past its limit', () => {
  const problem = duProblem('PNPNPN');
  const trim = ones(problem).fill(DU_WEIGHT / 6);
  const evened = [
    [5.6637, 0, 0.5414, 0, 6.125, 2.7129],
    [15.043, 1.9759, 1.0139, 0.9617],
  ];

  it.each([
    [
      'pseudo-inverse',
      clippedMixer(pseudoInverseOf(problem)),
      [5.386, 0, 1.4683, 0, 5.6672, 3.546],
      [16.0675, 1.8445, 0.9876, 0.8975],
    ],
    ['redistributed', redistribution(problem, ones(problem)), ...evened],
    ['least squares', new ActiveSet(problem, ones(problem), [1e-6, 1e-6, 1e-6, 1e-6]), ...evened],
    ['direct', aboutAnchor(problem, trim, directAllocation), null, [15.043, 1.9383, 0.9691, 0.9691]],
    [
      'ERPINV',
      redistribution(problem, ones(problem), [1, 2, 0]),
      [5.5625, 0, 0.5414, 0, 6.125, 2.8142],
      [15.043, 2, 1, 0.9415],
    ],
    [
      'exterior point, clipped',
      exteriorPointSolver(problem, ones(problem)),
      [5.7576, 0, 0.5414, 0, 6.125, 2.6191],
      [15.043, 1.9535, 1.0268, 0.9805],
    ],
  ])('%s', (_, solver, thrusts, wrench) => {
    const { forces, achieved } = run(problem, solver, [DU_WEIGHT, 2, 1, 1]);
    expectNear(achieved, wrench, 2e-4);
    if (thrusts) expectNear(forces, thrusts, 2e-4);
  });

  it('is the same through the registry', () => {
    const achieved = (id) => prepareAllocator(ring('PNPNPN'), { id }).allocate([DU_WEIGHT, 2, 1, -1]).achieved;
    expectNear(achieved('erpinv'), [15.043, 2, 1, -0.9415], 2e-4);
    expectNear(achieved('direct'), [15.043, 1.9383, 0.9691, -0.9691], 2e-4);
  });
});

describe('Kirchengast (2018), section 5.3', () => {
  const Bu = new Matrix([
    [-6, 1, 1, 10],
    [-4, 0, 9, -5],
    [-1, 8, 3, 4],
  ]);
  const Bv1 = new Matrix([
    [1, 0, 0],
    [2 / 3, -4 / 47, 1],
    [1 / 6, 1, 0],
  ]);
  const B1 = [
    [-6, 1, 1, 10],
    [0, 47 / 6, 17 / 6, 7 / 3],
    [0, 0, 403 / 47, -539 / 47],
  ];
  const T12 = new Matrix([
    [-7, 4, 4],
    [4, -1, 8],
    [4, 8, -1],
  ]);
  const limits = [1, 13, 13, 12];
  const allocate = (Bv, demand, priority) => {
    const problem = paperProblem(
      inverse(Bv).mmul(Bu).to2DArray(),
      limits.map((limit) => -limit),
      limits,
    );
    const virtual = inverse(Bv).mmul(Matrix.columnVector(demand)).to1DArray();
    return run(problem, redistribution(problem, limits, priority), virtual);
  };
  const start = [105, 35, -201];

  it('has splits that multiply back', () => {
    expectNear(Bv1.mmul(new Matrix(B1)).to2DArray(), Bu.to2DArray(), 1e-12);
    expectNear(T12.mmul(T12.transpose()).to2DArray(), Matrix.eye(3, 3, 81).to2DArray(), 0);
  });

  it('redistribution is the same for splits 1 and 2, and differs for split 3', () => {
    for (const Bv of [Bv1, Bv1.mmul(T12)]) expectNear(allocate(Bv, start).forces, [-1, -13, -3.196167, 5.069274], 1e-6);
    expectNear(allocate(Matrix.eye(3), start).forces, [-1, -13, 2.18306, 4.419932], 1e-6);
  });

  it.each([
    [start, [0, 1], [-1, -13, 9.157895, 10.284211], [0, 0, -166.610526]],
    [
      [100, 100, -100],
      [0, 1],
      [-1, -13, 13, 9.4],
      [0, 26, -73.6],
    ],
    [
      [100, 100, -100],
      [1, 0],
      [-1, -13, 13, 4.2],
      [52, 0, -52.8],
    ],
    [
      [100, 100, -100],
      [2, 0],
      [-1, -13, 13, -9],
      [184, -66, 0],
    ],
  ])('ERPINV on %j with priority %j', (demand, priority, forces, errors) => {
    const result = allocate(Matrix.eye(3), demand, priority);
    expectNear([result.forces, result.errors], [forces, errors], 1e-5);
  });

  it.each([
    ['split 1', Bv1, undefined, [4.721, 2.309, 16.762]],
    ['split 3', Matrix.eye(3), undefined, [4.898, 0.688, 18.574]],
    ['ERPINV', Matrix.eye(3), [0, 1], [2.052, 0.167, 24.043]],
  ])('in closed loop, %s leaves the known mean squares', (_, Bv, priority, expected) => {
    const A = new Matrix([
      [1, 0, -1],
      [1, 2, 0],
      [-1, 1, 2],
    ]);
    const state = Matrix.columnVector([-7, -2, 14]);
    const squares = Matrix.zeros(3, 1);
    for (let step = 0; step < 1000; step++) {
      squares.add(Matrix.mul(state, state).div(1000));
      const { forces } = allocate(Bv, A.mmul(state).add(Matrix.mul(state, 12)).mul(-1).to1DArray(), priority);
      state.add(
        A.mmul(state)
          .add(Bu.mmul(Matrix.columnVector(forces)))
          .div(1000),
      );
    }
    expectNear(
      squares.to1DArray().map((square, k) => square / expected[k]),
      [1, 1, 1],
      0.01,
    );
  });

  it("ERPINV's step is the pseudo-inverse in the coordinates of equation 5.23", () => {
    const T = new Matrix([
      [-3155 / 10844, -5680 / 33393, 1190 / 3253],
      [-3397 / 8324, -1410 / 9977, 16862 / 22085],
      [-8543 / 30064, -4075 / 19103, 9647 / 15364],
    ]);
    const rest = T.mmul(Matrix.columnVector(start).sub(Bu.mmul(Matrix.columnVector([-1, -13, 0, 0])))).to1DArray();
    const { rows } = invertColumns(T.mmul(Bu).transpose().to2DArray().slice(2));
    expectNear(
      rows.map((row) => inner(row, rest)),
      allocate(Matrix.eye(3), start, [0, 1]).forces.slice(2),
      1e-4,
    );
  });
});

describe("Horla's direction-preserving saturation", () => {
  it('scales the printed example by 2/3', () => {
    const problem = paperProblem(
      [
        [1, 0],
        [0, 1],
      ],
      -4,
      [3, 2],
    );
    expectNear(
      run(problem, scaledMixer(problem, pseudoInverseOf(problem), new Float64Array(2)), [4, 3]).forces,
      [8 / 3, 2],
      1e-12,
    );
  });

  it.each([
    ['scale', [15.043, 0.9753, 0.4064, -0.6502]],
    ['clip', [14.919, 1.0842, 0.3502, -0.7034]],
  ])('on a quadcopter: %s', (saturation, wrench) => {
    const allocator = prepareAllocator(ring('PNPN'), { id: 'pseudo-inverse', options: { saturation } });
    expectNear(allocator.allocate([DU_WEIGHT, 1.2, 0.5, -0.8]).achieved, wrench, 1e-3);
  });

  it('can give up yaw alone', () => {
    const allocator = prepareAllocator(ring('PNPN'), {
      id: 'pseudo-inverse',
      options: { saturation: 'scale-yaw-first' },
    });
    const { unmet } = allocator.allocate([DU_WEIGHT, 0.6, 0.3, 5]);
    expectNear(unmet.slice(0, 3), [0, 0, 0], 1e-12);
    expect(unmet[3]).toBeGreaterThan(4);
  });
});

describe('ganging and the daisy chain', () => {
  it('ganging moves every rotor on one side alike', () => {
    const { thrusts } = prepareAllocator(ring('PNPNPNPN'), { id: 'ganging' }).allocate([16, 0.5, 0, 0]);
    const change = 0.5 / (2 * 0.275 * (1 + Math.SQRT2));
    expectNear(
      thrusts,
      [0, -1, -1, -1, 0, 1, 1, 1].map((side) => 2 + side * change),
      1e-12,
    );
  });

  it('ganging by pair parts a coaxial pair only for yaw', () => {
    const vehicle = reference('x8');
    const { thrusts } = prepareAllocator(vehicle, { id: 'ganging', options: { gangs: 'pairs' } }).allocate([
      13, 0.1, 0.05, 0,
    ]);
    expectNear(
      vehicle.rotors.map(({ coaxialWith }) => thrusts[coaxialWith]),
      thrusts,
      1e-9,
    );
  });

  it('the chain calls on its second group only for what the first leaves', () => {
    const problem = paperProblem([[2, 1, 1]], -1, 1);
    const chain = chainOf(problem, [[0], [1, 2]]);
    expectNear(
      [1, 3, -9].map((demand) => run(problem, chain, [demand]).forces),
      [
        [0.5, 0, 0],
        [1, 0.5, 0.5],
        [-1, -1, -1],
      ],
      1e-12,
    );
  });
});
