import { describe, expect, it } from 'vitest';
import { sampledShare, TestDemands } from '../../src/core/allocation/analysis/test-demands.ts';
import { forEachTile } from '../../src/core/mixers/attainable-volume.ts';
import { allocationEfficiency, mixerEfficiency, unclippedVolume } from '../../src/core/mixers/efficiency.ts';
import { linearMixer, weightedInverse } from '../../src/core/mixers/constant-mixer.ts';
import { bestCorners } from '../../src/core/mixers/corner-inverse.ts';
import { prepareAllocator } from '../../src/core/allocation/registry.ts';
import { parseDesign } from '../../src/core/design/schema.ts';
import { healthWithout } from '../../src/core/vehicle/effectiveness.ts';
import { resolveVehicle } from '../../src/core/vehicle/vehicle.ts';
import { expectNear, paperProblem, ringProblem } from '../support/allocation.ts';
import { reference, ring } from '../support/allocation-vehicles.ts';
import { referenceCases } from '../support/designs.ts';

function groundOf(vehicle, failed, samples) {
  const health = healthWithout(vehicle, failed);
  const ground = new TestDemands(vehicle, health, samples);
  return { ground, prepare: (id) => prepareAllocator(vehicle, { id }, { health }) };
}

describe('the exact efficiency of the pseudo-inverse', () => {
  it.each(referenceCases.map((entry) => [entry.design.name, entry]))('of %s', (_, { design, efficiency }) => {
    const { whole, atHover } = allocationEfficiency(resolveVehicle(parseDesign(design)));
    expectNear([whole ?? -1, atHover ?? -1], [efficiency.whole ?? -1, efficiency.atHover ?? -1], 1e-5);
  });

  it.each([
    ['PNPN', -1, [0.8, 1, 1, 1]],
    ['PNPNPN', -1, [6.2354, 0.5, 1, 0.3017]],
    ['PPNNPN', -1, [5.1962, 0.5153, 0.6481, 0.4258]],
    ['PNPNPNPN', -1, [24.1137, 0.3361, 0.507, 0.2342]],
    ['PPNNPPNN', -1, [21.3823, 0.4274, 0.5685, 0.3198]],
    ['PNPNPN', 0, [2.0785, 0.6667, 0.7, 0.6192]],
    ['PNPNPNPN', 0, [12.0569, 0.3968, 0.4893, 0.3314]],
  ])('of the ring %s without %i', (spins, dead, expected) => {
    const { authority } = ringProblem(spins, { dead });
    const [heavy, light] = [0.5, 0.3].map((load) => mixerEfficiency(authority, load * spins.length));
    expectNear([heavy.volume, heavy.whole, heavy.atHover, light.atHover], expected, 1e-3);
  });

  it("is 2/3 on Kirchengast's rig, as is that of NINV", () => {
    const rows = [
      [0, 1, 0, -1],
      [1, 0, -1, 0],
      [1, -1, 1, -1],
    ];
    const problem = paperProblem(rows, -8, 8);
    let volume = 0;
    forEachTile(problem.authority, (tile) => (volume += tile.volume));
    const plain = unclippedVolume(problem.authority, linearMixer(weightedInverse(problem).rows));
    expectNear([plain / volume, bestCorners(problem.authority).volume / volume], [2 / 3, 2 / 3], 1e-4);
  });
});

describe('sampled efficiency', () => {
  it.each([
    ['PPNNPN', ring('PPNNPN'), []],
    ['an octocopter with a rotor out', ring('PNPNPNPN'), [0]],
    ['unlike rotors', reference('mixed 14'), []],
  ])('finds the exact figure on %s, and the same one every time', (_, vehicle, failed) => {
    const [first, second] = [0, 1].map(() => {
      const { ground, prepare } = groundOf(vehicle, failed, 8000);
      const exact = prepare('pseudo-inverse');
      const opaque = { allocate: (demand) => exact.allocate(demand), reset() {} };
      return { exact: ground.efficiencyOf(exact), sampled: ground.efficiencyOf(opaque) };
    });
    expect(second).toEqual(first);
    for (const key of ['whole', 'atHover']) {
      const { value, interval } = first.exact[key];
      expect(interval).toBeNull();
      // Three standard errors.
      expectNear(first.sampled[key].value, value, 3 * Math.sqrt((value * (1 - value)) / 8000));
    }
  });

  it.each([
    ['redistributed', 'PNPNPN', [], 1, 0.001],
    ['redistributed', 'PPNNPN', [], 0.995, 0.003],
    ['redistributed', 'PPNNPN', [0], 0.997, 0.003],
    ['null-space-augmentation', 'PNPNPN', [], 0.525, 0.012],
    ['null-space-augmentation', 'PNPNPNPN', [], 0.369, 0.012],
  ])('of %s on %s without %j', (id, spins, failed, expected, tolerance) => {
    const { ground, prepare } = groundOf(ring(spins), failed, 20000);
    expectNear(ground.efficiencyOf(prepare(id)).whole.value, expected, tolerance);
  });

  it("has Wilson's interval, as in Newcombe's (1998) examples", () => {
    expectNear(sampledShare(81, 263).interval, [0.2553, 0.3662], 1e-4);
    expectNear(sampledShare(0, 20).interval, [0, 0.1611], 1e-4);
  });
});
