import { describe, expect, it } from 'vitest';
import { aboutAnchor } from '../../src/core/allocation/kernels/anchor.ts';
import { Boundary } from '../../src/core/allocation/kernels/boundary.ts';
import { Facets } from '../../src/core/allocation/kernels/facets.ts';
import { groupProblem } from '../../src/core/allocation/kernels/groups.ts';
import { multiply } from '../../src/core/math/inverse.ts';
import { nullProjector, rankOf, weightedInverse } from '../../src/core/mixers/constant-mixer.ts';
import { inSpan } from '../../src/core/allocation/kernels/span.ts';
import { affineInverseSolver } from '../../src/core/allocation/research/affine-inverse.ts';
import { bisectionSolver } from '../../src/core/allocation/research/bisection.ts';
import { dynamicWeighting, withReserve } from '../../src/core/allocation/research/edwca.ts';
import { subgradientSolver } from '../../src/core/allocation/research/subgradient.ts';
import { directAllocation } from '../../src/core/allocation/standard/direct.ts';
import { inner } from '../../src/core/math/orthonormal-basis.ts';
import { range, sum } from '../../src/core/math/scalar.ts';
import { cross, unit } from '../../src/core/math/vec3.ts';
import { ZonotopeRay } from '../../src/core/math/zonotope-ray.ts';
import { wrenchOf } from '../../src/core/vehicle/effectiveness.ts';
import {
  DU_WEIGHT,
  duProblem,
  expectNear,
  ones,
  paperProblem,
  ringProblem,
  run,
  transpose,
} from '../support/allocation.ts';

const symmetric = (rows, limits) =>
  paperProblem(
    rows,
    limits.map((limit) => -limit),
    limits,
  );

describe('Demenkov (2007), section 4.5', () => {
  /** The thesis keeps the lower half on every tie. */
  const alwaysLower = (problem, halvings) =>
    inSpan(problem, (reduced) => bisectionSolver(reduced, halvings, problem.lower.slice()));
  const corners = (problem, forces, halvings) =>
    [-1, 1].map((side) =>
      forces.map((force, i) => force + (side * (problem.upper[i] - problem.lower[i])) / 2 ** (halvings + 1)),
    );

  it('gives the printed box in two dimensions', () => {
    const problem = symmetric(
      [
        [7.35e-4, 7.55e-4, -1.35e-4],
        [8.56e-5, 5.13e-4, -1.37e-3],
      ],
      [20, 20, 30],
    );
    const boundary = new Boundary(problem);
    boundary.aim(Float64Array.of(0.035, 0));
    expectNear([0.035 * boundary.headroom[0], 1 / boundary.headroom[0]], [0.02862028, 1.222909], 1e-6);
    const [low, high] = corners(problem, run(problem, alwaysLower(problem, 8), [0.035, 0]).forces, 8);
    expectNear([low, high, high[2] - low[2]], [[19.8438, 19.8438, 8.6719], [20, 20, 8.9063], 0.2344], 1e-4);
    expectNear(run(problem, directAllocation(problem), [0.035, 0]).forces, [20, 20, 8.738686], 1e-6);
  });

  it('gives the printed box for the X-33', () => {
    const B = [
      [-0.2137, 0.2137, -0.8418, 0.8418, 0.0115, 0.0115, -0.2612, 0.2621],
      [0.0448, -0.0448, 0.3639, -0.3639, -0.0077, -0.0077, 0.0548, -0.0548],
      [-0.0617, -0.0617, -0.5393, -0.5393, 0.005, -0.005, -0.0754, 0.0754],
    ];
    const problem = paperProblem(B, [-25, -25, -17.5, -17.5, -30, -30, -25, -25], [25, 25, 23.5, 23.5, 30, 30, 25, 25]);
    const [low, high] = corners(problem, run(problem, alwaysLower(problem, 15), [10, 0, 0]).forces, 15);
    expectNear(
      [low.toSpliced(4, 1), high.toSpliced(4, 1)],
      [
        [-25, 1.1703, 9.5952, 0.11594, -29.987, -25, 24.974],
        [-24.998, 1.1719, 9.5964, 0.11719, -29.985, -24.998, 24.976],
      ],
      1e-3,
    );
    expectNear([low[4], high[4]], [-29.991, -29.989], 3e-3);
  });

  it.each([
    ['PNPNPN', -1, 1.4861],
    ['PPNNPN', -1, 1.1295],
    ['PPNNPN', 0, 0.7221],
  ])('facets give the ACAI of %s without %i', (spins, dead, acai) => {
    const problem = duProblem(spins, dead);
    const facets = new Facets(problem);
    const slacks = facets
      .supports(problem.lower, problem.upper)
      .map((reach, facet) => reach - DU_WEIGHT * facets.normals[4 * facet]);
    expectNear(Math.min(...slacks), acai, 1e-4);
  });
});

