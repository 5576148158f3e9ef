import { describe, expect, it } from 'vitest';
import { ActiveSet } from '../../../src/core/allocation/kernels/active-set.ts';
import { dampingFor } from '../../../src/core/allocation/kernels/damped-gram.ts';
import { capacityShares, selectColumns, workingColumns } from '../../../src/core/mixers/columns.ts';
import { problemOf } from '../../../src/core/allocation/problem.ts';
import { prepareAllocator } from '../../../src/core/allocation/registry.ts';
import { boundedLeastSquares } from '../../../src/core/math/bounded-least-squares.ts';
import { gaussian, seededRandom } from '../../../src/core/math/random.ts';
import { authorityOf, healthWithout, hoverWrench } from '../../../src/core/vehicle/effectiveness.ts';
import { hoverTrim } from '../../../src/core/vehicle/trim.ts';
import { expectNear, run } from '../../support/allocation.ts';
import { attainableDemand, ring, SITUATIONS } from '../../support/allocation-vehicles.ts';
import { highsHeadroom, quadprogExact, quadprogSolver } from '../../../bench/independent-solvers.ts';

const NAMES = [
  'quad',
  'hexa',
  'PPNNPN, one out',
  'octo',
  'X8, one out',
  'unlike rotors',
  '54 g dodeca',
  'ragged nine',
  'fully actuated octo',
];
const headroomOf = await highsHeadroom();

describe.each(SITUATIONS.filter(([name]) => NAMES.includes(name)))('on %s', (_, vehicle, failed, axes) => {
  const setup = { health: healthWithout(vehicle, failed), axes };
  const whole = authorityOf(vehicle, setup.health, axes);
  const problem = problemOf(
    selectColumns(whole, workingColumns(whole)),
    problemOf(authorityOf(vehicle, undefined, axes)).axisScale,
  );
  const { authority } = problem;
  const scale = [...problem.axisScale];
  const hover = hoverWrench(vehicle, axes);
  const random = seededRandom(3);
  const demands = Array.from({ length: 40 }, () =>
    hover.map((entry, axis) => entry + 0.4 * scale[axis] * gaussian(random)),
  );
  const scaled = (wrench) => [...wrench].map((entry, axis) => entry / scale[axis]);
  const size = Math.max(...authority.upper);

  it("the active set finds quadprog's forces", () => {
    // quadprog forms the normal equations, which lose their digits under the allocator's own slight damping.
    const damping = dampingFor(problem).map((value) => 1e5 * value);
    const solver = new ActiveSet(problem, capacityShares(problem), damping);
    const oracle = quadprogSolver(authority, capacityShares(problem), damping);
    for (const demand of demands) {
      run(problem, solver, demand);
      expectNear(solver.current, oracle(demand), 1e-7 * size);
    }
  });

  it("wls achieves quadprog's wrench", () => {
    const allocator = prepareAllocator(
      vehicle,
      { id: 'wls', options: { thrustWeight: 1, yawWeight: 1, forceWeight: 1 } },
      setup,
    );
    const oracle = quadprogSolver(
      authority,
      capacityShares(problem),
      dampingFor(problem).map((value) => 100 * value),
    );
    for (const demand of demands) {
      const { achieved } = run(problem, { solve: (_, forces) => forces.set(oracle(demand)) }, demand);
      expectNear(scaled(allocator.allocate(demand).achieved), scaled(achieved), 1e-5);
    }
  });

  it('the exterior point method finds the least error', () => {
    const options = { thrustWeight: 1, yawWeight: 1, forceWeight: 1 };
    const allocator = prepareAllocator(vehicle, { id: 'exterior-point', options }, setup);
    for (const demand of demands) {
      const { distance } = boundedLeastSquares(
        authority.columns.map(scaled),
        scaled(demand),
        authority.lower,
        authority.upper,
      );
      expectNear(Math.hypot(...scaled(allocator.allocate(demand).unmet)), distance, 1e-6);
    }
  });

  it.each(['direct', 'affine-inverse', 'edwca', 'bisection'])('%s goes as far along the demand as HiGHS', (id) => {
    const allocator = prepareAllocator(vehicle, { id }, setup);
    const inUnits = { ...authority, columns: authority.columns.map(scaled) };
    for (const demand of demands.slice(0, 12)) {
      const step = demand.map((entry, axis) => entry - hover[axis]);
      const share = Math.min(1, headroomOf(inUnits, scaled(hover), scaled(step)));
      const expected = hover.map((entry, axis) => entry + share * step[axis]);
      expectNear(scaled(allocator.allocate(demand).achieved), scaled(expected), 1e-5);
    }
  });
});

it.each(['PNPNPN', 'PPNNPN', 'PNPNPNPN'])("the least-effort methods find quadprog's forces on %s", (spins) => {
  const vehicle = ring(spins);
  const authority = authorityOf(vehicle);
  const random = seededRandom(8);
  const allocators = ['wls', 'affine-inverse', 'exterior-point'].map((id) => prepareAllocator(vehicle, { id }));
  for (let trial = 0; trial < 300; trial++) {
    const demand = attainableDemand(authority, random, 0.6).map((entry, axis) => 0.995 * entry + (axis ? 0 : 0.075));
    const expected = quadprogExact(authority, demand, hoverTrim(vehicle).forces);
    for (const allocator of allocators) expectNear(allocator.allocate(demand).thrusts, expected, 1e-3);
  }
});

it.each([0.05, 1.5, 50])('wls gives up yaw and keeps the rest on a %s kg hexacopter with two rotors out', (massKg) => {
  const armM = 0.22 * massKg ** 0.4;
  const weight = 9.8 * massKg;
  const vehicle = ring('PNPNPN', { massKg, armM, maxThrustN: weight / 2, torqueRatioM: 0.06 * armM });
  const allocator = prepareAllocator(vehicle, { id: 'wls' }, { health: healthWithout(vehicle, [0, 3]) });
  const torque = 0.05 * weight * armM;
  for (const yaw of [0, torque, -1e3 * torque]) {
    const { unmet } = allocator.allocate([weight, torque, -torque, yaw]);
    expect(Math.abs(unmet[0])).toBeLessThan(1e-3 * weight);
    expect(Math.hypot(unmet[1], unmet[2])).toBeLessThan(5e-3 * torque);
  }
});
