import { readdirSync, readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { describe, expect, onTestFinished, test } from 'vitest';
import { evaluate } from '../../../src/library/index.ts';
import { readDesignFile } from '../../../src/formats/design-file.ts';
import { VERSION } from '../../../src/service/paths.ts';
import { createService } from '../../../src/service/service.ts';
import { workspace } from '../../support/cli.ts';

const RELEASES = new URL('../../fixtures/releases/', import.meta.url);

test('this version has fixtures: npm run fixtures', () => {
  expect(readdirSync(RELEASES)).toContain(VERSION);
});

describe.each(readdirSync(RELEASES))('what release %s stored', (release) => {
  const bytesOf = (name) => readFileSync(new URL(`${release}/${name}`, RELEASES));
  const { verdicts, migrations, answers } = JSON.parse(gunzipSync(bytesOf('expected.json.gz')));

  test.each(Object.entries(verdicts))('%s opens whole', (name, summary) => {
    const design = readDesignFile(`${bytesOf(name)}`);
    expect(design).toMatchObject(JSON.parse(bytesOf(name)));
    expect(evaluate(design).summary).toBe(summary);
  });

  test('the database opens whole', async () => {
    const { write, path } = workspace();
    const service = createService({ databaseFile: path(write('old.db', gunzipSync(bytesOf('rotorsmith.db.gz')))) });
    onTestFinished(() => service.close());
    for (const { name, input, result } of answers)
      expect(await service.callByName(name, input), name).toMatchObject(result);
  });

  test('its migrations have not been edited', () => {
    for (const [name, sql] of Object.entries(migrations))
      expect(readFileSync(new URL(`../../../db/migrations/${name}`, import.meta.url), 'utf8')).toBe(sql);
  });
});
