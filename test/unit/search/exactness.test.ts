import { describe, expect, it } from 'vitest';
import { range } from '../../../src/core/math/scalar.ts';
import { frontOn } from '../../../src/core/studies/search/shortlist.ts';
import { scoreEverything } from './score-everything.ts';
import { briefWith, catalogueWithCells, searchRun, smallCatalogue } from './small-catalogue.ts';

const SENSES = { doc: 1, worstAcai: 1, efficiency: 1, hoverTime: 1, mass: -1, size: -1, price: -1 };
const RANKINGS = [...Object.keys(SENSES), { doc: 1, hoverTime: 2, mass: 1 }, { worstAcai: 1, price: 3 }];
const TOP = 10;

const higherIsBetter = (scores, axis) => Math.fround(SENSES[axis] * scores[axis]);

function inRankOrder(candidates, rankBy) {
  const merit = ({ scores }) =>
    typeof rankBy === 'string'
      ? higherIsBetter(scores, rankBy)
      : Object.entries(rankBy).reduce(
          (product, [axis, weight]) => product * Math.max(scores[axis], 1e-6) ** (SENSES[axis] * weight),
          1,
        );
  const by = (axis, a, b) => higherIsBetter(b.scores, axis) - higherIsBetter(a.scores, axis);
  return candidates.toSorted(
    (a, b) => merit(b) - merit(a) || by('hoverTime', a, b) || by('mass', a, b) || (a.id < b.id ? -1 : 1),
  );
}

const idsOf = (findings) => findings.map(({ id }) => id);
const EVERY_PAIRING = {
  includeUnusualPairings: true,
  testedPairsOnly: false,
  foldNearDuplicates: false,
  maxPacksInParallel: 2,
};
const fewerParts = {
  ...smallCatalogue,
  motors: smallCatalogue.motors.slice(-4),
  propellers: smallCatalogue.propellers.slice(1),
};

const CASES = [
  [
    'flat and coaxial frames',
    smallCatalogue,
    { frames: ['quad-deadcat', 'hexa-x-ppnnpn', 'x8'], cells: [4, 6], maxMassKg: 6, maxDiameterM: 1.3, budget: 480 },
  ],
  [
    'a failure in thin air',
    smallCatalogue,
    {
      frames: ['quad-x', 'y6', 'octo-x'],
      cells: [6],
      maxMassKg: 7,
      minHoverTimeMin: 10,
      survive: { verdict: 'no-yaw' },
      environment: { altitudeM: 2500 },
      operation: { accessoryPowerW: 20 },
      analysis: { recoveryTimeS: 0.3, steps: 8 },
    },
  ],
  [
    'full control after a failure',
    smallCatalogue,
    {
      frames: ['hexa-x', 'x8'],
      cells: [6],
      maxMassKg: 7,
      minHoverTimeMin: 8,
      minThrustToWeight: 1.6,
      survive: { thrustMargin: 0.5 },
    },
  ],
  [
    'a capped throttle and an aged pack',
    smallCatalogue,
    {
      frames: ['quad-x', 'y6'],
      cells: [6],
      maxMassKg: 6,
      minHoverTimeMin: 8,
      minThrustToWeight: 1.5,
      operation: { maxThrottle: 0.8, batteryHealth: 0.8 },
    },
  ],
  [
    'packs from cells, equipment and a cap allowed',
    catalogueWithCells,
    {
      frames: ['quad-x'],
      cells: [6],
      maxMassKg: 5.5,
      minHoverTimeMin: 12,
      minThrustToWeight: 1.6,
      allowThrottleCap: true,
      equipment: [{ role: 'controller', massKg: 0.08, powerW: 5, count: 2, price: 30 }],
    },
  ],
  [
    'two kinds of propulsor at a fixed mass',
    fewerParts,
    {
      frames: ['quad-central-coaxial'],
      cells: [6],
      maxPacksInParallel: 1,
      allUpMassKg: 4,
      minHoverTimeMin: 8,
      minThrustToWeight: 1.7,
    },
  ],
];

