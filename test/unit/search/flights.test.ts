import { describe, expect, it } from 'vitest';
import { Analyses } from '../../../src/core/design/metrics/analyses.ts';
import { checkRequirements } from '../../../src/core/design/requirements.ts';
import { profileFor, tryProfile } from '../../../src/core/flight/index.ts';
import { profileOf } from '../../../src/core/studies/search/mission.ts';
import { conceded } from '../../../src/core/studies/search/nearest-miss.ts';
import { resolveVehicle } from '../../../src/core/vehicle/vehicle.ts';
import { designOf } from '../../../src/present/search/choice.ts';
import { missInWords } from '../../../src/present/search/wording.ts';
import { scoreEverything } from './score-everything.ts';
import { briefWith, catalogueWithCells as catalogue, searchRun } from './small-catalogue.ts';

const COMMON = {
  includeUnusualPairings: true,
  foldNearDuplicates: false,
  cells: [6],
  maxMassKg: 7,
  minHoverTimeMin: 0,
};
const TOP = 5;
const MERITS = {
  range: ({ trial }) => trial.rangeM(),
  radius: ({ trial }) => trial.radiusM(),
  energyPerKgKm: ({ trial }) => -trial.energyPerKgKmJ,
  mass: ({ massKg }) => -massKg,
};

const CASES = {
  'a delivery in wind': {
    frames: ['quad-x'],
    profile: profileFor({ id: 'delivery', distanceM: 5000, cargoKg: 0.8 }, { windMS: 6, reserveS: 120 }),
  },
  'a radius with a rotor out': { frames: ['x8'], minRadiusM: 4000, survive: {} },
  'a one-way flight that sprays': {
    frames: ['quad-x'],
    minRangeM: 9000,
    profile: {
      segments: [
        { kind: 'cruise', distanceM: 2000, speedMS: 10 },
        { kind: 'spray', distanceM: 1000, speedMS: 5, massKg: 0.6 },
      ],
    },
  },
};

describe.each(Object.entries(CASES))('with %s, the search equals flying every candidate', (_, fields) => {
  const briefFor = (more) => briefWith({ ...COMMON, ...fields, ...more });
  let remembered;
  function everything() {
    const brief = briefFor({});
    const hovering = scoreEverything(brief, catalogue).feasible;
    const flying = hovering
      .map((it) => ({ ...it, trial: tryProfile(it.vehicle, profileOf(brief), !!brief.survive) }))
      .filter(({ trial }) => trial.flies)
      .filter(({ trial }) => trial.rangeM() >= (brief.minRangeM ?? 0) && trial.radiusM() >= (brief.minRadiusM ?? 0));
    return { hovering, flying };
  }

  it.each(Object.keys(MERITS))('ranked by %s', async (rankBy) => {
    const { hovering, flying } = (remembered ??= everything());
    expect(flying.length).toBeGreaterThan(TOP);
    expect(flying.length).toBeLessThan(hovering.length);
    const { brief, parts, ranked, feasible } = await searchRun(briefFor({ rankBy }), { catalogue, top: TOP }).run();
    const merits = new Map(flying.map((it) => [it.id, MERITS[rankBy](it)]));
    expect(ranked.map(({ id }) => merits.get(id))).toEqual([...merits.values()].sort((a, b) => b - a).slice(0, TOP));
    expect(feasible).toBeGreaterThanOrEqual(flying.length);
    const checks = checkRequirements(new Analyses(resolveVehicle(designOf(brief, parts, ranked[0]))));
    expect(checks.filter(({ met }) => !met)).toEqual([]);
  });
});

it.each([
  [{ minRadiusM: 90_000 }, /^Accept a radius of [\d.]+ km instead of 90/],
  [
    { profile: profileFor({ id: 'delivery', distanceM: 60_000, cargoKg: 0.5 }) },
    /^Accept a flight of [\d.]+ km instead of 120/,
  ],
])('a flight that is too long has a nearest miss, which can be accepted', async (fields, words) => {
  const brief = briefWith({ ...COMMON, frames: ['quad-x'], ...fields });
  const { feasible, removed, considered, misses } = await searchRun(brief, { catalogue }).run();
  expect([feasible, Object.values(removed).reduce((a, b) => a + b)]).toEqual([0, considered]);
  const miss = misses.find(({ concession }) => concession === 'mission');
  expect(missInWords(brief, miss)).toMatch(words);
  const { ranked } = await searchRun(conceded(brief, 'mission', miss.finding.scores), { catalogue }).run();
  expect(ranked.map(({ id }) => id)).toContain(miss.finding.id);
});

describe('a brief with a flight', () => {
  const profile = profileFor({ id: 'delivery', cargoKg: 2 });

  it('carries its cargo, and asks for no hover time, unless it says otherwise', () => {
    const brief = briefWith({ profile, payloadKg: undefined, minHoverTimeMin: undefined });
    expect([brief.payloadKg, brief.minHoverTimeMin]).toEqual([2, 0]);
    expect(briefWith({ minHoverTimeMin: undefined }).minHoverTimeMin).toBe(15);
  });

  it.each([
    [{ profile }, 'payloadKg: must be at least the 2 kg that the profile drops'],
    [{ payloadKg: 0, rankBy: 'energyPerKgKm' }, 'rankBy: energy for each kilogram and kilometre needs a payload'],
    [{ profile: { segments: [{ kind: 'hover', timeS: 60 }] }, rankBy: 'range' }, 'profile: needs a cruise'],
    [{ profile: { segments: [{ kind: 'glide' }] } }, 'not "glide"'],
  ])('is refused by name where it makes no sense', (fields, words) => {
    expect(() => briefWith(fields)).toThrow(words);
  });
});