describe("Acheson's affine generalized inverse", () => {
  const solve = (spins, demand, shares) => {
    const problem = ringProblem(spins);
    const solverFor = (reduced) => affineInverseSolver(reduced, shares ?? ones(problem));
    return run(
      problem,
      aboutAnchor(problem, ones(problem).fill(0.5), (shifted) => inSpan(shifted, solverFor)),
      demand,
    );
  };

  it('follows one affine law while the same rotor is saturated', () => {
    const demand = [4, 0.2, 0.9, 0.03];
    const { forces } = solve('PNPNPN', demand);
    expectNear(forces, [1, 0.7173, 0.5173, 0.3, 0.6327, 0.8327], 1e-4);
    const slopes = transpose(
      range(4).map((axis) =>
        solve('PNPNPN', demand.with(axis, demand[axis] + 1e-3)).forces.map((force, i) => (force - forces[i]) / 1e-3),
      ),
    );
    expectNear(slopes[1], [0.25, -0.2887, 0.3333, -0.8333], 1e-4);
    const offset = forces.map((force, index) => force - inner(slopes[index], demand));
    expectNear(offset, [1, -0.5, -0.5, 1, -0.5, -0.5], 1e-6);
    expectNear(wrenchOf(ringProblem('PNPNPN').authority, offset), [0, 0, 0, 0], 1e-6);
  });

  it('stops at the edge, where the free rotors lose rank', () => {
    const { forces, achieved } = solve('PNPNPN', [3, 0.5, 1.5, 0.05]);
    expectNear([...forces, achieved[1] / 0.5], [1, 0.5191, 0.2334, 0, 0.4809, 0.7666, 0.857143], 1e-4);
  });

  it('releases a saturated rotor', () => {
    expectNear(solve('PPNNPN', [2.5, 1, 0.7, 0.18]).forces, [0.9821, 0.1679, 0, 0.0274, 1, 0.3226], 1e-4);
  });

  it('with weights is the optimum with the saturated rotor held', () => {
    const shares = [3, 1, 2, 1, 0.5, 1];
    const { forces } = solve('PNPNPN', [4, 0.2, 0.9, 0.03], shares);
    const problem = ringProblem('PNPNPN');
    const rest = [4, 0.2, 0.9, 0.03].map(
      (entry, axis) => entry - wrenchOf(problem.authority, [1, 0.5, 0.5, 0.5, 0.5, 0.5])[axis],
    );
    const { rows } = weightedInverse(groupProblem(problem, [1, 2, 3, 4, 5]), shares.slice(1));
    expectNear(forces, [1, ...rows.map((row) => 0.5 + inner(row, rest))], 1e-9);
  });
});

