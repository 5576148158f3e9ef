import { describe, expect, it } from 'vitest';
import { evaluateVehicle } from '../../../src/core/design/evaluate.ts';
import { INCH } from '../../../src/core/math/index.ts';
import { allowedParts } from '../../../src/core/studies/search/allowed-parts.ts';
import { batteryOf, packChoices, packCount } from '../../../src/core/studies/search/packs.ts';
import { escFor, escsInOrder } from '../../../src/core/studies/search/screening/esc-choice.ts';
import { Shortlist } from '../../../src/core/studies/search/shortlist.ts';
import { resolveVehicle } from '../../../src/core/vehicle/vehicle.ts';
import { describeChoice, designOf } from '../../../src/present/search/choice.ts';
import { JOB_BRIEFS } from '../../../src/present/search/jobs.ts';
import { shoppingList } from '../../../src/present/search/wording.ts';
import { briefWith, searchRun, smallCatalogue, wholeCatalogue } from './small-catalogue.ts';

const allowed = (fields) => allowedParts(briefWith(fields), wholeCatalogue).parts;
const idsOf = (entries) => entries.map(({ id }) => id);

describe('packs', () => {
  const mostJoined = (fields) => {
    const parts = allowed(fields);
    return Math.max(...packChoices(briefWith(fields), parts).map((choice) => packCount(batteryOf(parts, choice))));
  };

  it('number at most 2 under 5 kg and 4 above, unless the brief says otherwise', () => {
    const briefs = [{ maxMassKg: 4.9 }, {}, { maxPacks: 1 }, { maxPacks: 6 }, { maxPacksInParallel: 5 }];
    expect(briefs.map(mostJoined)).toEqual([2, 4, 1, 6, 10]);
  });

  it('are built from the best cylindrical cells, unless the brief names others or none', () => {
    expect(idsOf(allowed({}).cells)).toContain('molicel-inr21700-p50b');
    expect(idsOf(allowed({}).cells)).not.toContain('molicel-inr21700-p42a');
    expect(idsOf(allowed({}).cells)).not.toContain('amprius-sa08');
    expect(idsOf(allowed({ batteries: { ids: ['amprius-sa08'] } }).cells)).toEqual(['amprius-sa08']);
    expect(allowed({ packsFromCells: false }).cells).toEqual([]);
    expect(allowed({ batteries: { makers: ['Tattu'] } }).cells).toEqual([]);
  });

  it('say how they are wired', () => {
    const wiring = (id, series, parallel) =>
      describeChoice(wholeCatalogue, { frame: 'quad-x', propulsors: [], battery: { id, series, parallel } }).battery;
    expect(wiring('molicel-inr21700-p50b', 6, 2)).toEqual({
      summary: '6S 10 Ah Li-ion',
      packs: expect.stringMatching(/^12 × Molicel .*, built into one 6S2P pack$/),
    });
    expect(wiring('tattu-plus-16000mah-6s-15c', 2, 1).packs).toMatch(/^2 × Tattu .*, in series$/);
    expect(wiring('tattu-plus-16000mah-6s-15c', 2, 2).packs).toMatch(/, 2 in series and 2 in parallel$/);
  });
});

describe('the ESC', () => {
  const escs = escsInOrder(allowed({}).escs, false);
  const chosen = (inches, takesOneBoard = false) =>
    escFor(escs, { currentA: 30, diameterM: inches * INCH, takesOneBoard });

  it('is never an aeroplane’s, unless the brief allows those', () => {
    expect(escs.filter(({ type }) => type === 'aeroplane')).toEqual([]);
    expect(idsOf(allowed({ includeAeroplaneParts: true }).escs)).toContain('yge-40');
  });

  it('is a board in the middle of a small frame, and has a heat sink on a large one', () => {
    expect(chosen(4, true).type).toBe('aio');
    expect([chosen(5).type, chosen(5).channels]).toEqual([undefined, 4]);
    expect(chosen(22).channels).toBeUndefined();
    expect(chosen(22).massKg).toBeGreaterThan(0.02);
  });
});

describe('a part of unknown mass', () => {
  it('gives way to its like, and stays where it has none', () => {
    const { motors, batteries } = allowed({});
    expect(idsOf(motors)).toContain('hobbywing-xrotor-3115-kv900');
    expect(idsOf(motors)).not.toContain('mad-bsc3115-kv900');
    expect(idsOf(batteries)).not.toContain('generic-22000mah-12s-20c-lipo');
    expect(idsOf(batteries)).toContain('generic-22000mah-14s-20c-lipo');
  });

  it('loses a tie', () => {
    const item = (id, scores) => ({ id, family: id, scores: { diameterM: 1, massKg: 2, payloadKg: 1, ...scores } });
    const items = [item('guessed', { hoverTimeMin: 20, guessedMasses: 1 }), item('known', { hoverTimeMin: 19 })];
    expect(idsOf(new Shortlist(briefWith({ rankBy: 'size', pareto: [] }), 2, items).ranked)).toEqual([
      'known',
      'guessed',
    ]);
  });
});

it('a throttle cap, where allowed, saves a drive that would pass a limit', async () => {
  const fields = {
    frames: ['quad-x'],
    cells: [6],
    maxMassKg: 6,
    minHoverTimeMin: 5,
    motors: { ids: ['t-motor-mn4014-kv400'] },
  };
  const propeller = smallCatalogue.propellers.find(({ id }) => id === 't-motor-p15x5');
  const catalogue = {
    ...smallCatalogue,
    propellers: [{ ...propeller, figures: { ...propeller.figures, maxRpm: 6500 } }],
  };
  const search = (more) =>
    searchRun(briefWith({ ...fields, includeUnusualPairings: true, ...more }), { catalogue }).run();
  expect((await search({})).ranked).toEqual([]);
  const { brief, parts, ranked } = await search({ allowThrottleCap: true });
  const design = designOf(brief, parts, ranked[0]);
  expect(design.operation.maxThrottle).toBeLessThan(1);
  expect(evaluateVehicle(resolveVehicle(design)).warnings.filter(({ code }) => code === 'propeller-overspeed')).toEqual(
    [],
  );
  expect(Object.fromEntries(shoppingList(describeChoice(parts, ranked[0].choice), design))).toMatchObject({
    Frame: expect.stringContaining('wheelbase'),
    Throttle: expect.stringContaining('Capped at'),
  });
});

it('the equipment of each kind of job is the catalogue’s', () => {
  const listed = JOB_BRIEFS.flatMap(({ equipment = [] }) => equipment);
  expect(listed.length).toBeGreaterThan(0);
  for (const { id, role, massKg } of listed)
    expect(wholeCatalogue.equipment.find((entry) => entry.id === id).figures).toMatchObject({ role, massKg });
});
