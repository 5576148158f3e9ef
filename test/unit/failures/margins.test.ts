import { describe, expect, test } from 'vitest';
import { centreOfMassLimits, centreOfMassRegion } from '../../../src/core/authority/failure-analysis/centre-of-mass.ts';
import { failureSets, VERDICT_RANK, verdictOf } from '../../../src/core/authority/failures.ts';
import { fragilityOf } from '../../../src/core/authority/failure-analysis/fragility.ts';
import { axisMargins, greatestMass, lowestVoltage } from '../../../src/core/authority/margins.ts';
import { greatestExtraPayload } from '../../../src/core/authority/failure-analysis/payload.ts';
import { healthRegion, leastHealth } from '../../../src/core/authority/failure-analysis/wear.ts';
import { middleOf } from '../../../src/core/math/convex-clipping.ts';
import { seededRandom } from '../../../src/core/math/random.ts';
import { linspace } from '../../../src/core/math/scalar.ts';
import { authorityOf, healthWithout } from '../../../src/core/vehicle/effectiveness.ts';
import { trimFor } from '../../../src/core/vehicle/trim.ts';
import { resolveVehicle } from '../../../src/core/vehicle/vehicle.ts';
import { randomDesign, ringDesign } from '../../support/designs.ts';
import { electricDesign } from './electric-design.ts';
import { holdFrame } from '../../../src/core/design/frame-sizing.ts';

const random = seededRandom(6);
const reversible = ringDesign('PNPNPN');
reversible.rotors.forEach((rotor) => (rotor.reverseThrustRatio = 0.5));
const designs = {
  'the classic hexacopter': ringDesign('PNPNPN'),
  'a 50 g hexacopter': ringDesign('PPNNPN', { massKg: 0.05, armM: 0.05, maxThrustN: 0.25, torqueRatioM: 0.004 }),
  'an electric PPNNPN': electricDesign('PPNNPN'),
  'a heavy electric octocopter': electricDesign('PNPNPNPN', { massKg: 10 }),
  'an uneven, tilted frame': randomDesign(random, 7, { lean: 0.25 }),
  'reversible rotors': reversible,
};

// Every probe edits the design and resolves it afresh, as a user who checks the limit would.
describe.each(Object.entries(designs))('1 % to each side of every limit of %s', (_, design) => {
  const vehicle = resolveVehicle(design);
  const sets = [[], ...failureSets(design.rotors.length, 1), [0, 2], [1, 4]];
  const cases = sets.flatMap((set) =>
    ['full', 'no-yaw'].map((level) => ({ level, health: healthWithout(vehicle, set) })),
  );
  const holds = ({ level, health }, changes = {}, conditions = {}) =>
    VERDICT_RANK[verdictOf(resolveVehicle({ ...design, ...changes }, conditions), health)] >= VERDICT_RANK[level];

  test('mass', () => {
    for (const entry of cases) {
      const limit = greatestMass(vehicle, entry.health, entry.level);
      const probes = (limit ? [0.99 * limit, 1.01 * limit] : [0.1 * vehicle.mass, vehicle.mass]).map((massKg) =>
        holds(entry, { massKg }),
      );
      expect(probes).toEqual([limit !== null, false]);
    }
  });

  test('voltage', () => {
    for (const entry of cases) {
      const limit = lowestVoltage(vehicle, entry.health, entry.level);
      const at = (batteryVoltage) => holds(entry, {}, { batteryVoltage });
      if (!design.battery) expect(limit).toBeNull();
      else if (limit === null) expect(at(6 * 4.18)).toBe(false);
      else expect([at(1.01 * limit), at(0.99 * limit)]).toEqual([true, false]);
    }
  });

  test('centre of mass', () => {
    for (const entry of cases) {
      const at = ([forward, right]) => holds(entry, { centreOfMassM: [forward, right, 0] });
      const region = centreOfMassRegion(vehicle, entry.health, entry.level);
      if (region.length > 0) {
        const middle = middleOf(region);
        const probes = (share) =>
          new Set(region.map((corner) => at(corner.map((x, k) => middle[k] + share * (x - middle[k])))));
        expect([probes(0.99), probes(1.01)]).toEqual([new Set([true]), new Set([false])]);
      }
      if (!holds(entry)) continue;
      expect(region.length).toBeGreaterThan(2);
      const { forward, back, left, right } = centreOfMassLimits(vehicle, entry.health, entry.level);
      for (const [x, y] of [
        [forward, 0],
        [-back, 0],
        [0, -left],
        [0, right],
      ]) {
        expect([at([0.99 * x, 0.99 * y]), at([1.01 * x, 1.01 * y])]).toEqual([true, false]);
      }
    }
  });

  test('health', () => {
    for (const { level, health } of cases) {
      for (const rotor of [0, 3, 5]) {
        const limit = leastHealth(vehicle, health, level, rotor);
        const at = (share) => holds({ level, health: health.with(rotor, share) });
        if (limit === null) expect(at(1)).toBe(false);
        else if (limit === 0) expect(at(0)).toBe(true);
        else expect([at(1.01 * limit), at(0.99 * limit)]).toEqual([true, false]);
      }
    }
  });

  test('acceleration', () => {
    for (const entry of cases.filter((entry) => holds(entry))) {
      const axes = entry.level === 'full' ? 4 : 3;
      const { vertical, roll, pitch, yaw } = axisMargins(vehicle, entry.health, entry.level);
      [vertical, roll, pitch, yaw].slice(0, axes).forEach(({ positive, negative }, axis) => {
        const reached = (acceleration) => {
          const wrench = [vehicle.mass * vehicle.gravity, 0, 0, 0].slice(0, axes);
          wrench[axis] += acceleration * [vehicle.mass, ...design.inertiaKgM2][axis];
          return trimFor(authorityOf(vehicle, entry.health, axes), wrench) !== null;
        };
        expect([0.99 * positive, 1.01 * positive, -0.99 * negative, -1.01 * negative].map(reached)).toEqual([
          true,
          false,
          true,
          false,
        ]);
      });
    }
  });
});

