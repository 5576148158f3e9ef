import { describe, expect, it } from 'vitest';
import { warningMessage } from '../../src/present/warnings.ts';
import { clippedMixer } from '../../src/core/allocation/kernels/constant-mixer.ts';
import { linearMixer, weightedInverse } from '../../src/core/mixers/constant-mixer.ts';
import { prepareAllocator, whyNotAllocator } from '../../src/core/allocation/registry.ts';
import { wcaMixer } from '../../src/core/allocation/research/wca.ts';
import { seededRandom, uniform } from '../../src/core/math/random.ts';
import { clamp, range } from '../../src/core/math/scalar.ts';
import { ZonotopeRay } from '../../src/core/math/zonotope-ray.ts';
import { authorityOf } from '../../src/core/vehicle/effectiveness.ts';
import { expectNear, paperProblem, run } from '../support/allocation.ts';
import { reference, ring } from '../support/allocation-vehicles.ts';

describe("Ducard and Hua's hexacopter", () => {
  const mu = 1.55899e-5;
  const hexacopter = {
    arm: 0.277,
    torqueRatio: 2.62212e-7 / mu,
    leastThrust: mu * 209.4395 ** 2,
    greatestThrust: mu * 837.758 ** 2,
  };
  const { arm, torqueRatio, leastThrust, greatestThrust } = hexacopter;
  const row = (entry) => range(6).map((index) => entry((index * Math.PI) / 3, index));
  const B = [
    row(() => 1),
    row((angle) => -arm * Math.sin(angle)),
    row((angle) => arm * Math.cos(angle)),
    row((_, i) => (i % 2 ? torqueRatio : -torqueRatio)),
  ];
  const problem = paperProblem(B, leastThrust, greatestThrust);
  const [least, most] = [6 * leastThrust, 6 * greatestThrust];
  const [T2, T4] = [(2 * least + most) / 3, (least + 2 * most) / 3];
  const wca = (demand, yawReserve = 0) => run(problem, { solve: wcaMixer({ ...hexacopter, yawReserve }) }, demand);
  const pairShares = ({ forces, achieved }) => range(3).map((pair) => (forces[pair] + forces[pair + 3]) / achieved[0]);

  it('has the printed middle thrust and greatest yaw', () => {
    expectNear((least + most) / 2, 34.8, 0.1);
    expectNear(new ZonotopeRay(problem.authority).shoot([0, 0, 0, 1], [(least + most) / 2, 0, 0, 0]), 0.5176, 1e-4);
  });

  it.each([
    [
      [T2, 99, 0, 0],
      [0.05556, 0.47222, 0.47222],
    ],
    [
      [T4, 99, 0, 0],
      [0.48485, 0.25758, 0.25758],
    ],
    [
      [T2, 0, 99, 0],
      [0.47222, 0.26389, 0.26389],
    ],
    [
      [T4, 0, 99, 0],
      [0.25758, 0.37121, 0.37121],
    ],
  ])('shares the thrust as printed for %j', (demand, shares) => expectNear(pairShares(wca(demand)), shares, 1e-5));

  it.each([
    [
      [45, 6, 0, 0],
      [39.377, 4.651, 0, 0],
    ],
    [
      [45, 6, 0, 1.2],
      [36.054, 0.283, -0.163, 0.498],
    ],
    [
      [45, 4, 1, 0.65],
      [39.829, 1.082, -0.187, 0.415],
    ],
  ])('loses thrust under a clipped pseudo-inverse at %j', (demand, wrench) => {
    expectNear(run(problem, clippedMixer(linearMixer(weightedInverse(problem).rows)), demand).achieved, wrench, 1e-3);
  });

  it.each([
    [[45, 6, 0, 0], 0, [0.48331, 0.25834, 0.25834], [45, 4.92144, 0, 0]],
    [[45, 4, 1, 0.65], 0, [0.40733, 0.31839, 0.27428], [45, 4, 1, 0]],
    [[15, 1.5, 1, 0], 0, [0.31787, 0.30229, 0.37983], [15, 1.5, 1, 0]],
    [[55, -1, 1.5, 0], 0, [0.32849, 0.32716, 0.34435], [55, -1, 1.5, 0]],
    [[45, 4, 1, 0.65], 0.05, [0.4133, 0.31769, 0.26901], [45, 3.64068, 0.91017, 0.05521]],
  ])('keeps it under WCA at %j with reserve %f', (demand, reserve, shares, wrench) => {
    const result = wca(demand, reserve * most);
    expectNear([pairShares(result), result.achieved], [shares, wrench], 1e-4);
  });

  it('needs no clipping, and keeps the thrust and the direction of the torque', () => {
    const random = seededRandom(2);
    for (let trial = 0; trial < 1500; trial++) {
      const reserve = [0, 3, 8][trial % 3];
      const demand = [
        uniform(random, 0, 70),
        uniform(random, -6, 6),
        uniform(random, -6, 6),
        uniform(random, -0.2, 0.2),
      ];
      const { forces, unclipped, achieved } = wca(demand, reserve);
      const kept = [
        clamp(demand[0], least + reserve, most - reserve),
        clamp(demand[3], -reserve * torqueRatio, reserve * torqueRatio),
      ];
      expectNear(
        [...unclipped, achieved[0], achieved[3], achieved[1] * demand[2]],
        [...forces, ...kept, achieved[2] * demand[1]],
        1e-9,
      );
    }
  });
});

it.each([
  ['PNPNPN', 0],
  ['NPNPNP', 30],
  ['PNPNPN', 17],
])('WCA reaches the true limit on %s turned by %i degrees', (spins, firstDeg) => {
  const vehicle = ring(spins, { firstDeg });
  const allocator = prepareAllocator(vehicle, { id: 'wca', options: { yawReserve: 0 } });
  const ray = new ZonotopeRay(authorityOf(vehicle));
  const random = seededRandom(4);
  for (let trial = 0; trial < 200; trial++) {
    const [thrust, angle] = [uniform(random, 1, 36), uniform(random, 0, 2 * Math.PI)];
    const reach = ray.shoot([0, Math.cos(angle), Math.sin(angle), 0], [thrust, 0, 0, 0]);
    const { achieved } = allocator.allocate([thrust, 9 * Math.cos(angle), 9 * Math.sin(angle), 0]);
    expectNear(achieved, [thrust, reach * Math.cos(angle), reach * Math.sin(angle), 0], 1e-9);
  }
});

it.each([
  [ring('PNPN'), /has 4 rotors/],
  [ring('PPNNPN'), /opposite ways/],
  [reference('y6'), /regular hexagon/],
  [reference('canted'), /upright/],
  [reference('mixed'), /identical/],
])('WCA says why it does not apply', (vehicle, reason) =>
  expect(warningMessage(whyNotAllocator(vehicle, 'wca'))).toMatch(reason),
);
