import { describe, expect, it } from 'vitest';
import { axisScaleOf } from '../../../src/core/mixers/columns.ts';
import { warningMessage } from '../../../src/present/warnings.ts';
import { ALLOCATORS, prepareAllocator, whyNotAllocator } from '../../../src/core/allocation/registry.ts';
import { InputError } from '../../../src/core/common/errors.ts';
import { gaussian, seededRandom } from '../../../src/core/math/random.ts';
import { thrustDirection } from '../../../src/core/vehicle/actuators.ts';
import { authorityOf, healthWithout, wrenchColumn } from '../../../src/core/vehicle/effectiveness.ts';
import { expectNear } from '../../support/allocation.ts';
import { attainableDemand, ring, SITUATIONS } from '../../support/allocation-vehicles.ts';

/** Every allocator with its defaults, and with each other value of each choice and flag. */
const CHOICES = ALLOCATORS.flatMap(({ id, exact, options }) => {
  const others = options.flatMap((spec) => {
    const values = spec.type === 'choice' ? spec.choices.slice(0, 4).map((choice) => choice.id) : [true, false];
    return spec.type === 'number'
      ? []
      : values.filter((value) => value !== spec.default).map((value) => ({ [spec.key]: value }));
  });
  // Saturation is handled by one kernel, so the two mixers that are slow to prepare need not repeat its test.
  const variants = others.filter((other) => !(other.saturation && ['ninv', 'tuned-inverse'].includes(id)));
  return [{}, ...variants].map((values) => [`${id} ${JSON.stringify(values)}`, { id, options: values }, exact]);
});

function extremeDemands(scale, random) {
  const along = (axis, size) => scale.map((unit, other) => (other === axis ? size * unit : 0));
  return [
    scale.map(() => 0),
    ...scale.flatMap((_, axis) => [1e-300, -1, 1e9, -1e300, Infinity, NaN].map((size) => along(axis, size))),
    ...[0.5, 1, 1, 3, 3, 10, 1e4, 1e200].map((size) => scale.map((unit) => size * unit * gaussian(random))),
  ];
}

/** What is wrong with an answer, judged from its settings alone; null if nothing. */
function faultOf(vehicle, health, scale, { thrusts, angles, sideAngles, achieved, unmet, iterations }) {
  if (![...thrusts, ...angles, ...sideAngles, ...achieved, ...unmet].every(Number.isFinite)) return 'not finite';
  if (iterations > 5000) return 'too many iterations';
  const made = scale.map(() => 0);
  for (const [index, rotor] of vehicle.rotors.entries()) {
    if (thrusts[index] < rotor.minThrust || thrusts[index] > rotor.maxThrust) return 'thrust out of limits';
    if (health[index] === 0 && thrusts[index] !== 0) return 'a stopped rotor is driven';
    if (Math.abs(angles[index]) > (rotor.servo?.limit ?? 0) + 1e-9) return 'angle out of limits';
    const column = wrenchColumn(rotor, thrustDirection(rotor, angles[index], sideAngles[index]));
    made.forEach((_, axis) => (made[axis] += column[axis] * thrusts[index]));
  }
  return made.every((entry, axis) => Math.abs(entry - achieved[axis]) < 1e-9 * scale[axis]) ? null : 'wrong wrench';
}

describe.each(CHOICES)('%s', (_, choice, exact) => {
  it(`is finite and within limits${exact ? ', and meets every attainable demand' : ''}`, () => {
    const faults = [];
    for (const [name, vehicle, failed, axes] of SITUATIONS) {
      const setup = { health: healthWithout(vehicle, failed), axes };
      const reason = whyNotAllocator(vehicle, choice, setup);
      if (reason !== null) {
        expect(warningMessage(reason)).toMatch(/^[A-Z].*\.$/);
        expect(() => prepareAllocator(vehicle, choice, setup)).toThrow(InputError);
        continue;
      }
      const allocator = prepareAllocator(vehicle, choice, setup);
      const authority = authorityOf(vehicle, setup.health, axes);
      const scale = axisScaleOf(authorityOf(vehicle, undefined, axes));
      const random = seededRandom(11);
      extremeDemands(scale, random).forEach((extreme, index) => {
        const attainable = attainableDemand(authority, random, [0, 0.5, 0.8, 1][index % 4]);
        for (const demand of [extreme, attainable]) {
          const allocation = allocator.allocate(demand);
          const missed =
            exact &&
            demand === attainable &&
            scale.some((unit, axis) => Math.abs(allocation.unmet[axis]) > 1e-5 * unit);
          const fault = faultOf(vehicle, setup.health, scale, allocation) ?? (missed ? 'missed' : null);
          if (fault) faults.push(`${name}: ${fault} at ${demand}`);
        }
      });
    }
    expect(faults.slice(0, 5)).toEqual([]);
  });
});

describe.each(ALLOCATORS.filter(({ family }) => family !== 'vectored'))(
  '$id on a regular hexacopter',
  ({ id, options }) => {
    const vehicle = ring('PNPNPN');
    const gentle = [16, 0.1, -0.2, 0.05];

    it('meets a gentle demand, and says that nothing saturated', () => {
      const { achieved, saturated } = prepareAllocator(vehicle, { id }).allocate(gentle);
      expectNear(achieved, gentle, 1e-3);
      expect([...saturated]).toEqual([0, 0, 0, 0, 0, 0]);
    });

    it('gives the same answers in flight after a reset', () => {
      const allocator = prepareAllocator(vehicle, { id }, { stepTime: 0.002 });
      const fly = () =>
        [gentle, [20, 3, 1, 1], [10, -1, 0, 0.3]].map((demand) => [...allocator.allocate(demand).thrusts]);
      const first = fly();
      allocator.reset();
      expectNear(fly(), first, 1e-9);
    });

    if (!options.some(({ key }) => key === 'slewTime')) return;
    it('keeps to a rate limit, and still arrives', () => {
      const allocator = prepareAllocator(vehicle, { id, options: { slewTime: 0.1 } }, { stepTime: 0.002 });
      const target = [22, 1, 0.3, -0.1];
      let last = [...allocator.allocate(gentle).thrusts];
      for (let step = 0; step < 60; step++) {
        const thrusts = [...allocator.allocate(target).thrusts];
        expectNear(thrusts, last, 0.02 * 6.125 + 1e-9);
        last = thrusts;
      }
      expectNear(allocator.allocate(target).achieved, target, 1e-3);
    });
  },
);

it('names the allocators and the options that exist when given others', () => {
  const vehicle = ring('PNPNPN');
  expect(() => prepareAllocator(vehicle, { id: 'best' })).toThrow(/unknown allocator "best".*wls, px4/);
  expect(() => prepareAllocator(vehicle, { id: 'px4', options: { airmode: 7 } })).toThrow(
    /allocator px4: option airmode/,
  );
  expect(new Set(ALLOCATORS.map(({ id }) => id)).size).toBe(ALLOCATORS.length);
});
