import fc from 'fast-check';
import { expect, test } from 'vitest';
import { PartIndex } from '../../../src/core/parts/part-index.ts';
import { loadBuiltInCatalogue } from '../../../src/store/catalogue-files.ts';

const { motors, propellers, batteries } = loadBuiltInCatalogue();
const NO_EXTRAS = { tested: new Set(), prices: () => new Map() };
const finder = (kind, entries) => {
  const index = new PartIndex(kind, entries);
  return (filter, extras = NO_EXTRAS) => index.find({ kind, ...filter }, extras);
};
const idsOf = (entries) => entries.map(({ id }) => id).sort();

test('filters and orders agree with plain filtering and sorting', () => {
  const find = finder('motor', motors);
  const key = fc.constantFrom('kvRpmPerV', 'massKg', 'resistanceOhm');
  const motor = fc.constantFrom(...motors);
  const agrees = (rangeKey, from, to, sortBy, descending, unflagged) => {
    const [least = 0, most = Infinity] = [from.figures[rangeKey], to.figures[rangeKey]];
    const found = find({ ranges: { [rangeKey]: { least, most } }, sortBy, descending, unflagged });
    const wanted = motors.filter(
      ({ figures, flags }) =>
        figures[rangeKey] >= least && figures[rangeKey] <= most && !(unflagged && flags.length > 0),
    );
    expect(idsOf(found)).toEqual(idsOf(wanted));
    // The sort of an array puts what is undefined last, as the table must.
    const values = wanted.map(({ figures }) => figures[sortBy]).sort((a, b) => (descending ? b - a : a - b));
    expect(found.map(({ figures }) => figures[sortBy])).toEqual(values);
  };
  fc.assert(fc.property(key, motor, motor, key, fc.boolean(), fc.boolean(), agrees), { seed: 1, numRuns: 60 });
});

test('a rating is found however it is typed, and only as a whole', () => {
  const wanted = idsOf(motors.filter(({ maker, figures }) => maker === 'T-Motor' && figures.kvRpmPerV === 400));
  expect(wanted.length).toBeGreaterThan(2);
  for (const text of ['t-motor 400kv', 'KV400 TMotor', 'T-MOTOR 400 kv'])
    expect(idsOf(finder('motor', motors)({ text }))).toEqual(wanted);

  const sixCells = batteries.filter(({ figures }) => figures.cellsInSeries === 6);
  expect(idsOf(finder('battery', batteries)({ text: '6s' }))).toEqual(idsOf(sixCells));
  const found = finder('propeller', propellers)({ text: 'apc 10 × 4,5' });
  expect(new Set(found.map(({ figures }) => `${figures.diameterM} ${figures.pitchM}`))).toEqual(
    new Set(['0.254 0.1143']),
  );
});

test('names sort by their numbers, and parts tested with the partner come first', () => {
  const entries = ['P 10x4', 'P 9x4', 'P 9.5x4'].map((model) => ({ ...propellers[0], id: model, model }));
  const find = finder('propeller', entries);
  expect(find({}).map(({ id }) => id)).toEqual(['P 9x4', 'P 9.5x4', 'P 10x4']);
  expect(find({ partnerId: 'motor' }, { ...NO_EXTRAS, tested: new Set(['P 10x4']) })[0].id).toBe('P 10x4');
});

test('an index that was updated lists what a new one would', () => {
  const index = new PartIndex('motor', motors.slice(1));
  const filters = [{}, { sortBy: 'massKg' }, { text: 'zeta' }].map((filter) => ({ kind: 'motor', ...filter }));
  const listsOf = (of) => filters.map((filter) => of.find(filter, NO_EXTRAS));
  listsOf(index);
  const renamed = { ...motors[5], maker: 'Zeta', figures: { kvRpmPerV: 1, massKg: 9 } };
  index.update(motors[0].id, motors[0]);
  index.update(renamed.id, renamed);
  index.update(motors[9].id);
  expect(listsOf(index)).toEqual(listsOf(new PartIndex('motor', motors.with(5, renamed).toSpliced(9, 1))));
});

test('the packs most like a given one have its cells, and the nearest capacities', () => {
  const found = finder('battery', batteries)({ like: { cellsInSeries: 4, capacityAh: 5 } }).slice(0, 8);
  expect(new Set(found.map(({ figures }) => figures.cellsInSeries))).toEqual(new Set([4]));
  const gaps = found.map(({ figures }) => Math.abs(Math.log(figures.capacityAh / 5)));
  expect(gaps).toEqual([0, ...gaps.slice(1).toSorted((a, b) => a - b)]);
});