test.each(['PNPNPN', 'PPNNPN'])(
  'the health region of %s is the grid of Fig. 4 of Du et al., rotors 1, 2 and 5',
  (spins) => {
    const vehicle = resolveVehicle(ringDesign(spins));
    const grid = linspace(0, 1, 26);
    const mismatches = grid.flatMap((third) => {
      const region = healthRegion(vehicle, [1, 1, 1, 1, third, 1], 'full', [0, 1]);
      const inside = (x, y) =>
        region.length > 2 &&
        region.every(([x0, y0], k) => {
          const [x1, y1] = region[(k + 1) % region.length];
          return (x1 - x0) * (y - y0) - (y1 - y0) * (x - x0) >= -1e-12 * Math.hypot(x1 - x0, y1 - y0);
        });
      return grid.flatMap((x) =>
        grid.filter((y) => inside(x, y) !== (verdictOf(vehicle, [x, y, 1, 1, third, 1]) === 'full')),
      );
    });
    expect(mismatches).toEqual([]);
  },
);

describe('fragility', () => {
  const tolerance = { position: 0.003, thrust: 0.03 };
  const firm = { worse: null, better: null };
  const fragility = (design, failed, within = tolerance) => {
    const vehicle = resolveVehicle(design);
    return fragilityOf(vehicle, healthWithout(vehicle, failed), within);
  };

  test('a verdict with room on both sides is firm', () => {
    expect([[], [0], [4]].map((failed) => fragility(ringDesign('PPNNPN'), failed))).toEqual([firm, firm, firm]);
  });

  test('a verdict within the thrust tolerance of its limit is fragile', () => {
    const limit = greatestMass(resolveVehicle(ringDesign('PNPNPNPN')), [0, 1, 1, 1, 1, 1, 1, 1], 'full');
    const at = (share) =>
      fragility(ringDesign('PNPNPNPN', { massKg: share * limit }), [0], { position: 0, thrust: 0.03 });
    expect(at(0.96)).toEqual(firm);
    expect(at(0.98).worse).not.toBeNull();
    expect(at(1.02).better).toBe('full');
  });

  test('a verdict that rests on two millimetres is fragile, and firm when the build is truer than that', () => {
    const design = ringDesign('PNPNPN', { centreOfMassM: [-0.002, 0, 0] });
    expect(verdictOf(resolveVehicle(design), [0, 1, 1, 1, 1, 1])).toBe('full');
    expect(fragility(design, [0], { position: 0.0021, thrust: 0 }).worse).toBe('no-yaw');
    expect(fragility(design, [0], { position: 0.0019, thrust: 0 })).toEqual(firm);
  });

  test('the classic hexacopter sits on the edge, and can only be tipped the better way', () => {
    expect(fragility(ringDesign('PNPNPN'), [0])).toEqual({ worse: null, better: 'full' });
  });
});

test.each([
  ['under the body', { massKg: 1, positionM: [0, 0, 0.1] }, 1],
  ['on the nose', { massKg: 1, positionM: [0.25, 0.05, 0] }, 1],
  ['already too heavy', { massKg: 16 }, -1],
])('1 %% to each side of the limit of a payload %s, on a frame whose mass is estimated', (_, payload, sign) => {
  const design = electricDesign('PNPNPNPN', {
    massKg: undefined,
    inertiaKgM2: undefined,
    frame: {},
    payloads: [payload],
  });
  const vehicle = resolveVehicle(design);
  for (const level of ['full', 'no-yaw']) {
    for (const health of failureSets(8, 1).map((set) => healthWithout(vehicle, set))) {
      const extra = greatestExtraPayload(vehicle, health, level);
      const holdsAt = (share) => {
        const loaded = resolveVehicle({
          ...holdFrame(design),
          payloads: [{ ...payload, massKg: share * (payload.massKg + extra) }],
        });
        return VERDICT_RANK[verdictOf(loaded, health)] >= VERDICT_RANK[level];
      };
      expect([Math.sign(extra), holdsAt(0.99), holdsAt(1.01)]).toEqual([sign, true, false]);
    }
  }
});