describe('Sadien and others (2023)', () => {
  const B = [
    [0.8147, 0.127, 0.6324, 0.52, 0.12, 1.354],
    [0.9058, 0.9134, 0.0975, 0.231, 0.57, 0.89],
  ];
  const problem = symmetric(B, [1, 0.5, 2, 1, 1.25, 0.5]);
  const primaries = groupProblem(problem, [0, 1, 2]);
  const spiral = (t) => {
    const [x, y] = [Math.cos(3 - 0.006 * t), 0.6 * Math.sin(3 - 0.006 * t)].map((entry) => 0.0023 * t * entry);
    return Float64Array.of(x * Math.cos(0.8824) - y * Math.sin(0.8824), x * Math.sin(0.8824) + y * Math.cos(0.8824));
  };
  const headroom = (boundary, demand) => boundary.aim(demand) && boundary.headroom[0];

  it('finds the printed boundary point and row', () => {
    const boundary = new Boundary(primaries);
    const demand = Float64Array.of(1.5, 0.25);
    expectNear(headroom(boundary, demand), 1.1267, 2e-4);
    boundary.locate(demand);
    expectNear(boundary.forces, [0.6, -0.5, 2], 2e-4);
    // The paper's own L, for two axes, from the same facet.
    const normal = boundary.facets.normals.slice(2 * boundary.facet, 2 * boundary.facet + 2);
    const first = primaries.authority.columns.map((column) => inner(column, normal) / Math.abs(normal[1]));
    expectNear(
      first.map((entry, index) => entry - (0.5 * first[1] * B[1][index]) / B[1][1]),
      [0.3829, -0.3861, 0.6468],
      2e-4,
    );
    expect(run(primaries, dynamicWeighting(primaries), [1.5, 0.25]).error).toBeLessThan(1e-9);
  });

  it.each([
    [primaries, [773, 1077, 1139]],
    [problem, [1302, 1546, 1712]],
  ])('crosses the boundary where the spiral does', (set, steps) => {
    const boundary = new Boundary(set);
    const inside = (t) => headroom(boundary, spiral(t)) >= 1;
    expectNear(
      range(2301).filter((t) => t > 1 && inside(t) !== inside(t - 1)),
      steps,
      1,
    );
  });

  it('calls on the reserve only past the primaries, and keeps the direction', () => {
    const solver = withReserve(problem, [0, 1, 2]);
    const shared = run(problem, solver, [3.2683, 2.5957]);
    expect(shared.error).toBeLessThan(1e-9);
    expectNear(shared.forces.slice(0, 3), [1, 0.3444, 2], 1e-3);
    const [first, whole] = [primaries, problem].map((set) => new Boundary(set));
    for (let t = 1; t <= 2300; t += 7) {
      const { forces, unclipped, achieved } = run(problem, solver, [...spiral(t)]);
      expectNear(unclipped, forces, 1e-9);
      expectNear(
        achieved,
        spiral(t).map((entry) => entry * Math.min(1, headroom(whole, spiral(t)))),
        1e-9,
      );
      expect(forces.slice(3).some((force) => force !== 0)).toBe(headroom(first, spiral(t)) < 1);
    }
  });
});