describe.each(CASES)('with %s, the pruned search equals scoring every candidate', (_name, catalogue, fields) => {
  const briefFor = (more) => briefWith({ ...EVERY_PAIRING, ...fields, ...more });
  let remembered;
  const everything = () => (remembered ??= scoreEverything(briefFor({}), catalogue));

  it.each(RANKINGS)('ranked by %j', async (rankBy) => {
    const { considered, feasible } = everything();
    expect(feasible.length).toBeGreaterThan(2 * TOP);
    expect(feasible.length).toBeLessThan(considered / 2);
    // With no front to keep, the bounds prune the most.
    const outcome = await searchRun(briefFor({ rankBy, pareto: [] }), { catalogue }).run();
    expect([outcome.considered, outcome.feasible]).toEqual([considered, feasible.length]);
    expect(Object.values(outcome.removed).reduce((a, b) => a + b)).toBe(considered - feasible.length);
    expect(idsOf(outcome.ranked)).toEqual(idsOf(inRankOrder(feasible, rankBy).slice(0, TOP)));
  });

  it('on the Pareto front of every two axes', async () => {
    const axes = Object.keys(SENSES);
    const { front } = await searchRun(briefFor({ pareto: axes }), { catalogue }).run();
    const ranked = inRankOrder(everything().feasible, 'doc');
    for (const pair of axes.flatMap((x, index) => axes.slice(0, index).map((y) => [x, y]))) {
      const gains = (a, b) => pair.map((axis) => higherIsBetter(a.scores, axis) - higherIsBetter(b.scores, axis));
      const unbeaten = ranked.filter((one, place) =>
        ranked.every(
          (other, k) =>
            gains(other, one).some((gain) => gain < 0) || (gains(other, one).every((gain) => gain === 0) && k >= place),
        ),
      );
      expect(idsOf(frontOn(front, ...pair)).sort(), pair.join()).toEqual(idsOf(unbeaten).sort());
    }
  });

  it('with near-duplicates folded', async () => {
    const line = (id) => catalogue.motors.find((motor) => motor.id === id).model.replace(/ \d+KV$/, '');
    const families = Map.groupBy(inRankOrder(everything().feasible, 'doc'), ({ choice }) =>
      [choice.frame, ...choice.propulsors.map(({ motor }) => line(motor))].join(),
    );
    const { ranked } = await searchRun(briefFor({ foldNearDuplicates: true }), { catalogue }).run();
    expect(idsOf(ranked)).toEqual([...families.values()].map(([best]) => best.id).slice(0, TOP));
  });
});

describe('dealing out a search', () => {
  const fields = { frames: ['quad-x', 'hexa-x', 'x8'], includeUnusualPairings: true, massAllowance: 1 };

  it.each(RANKINGS)('gives one outcome for any number of workers or shards, ranked by %j', async (rankBy) => {
    const brief = briefWith({ ...fields, rankBy, pareto: ['doc', 'hoverTime', 'mass'] });
    const whole = await searchRun(brief).run();
    expect(whole.ranked).toHaveLength(TOP);
    expect(await searchRun(brief, { workers: 5 }).run()).toEqual(whole);
    // More shards than motors leaves some of them empty.
    for (const count of [3, 9]) {
      const files = [];
      for (const index of range(count)) {
        const [run, shard] = [searchRun(brief, { workers: 2 }), { number: count - index, of: count }];
        const outcome = await run.run(shard);
        files.push({
          ...outcome,
          results: outcome.ranked,
          shard: { ...shard, top: TOP, fingerprint: run.fingerprint },
        });
      }
      expect(await searchRun(brief).merge(JSON.parse(JSON.stringify(files)))).toEqual(whole);
    }
  });

  it('keeps within the mass allowance of the lightest candidate when the brief has no mass limit', async () => {
    const brief = briefWith({ ...EVERY_PAIRING, frames: ['quad-x'], massAllowance: 0.2 });
    const { feasible } = scoreEverything(brief, smallCatalogue);
    const { massCapKg, ranked } = await searchRun(brief).run();
    expect(massCapKg / Math.min(...feasible.map(({ massKg }) => massKg))).toBeCloseTo(1.2, 2);
    const allowed = feasible.filter(({ massKg }) => massKg <= massCapKg);
    expect(allowed.length).toBeLessThan(feasible.length);
    expect(idsOf(ranked)).toEqual(idsOf(inRankOrder(allowed, 'doc').slice(0, TOP)));
  });
});
