import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { radians } from '../../../src/core/math/scalar.ts';
import { FRAMES } from '../../../src/core/structure/frames/registry.ts';
import { ring, rotorsAt, stacked } from '../../../src/core/structure/frames/template.ts';
import { tiltRotors } from '../../../src/core/structure/tilt-pattern.ts';
import { allowedParts } from '../../../src/core/studies/search/allowed-parts.ts';
import { SEARCHABLE_FRAMES } from '../../../src/core/studies/search/brief.ts';
import { EqualShares } from '../../../src/core/studies/search/screening/equal-shares.ts';
import { FrameGeometry } from '../../../src/core/studies/search/screening/frame-geometry.ts';
import { EVERYTHING, Searcher } from '../../../src/core/studies/search/searcher.ts';
import { Shortlist } from '../../../src/core/studies/search/shortlist.ts';
import { scoreEverything } from './score-everything.ts';
import { briefWith, smallCatalogue } from './small-catalogue.ts';

/** Each breaks another assumption of the short cut. */
const ADDED = {
  penta: ring('PNPNP', 0),
  canted: tiltRotors(ring('PNPNPN', 0), { cant: radians(15), dihedral: 0 }),
  'half-coaxial': [...rotorsAt('PN', [0, 180]), ...stacked(rotorsAt('PN', [90, 270]))],
  skewed: rotorsAt('NPNP', [30, 140, 210, 320]),
};
const registered = FRAMES.length;
beforeAll(
  () => void FRAMES.push(...Object.entries(ADDED).map(([id, rotors]) => ({ id, name: id, family: 'flat', rotors }))),
);
afterAll(() => void FRAMES.splice(registered));

const briefFor = (frame, fields) => ({
  ...briefWith({
    minHoverTimeMin: 20,
    cells: [6],
    maxPacksInParallel: 2,
    maxMassKg: 6,
    includeUnusualPairings: true,
    foldNearDuplicates: false,
    ...fields,
  }),
  frames: [frame],
});
const searcherOf = (brief) => new Searcher(brief, allowedParts(brief, smallCatalogue));
const idsOf = (finalists) => finalists.map(({ id }) => id);

it('the full model bears out the short cut on every built-in frame, and on none of the odd ones', () => {
  const unequal = [...idsOf(SEARCHABLE_FRAMES), ...Object.keys(ADDED)].filter(
    (id) => !new FrameGeometry(id, 1).sharesEqually,
  );
  expect(unequal).toEqual(Object.keys(ADDED));
});

describe('a search on a new frame equals evaluating every candidate', () => {
  it.each([
    ['penta', {}],
    ['penta', { survive: { verdict: 'no-yaw' }, minHoverTimeMin: 12 }],
    ['canted', {}],
    ['half-coaxial', { minHoverTimeMin: 15 }],
    ['skewed', {}],
  ])('%s %j', (frame, fields) => {
    const brief = briefFor(frame, fields);
    const { feasible } = scoreEverything(brief, smallCatalogue);
    const searcher = searcherOf(brief);
    const found = searcher.search(EVERYTHING, 5, null);
    expect(feasible.length).toBeGreaterThan(5);
    expect(found.feasible).toBe(feasible.length);
    const best = feasible.toSorted((a, b) => b.scores.doc - a.scores.doc).slice(0, 5);
    expect(idsOf(new Shortlist(brief, 5, found.findings).ranked)).toEqual(idsOf(best));
    expect(searcher.nearest('mass').scores.massKg).toBeCloseTo(Math.min(...feasible.map(({ massKg }) => massKg)), 9);
  });
});

it('a pentacopter that would hover long enough only on equal shares is out', () => {
  const all = (minHoverTimeMin) =>
    searcherOf(briefFor('penta', { minHoverTimeMin, rankBy: 'hoverTime', pareto: [] })).search(EVERYTHING, 1, null);
  const longest = all(20).findings[0].scores.hoverTimeMin;
  expect([all(longest - 0.01).feasible, all(longest + 0.01).feasible]).toEqual([1, 0]);
});

it('no finalist misses the brief, even where the short cut errs', () => {
  const { assess } = EqualShares.prototype;
  const lenient = vi.spyOn(EqualShares.prototype, 'assess').mockImplementation(function (...given) {
    assess.apply(this, given);
    return null;
  });
  const brief = briefFor('quad-x', { rankBy: 'mass', pareto: [] });
  const searcher = searcherOf(brief);
  const finalists = [...searcher.search(EVERYTHING, 200, null).findings, searcher.nearest('mass')];
  const erred = lenient.mock.calls.length;
  lenient.mockRestore();
  const sound = searcher.search(EVERYTHING, 200, null);
  expect(erred).toBeGreaterThan(sound.feasible);
  expect(idsOf(finalists)).toEqual([...idsOf(sound.findings), sound.findings[0].id]);
});
