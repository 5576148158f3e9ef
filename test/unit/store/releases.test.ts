import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { gunzipSync } from 'node:zlib';
import { describe, expect, onTestFinished, test } from 'vitest';
import { evaluate } from '../../../src/library/index.ts';
import { readDesignFile } from '../../../src/formats/design-file.ts';
import { VERSION } from '../../../src/service/paths.ts';
import { createService } from '../../../src/service/service.ts';
import { workspace } from '../../support/cli.ts';
import { lostKeys } from '../../support/lost-keys.ts';

const RELEASES = new URL('../../fixtures/releases/', import.meta.url);

test('this version has fixtures: npm run fixtures', () => {
  expect(readdirSync(RELEASES)).toContain(VERSION);
});

test('a key that is gone, or holds another type, is found', () => {
  const before = { a: [{ b: 1, c: 'x' }, { d: [2] }], e: { f: 1 }, g: [{ h: 1 }], i: null };
  expect(lostKeys(before, { a: [{ b: 5, c: 'y', d: [], more: 1 }], e: null, g: [], i: 3 })).toEqual([]);
  expect(lostKeys(before, { a: [{ b: '1', d: ['2'] }], e: {}, g: {} })).toEqual([
    '.a[].b',
    '.a[].c',
    '.a[].d[]',
    '.e.f',
    '.g',
    '.i',
  ]);
});

/** Built-in parts may be corrected. All else in an answer is what the user stored. */
const storedPartOf = ({ name, result }) => (name === 'runs.get' ? { run: result.run, motor: result.motor } : result);

/** The figures that the definitions fix, once the thrusts, the mass and the inertia are given. */
const scoresOf = ({ acai, controllable, doc, efficiency, failures }, figure = (value) => value) => ({
  acai: figure(acai),
  controllable,
  doc: figure(doc.value),
  efficiency: [efficiency.whole, efficiency.atHover].map((value) => figure(value)),
  failures: failures.map((failure) => [failure.rotors, failure.verdict, figure(failure.acai)]),
});

describe.each(readdirSync(RELEASES))('what release %s stored', (release) => {
  const pathOf = (name) => fileURLToPath(new URL(`${release}/${name}`, RELEASES));
  const unpacked = (name) => gunzipSync(readFileSync(pathOf(name)));
  const { migrations, answers } = JSON.parse(unpacked('expected.json.gz'));
  const { commands, ideal } = JSON.parse(unpacked('results.json.gz'));

  test.each(readdirSync(pathOf('')).filter((name) => name.endsWith('.design.json')))('%s opens whole', (name) => {
    const text = readFileSync(pathOf(name), 'utf8');
    expect(readDesignFile(text)).toMatchObject(JSON.parse(text));
  });

  test('the database opens whole', async () => {
    const { write, path } = workspace();
    const service = createService({ databaseFile: path(write('old.db', unpacked('rotorsmith.db.gz'))) });
    onTestFinished(() => service.close());
    for (const answer of answers) {
      const result = await service.callByName(answer.name, answer.input);
      expect(result, answer.name).toMatchObject(storedPartOf(answer));
      expect(lostKeys(answer.result, result), answer.name).toEqual([]);
    }
  });

  test.each(commands)('$words.0 keeps its keys', ({ words, result }) => {
    const now = workspace().json(...words.map((word) => (word.endsWith('.json') ? pathOf(word) : word)));
    expect(lostKeys(result, now)).toEqual([]);
  });

  test.each(ideal)('$design.name keeps its scores with ideal propulsors', ({ design, reports: [report] }) => {
    const near = (value) => (value === null ? null : expect.closeTo(value, 8));
    expect(scoresOf(evaluate(design))).toEqual(scoresOf(report, near));
  });

  test('its migrations have not been edited', () => {
    for (const [name, sql] of Object.entries(migrations))
      expect(readFileSync(new URL(`../../../db/migrations/${name}`, import.meta.url), 'utf8')).toBe(sql);
  });
});
