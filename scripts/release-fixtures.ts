// Keeps what this version stores, for the test that later versions open it: a database, design files, and what the
// service and the command line answer about them.
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { EXAMPLE_WAYPOINTS } from '../src/core/flight/index.ts';
import { designFileText, withFrame, type Design } from '../src/core/design/index.ts';
import { readDesignFile } from '../src/formats/design-file.ts';
import { VERSION } from '../src/service/paths.ts';
import { createService } from '../src/service/service.ts';
import { writeReleaseResults } from './release-results.ts';

const folder = `test/fixtures/releases/${VERSION}`;
if (existsSync(folder))
  throw new Error(`${folder} exists. A release's fixtures are never rewritten: raise the version.`);
mkdirSync(folder, { recursive: true });

const example = readDesignFile(readFileSync('examples/3-camera-hexa.json', 'utf8'));
const ideal = { kind: 'ideal', maxThrustN: 20, torqueRatioM: 0.02, timeConstantS: 0.05 } as const;
const designs: Record<string, Design> = {
  'every-section': {
    ...example,
    name: 'Every "section" – ½',
    assumptions: ['The mass is assumed.'],
    centreOfMassM: [0.01, 0, 0.02],
    environment: { altitudeM: 1200, temperatureC: 30 },
    analysis: { recoveryTimeS: 0.2, stateScales: { yaw: 2 }, failureGroups: [{ name: 'Board', rotors: [1, 4] }] },
    allocator: { id: 'px4', options: { method: 'pseudo-inverse' } },
    autopilot: { firmware: 'ardupilot', mixer: 'ninv', numbering: { px4: 'firmware' } },
    tuning: { aggressiveness: 0.3, loopRateHz: 400 },
    mission: { waypoints: EXAMPLE_WAYPOINTS, speedMS: 4 },
  },
  ...Object.fromEntries(
    ['tricopter', 'omnicopter', 'quad-central-coaxial'].map((frame) => [
      frame,
      withFrame({ ...example, name: frame, propulsors: { main: ideal }, battery: undefined }, frame),
    ]),
  ),
};

const scratch = mkdtempSync(join(tmpdir(), 'rotorsmith-fixtures-'));
const service = createService({ databaseFile: join(scratch, 'rotorsmith.db') });
const { call } = service;
const questions: [name: string, input: object][] = [];

for (const [stem, design] of Object.entries(designs)) {
  writeFileSync(join(folder, `${stem}.design.json`), designFileText(design));
  questions.push(['designs.get', { id: (await call('designs.create', { design })).id }]);
}
await call('designs.setDeleted', { id: 2, deleted: true });
await call('preferences.set', { units: 'imperial', compared: [3, 7] });
const motor = await call('catalogue.save', {
  part: {
    kind: 'motor',
    maker: 'Own',
    model: '2212',
    source: 'A data sheet',
    flags: [],
    figures: { kvRpmPerV: 920, massKg: 0.055 },
  },
});
await call('catalogue.setPrice', { id: motor.id, price: 19.9 });
const log = 'Thrust (N),RPM,Voltage (V),Current (A)\n2,4000,16,1.2\n4,5650,16,3.2\n8,8000,16,9\n';
const { runs } = await call('import.run', {
  file: { name: 'stand.csv', base64: btoa(log) },
  bench: { motor: motor.id, propeller: 'holybro-t1045ii' },
});
const brief = JSON.parse(readFileSync('examples/briefs/freestyle-5-inch.json', 'utf8'));
await call('search.run', { brief, top: 3, save: true });
questions.push(
  ['designs.list', {}],
  ['designs.list', { deleted: true }],
  ['preferences.get', {}],
  ['catalogue.get', { id: motor.id }],
  ['runs.get', { id: runs[0].run.id }],
  ['searches.get', { id: 1 }],
);

const answers = [];
for (const [name, input] of questions) answers.push({ name, input, result: await service.callByName(name, input) });
await service.close();

const migrations = readdirSync('db/migrations').map((name) => [name, readFileSync(`db/migrations/${name}`, 'utf8')]);
const expected = { migrations: Object.fromEntries(migrations), answers };
writeFileSync(join(folder, 'expected.json.gz'), gzipSync(JSON.stringify(expected)));
writeFileSync(join(folder, 'rotorsmith.db.gz'), gzipSync(readFileSync(join(scratch, 'rotorsmith.db'))));
writeReleaseResults('src/cli/main.ts', folder, scratch);
rmSync(scratch, { recursive: true });
