import { describe, expect, it } from 'vitest';
import { tryDemand } from '../../../src/core/allocation/analysis/demand-trial.ts';
import { RegionProbe } from '../../../src/core/allocation/analysis/region.ts';
import { allocatorTable } from '../../../src/core/allocation/analysis/table.ts';
import { demandVerdict, shareText } from '../../../src/present/allocation/wording.ts';
import { leastPowerTrim } from '../../../src/core/allocation/least-power-trim.ts';
import { ALLOCATORS, completeSetup, prepareAllocator } from '../../../src/core/allocation/registry.ts';
import { ALLOCATOR_ROWS } from '../../../src/present/comparison/groups.ts';
import { Analyses } from '../../../src/core/design/metrics/analyses.ts';
import { polygonArea } from '../../../src/core/math/convex-clipping.ts';
import { parseDesign } from '../../../src/core/design/schema.ts';
import { authorityOf, healthWithout, hoverWrench, wrenchOf } from '../../../src/core/vehicle/effectiveness.ts';
import { resolveVehicle, weightOf } from '../../../src/core/vehicle/vehicle.ts';
import camera from '../../fixtures/designs/3-camera-hexa.json' with { type: 'json' };
import lifter from '../../fixtures/designs/6-lifter-x8.json' with { type: 'json' };
import { DU_WEIGHT, expectNear } from '../../support/allocation.ts';
import { ring, SITUATIONS } from '../../support/allocation-vehicles.ts';

const hexa = ring('PNPNPN');
const hover = hoverWrench(hexa);
function prepared(vehicle, id, given = {}) {
  const setup = completeSetup(vehicle, given);
  return [vehicle, setup, prepareAllocator(vehicle, { id }, setup)];
}

describe('the table', () => {
  const streamed = [];
  const table = allocatorTable(hexa, { failed: [], samples: 200, onRow: (row) => streamed.push(row) });
  const row = (id) => table.allocators.find((entry) => entry.id === id);

  it('has every allocator, with the recommended one and the autopilots first', () => {
    expect(table.allocators.slice(0, 5).map(({ id }) => id)).toEqual(['wls', 'px4', 'ardupilot', 'betaflight', 'inav']);
    expect(table.allocators).toHaveLength(ALLOCATORS.length);
    expect(streamed).toEqual(table.allocators);
  });

  it('gives exact methods every sample, and direct allocation no direction error', () => {
    for (const { id } of ALLOCATORS.filter(({ id, exact }) => exact && row(id).whyNot === null)) {
      expect([id, row(id).efficiency.whole.value, row(id).efficiency.atHover.value]).toEqual([id, 1, 1]);
    }
    expect(row('direct').directionErrorRad).toBeLessThan(1e-6);
    expect(row('pseudo-inverse').directionErrorRad).toBeGreaterThan(0.1);
  });

  it('charges the daisy chain for its uneven load', () => {
    expect(row('least-power').extraPower).toBeLessThan(1e-3);
    expect(row('daisy-chain').extraPower).toBeGreaterThan(0.01);
  });

  it.each(SITUATIONS.filter(([, , , axes]) => axes === 4))('holds only finite numbers on %s', (_, vehicle, failed) => {
    const { allocators } = allocatorTable(vehicle, { failed, samples: 100, chosenOnly: true, choice: { id: 'wls' } });
    expect(JSON.parse(JSON.stringify(allocators))).toEqual(allocators);
  });
});