describe('the eight thrusters of Servidia and Sánchez Peña', () => {
  const tilt = -0.43633;
  const wrenches = [7, 3, 5, 1, 3, 7, 1, 5].map((eighths, index) => {
    const [place, lean] = [(Math.PI / 4) * (2 * Math.floor(index / 2) + 1), (Math.PI / 4) * eighths];
    const axis = [Math.sin(tilt) * Math.sin(lean), Math.sin(tilt) * Math.cos(lean), Math.cos(tilt)];
    return [...cross([0.2 * Math.cos(place), 0.2 * Math.sin(place), -0.5], axis), ...axis];
  });
  const firstRows = (axes, columns = wrenches, least = 0, most = 1) =>
    paperProblem(transpose(columns).slice(0, axes), least, most);
  const pointed = firstRows(5);
  /** The greatest t with t ≤ w ≤ 1 and X w = 0. */
  const layoutMargin = (axes, columns) => {
    const allOnes = wrenchOf(
      firstRows(axes, columns).authority,
      columns.map(() => 1),
    );
    const ratio = new ZonotopeRay(firstRows(axes, columns).authority).shoot(allOnes.map((entry) => -entry));
    return ratio / (1 + ratio);
  };
  /** The paper's equation 9. */
  const shortcut = (direction) => {
    const plain = weightedInverse(pointed).rows.map((row) => inner(row, [...direction, 0, 0]));
    const span = Math.max(...plain) - Math.min(...plain);
    return { forces: plain.map((force) => (force - Math.min(...plain)) / span), torque: 1 / span };
  };
  const exact = (direction) => new ZonotopeRay(pointed.authority).shoot([...direction, 0, 0]);
  const directions = range(400).map((k) => {
    const z = 1 - (2 * k + 1) / 400;
    return [Math.sqrt(1 - z * z) * Math.cos(k * 2.399963), Math.sqrt(1 - z * z) * Math.sin(k * 2.399963), z];
  });

  it('have the printed ranks and null vectors', () => {
    expect(rankOf(firstRows(6))).toBe(6);
    const kept = new Float64Array(8);
    multiply(nullProjector(pointed), ones(pointed), kept);
    expectNear(kept, ones(pointed), 1e-9);
    for (const set of [
      [1, 2, 5, 6],
      [3, 4, 7, 8],
      [1, 4, 5, 8],
      [2, 3, 6, 7],
    ]) {
      const part = firstRows(
        3,
        set.map((number) => wrenches[number - 1]),
      );
      expectNear([rankOf(part), ...wrenchOf(part.authority, ones(part))], [3, 0, 0, 0], 1e-9);
    }
  });

  it('keep torque control after any failure, but not pointing', () => {
    for (const lost of range(8)) {
      expectNear(
        [5, 3].map((axes) => layoutMargin(axes, wrenches.toSpliced(lost, 1))),
        [0, 0.483],
        1e-3,
      );
    }
  });

  it.each([
    [[1, 0, 0], 0.51269, 0.51269],
    [[0, 0, 1], 0.33809, 0.33809],
    [[1, 1, 1], 0.35288, 0.25253],
    [[1, 2, 3], 0.2929, 0.25411],
  ])('reach the known torque along %j', (direction, most, byShortcut) => {
    expectNear([exact(unit(direction)), shortcut(unit(direction)).torque], [most, byShortcut], 1e-4);
  });

  it('lose about 14 % of torque by the shortcut, at a constant thrust that can be varied', () => {
    expectNear(1 - sum(directions.map((direction) => shortcut(direction).torque / exact(direction))) / 400, 0.14, 0.02);
    const thrusts = directions.map((direction) => {
      const { forces } = shortcut(direction);
      const limits = [0, 1].map((limit) => forces.map((force) => (Math.min(force, 1 - force) < 1e-9 ? force : limit)));
      const { authority } = firstRows(6, wrenches, ...limits);
      const origin = wrenchOf(authority, forces);
      const reach = (sign) => sign * Math.max(0, new ZonotopeRay(authority).shoot([0, 0, 0, 0, 0, sign], origin));
      return [origin[5], origin[5] + reach(1), origin[5] + reach(-1)];
    });
    for (const [thrust] of thrusts) expectNear(thrust, 3.63, 0.01);
    expectNear(
      transpose(thrusts)
        .slice(1)
        .map((list) => sum(list) / 400),
      [4.3, 3.1],
      0.1,
    );
  });

  it('come nearer the limit with more subgradient steps, always in the right direction', () => {
    const centred = firstRows(5, wrenches, -0.5, 0.5);
    const shortfalls = [0, 8, 200].map((steps) => {
      const solver = subgradientSolver(centred, steps);
      return (
        sum(
          directions.map((direction) => {
            const { achieved } = run(centred, solver, [...direction, 0, 0]);
            expectNear(unit(achieved.slice(0, 3)), direction, 1e-9);
            return 1 - Math.hypot(...achieved) / exact(direction);
          }),
        ) / 400
      );
    });
    expect(shortfalls[0]).toBeGreaterThan(0.1);
    expect(shortfalls[1]).toBeLessThan(0.05);
    expect(shortfalls[2]).toBeLessThan(0.01);
  });
});