describe('regions of a regular hexacopter', () => {
  const lever = 0.275;

  it('are the hexagon in which no pseudo-inverse thrust is negative, inside the attainable one', () => {
    const { attainable, delivered } = new RegionProbe(...prepared(hexa, 'pseudo-inverse')).region(hover, 1, 2);
    const apothem = (DU_WEIGHT * lever) / 2;
    expectNear(polygonArea(delivered) / (2 * Math.sqrt(3) * apothem ** 2), 1, 0.005);
    const exact = new RegionProbe(...prepared(hexa, 'wls')).region(hover, 1, 2);
    expectNear(polygonArea(exact.delivered) / polygonArea(attainable), 1, 1e-9);
    expect(polygonArea(attainable)).toBeGreaterThan(1.3 * polygonArea(delivered));
  });

  it('are found away from zero after a failure, and are empty past full thrust', () => {
    const probe = new RegionProbe(...prepared(hexa, 'wls', { health: healthWithout(hexa, [0]) }));
    const { attainable, delivered } = probe.region(hover, 1, 2);
    expect(Math.max(...attainable.map(([, pitch]) => pitch))).toBeLessThan(1e-6);
    expectNear(polygonArea(delivered) / polygonArea(attainable), 1, 1e-9);
    expect(probe.region([40, 0, 0, 0], 1, 2)).toEqual({ attainable: [], delivered: [] });
  });

  it('have no roll authority at all, not a rounding error, with a rotor of a regular hexacopter out', () => {
    const vehicle = resolveVehicle(parseDesign(camera));
    const setup = completeSetup(vehicle, { health: healthWithout(vehicle, [0]) });
    const points = new RegionProbe(vehicle, setup, prepareAllocator(vehicle, { id: 'wls' }, setup)).authority(1);
    expect(new Set(points.flatMap(({ attainable, delivered }) => [attainable, delivered]))).toEqual(new Set([0, null]));
  });

  it('have the pitch authority that Ducard and Hua derive', () => {
    const full = 6 * 6.125;
    for (const point of new RegionProbe(...prepared(hexa, 'pseudo-inverse')).authority(2).slice(1, -1)) {
      const room = Math.min(point.thrustN, full - point.thrustN);
      expectNear(
        [point.attainable, point.delivered],
        [0.75 * lever * Math.min(room, full / 3), (lever * room) / 2],
        5e-3,
      );
    }
  });
});

it.each([
  ['pseudo-inverse', 1, /Delivered as asked/],
  ['pseudo-inverse', 2.4, /The rotors could make this, but the allocator misses in thrust, pitch and yaw/],
  ['wls', 2.4, /Delivered as asked/],
  ['direct', 3, /beyond the rotors. The allocator gives way in pitch\./],
])('says who is to blame when %s is asked for %f N m of pitch', (id, pitch, verdict) =>
  expect(demandVerdict(tryDemand(...prepared(hexa, id), hover.with(2, pitch)))).toMatch(verdict),
);

describe('the least-power trim', () => {
  it('gains minutes where two motors are poor, and still hovers', () => {
    const rotors = lifter.rotors.map((rotor, index) => ({ ...rotor, propulsor: index < 2 ? 'worn' : rotor.propulsor }));
    const { main } = lifter.propulsors;
    const worn = { ...main, motor: { ...main.motor, resistanceOhm: 4 * main.motor.resistanceOhm } };
    const vehicle = resolveVehicle(parseDesign({ ...lifter, rotors, propulsors: { main, worn } }));
    const { standard, leastPower, saving, minutesGained } = leastPowerTrim(vehicle);
    expectNear(wrenchOf(authorityOf(vehicle), leastPower.thrustsN), [weightOf(vehicle), 0, 0, 0], 1e-6);
    expect(saving).toBeGreaterThan(0);
    expect(leastPower.powerW).toBeLessThan(standard.powerW);
    expectNear(minutesGained / standard.timeMin / saving, 1, 0.3);
  });

  it('is the even share on a regular frame, and absent where there is no hover', () => {
    expectNear(leastPowerTrim(hexa).leastPower.thrustsN, new Array(6).fill(DU_WEIGHT / 6), 1e-6);
    expect(leastPowerTrim(ring('PNPNPN', { maxThrustN: 2 }))).toBeNull();
  });
});

it.each([
  [undefined, ['Weighted least squares', '≥ 99.8 %']],
  [{ id: 'pseudo-inverse' }, ['Pseudo-inverse', '51.5 %']],
  [{ id: 'wca' }, ['WCA does not apply', '–']],
  [{ id: 'best' }, ['Not valid: choose another', '–']],
])("a comparison shows the design's allocator %j", (allocator, texts) => {
  const analyses = new Analyses(ring('PPNNPN', { allocator }));
  expect(ALLOCATOR_ROWS.slice(0, 2).map((row) => row.cell(analyses, 'metric').text)).toEqual(texts);
});

it('words a sampled share so that its interval stays between 0 and 100 %', () => {
  expect(shareText({ value: 0.5, interval: [0.478, 0.522] })).toBe('50.0 ± 2.2 %');
  expect(shareText({ value: 0.007, interval: [0.002, 0.024] })).toBe('0.2–2.4 %');
});
