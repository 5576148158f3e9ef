import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { workspace } from '../support/cli.ts';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const INSTALL_LIMIT_MS = 15 * 60_000;

/** A user's shell: the machine's own Node, and nothing of the npm script that runs this test. */
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle)|^NODE$/.test(name))),
  npm_config_local_prefix: undefined,
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(delimiter),
};
const run = (cwd, command, ...words) => execFileSync(command, words, { cwd, env, encoding: 'utf8', stdio: 'pipe' });

function installInto(folder, source) {
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  run(folder, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', source);
}

async function expectWorkingProduct(folder) {
  const bin = join(folder, 'node_modules/.bin/rotorsmith');
  const exampleFolder = join(folder, 'node_modules/rotorsmith/examples');
  const examples = readdirSync(exampleFolder)
    .filter((name) => name.endsWith('.json'))
    .map((name) => join(exampleFolder, name));
  const reports = JSON.parse(run(folder, bin, 'compare', ...examples, '--json'));
  expect(reports.map(({ controllable }) => controllable)).toEqual(Array(8).fill(true));
  expect(spawnSync(bin, ['evaluate', 'absent.json'], { cwd: folder, env }).status).toBe(2);

  const app = spawn(bin, ['--no-window', '--db', 'own.db'], { cwd: folder, env, stdio: ['ignore', 'pipe', 'inherit'] });
  const ended = once(app, 'exit');
  try {
    let url;
    for await (url of createInterface(app.stdout)) if (url.startsWith('http://')) break;
    const script = /src="\.\/(assets\/[^"]+\.js)"/.exec(await (await fetch(url)).text())[1];
    expect((await fetch(url + script)).status).toBe(200);
    const call = async (name, input) =>
      (await (await fetch(`${url}api/${name}`, { method: 'POST', body: JSON.stringify(input) })).json()).result;
    const { design } = await call('designs.get', { id: 1 });
    expect((await call('design.evaluate', { design })).acai).toBe(reports[0].acai);
  } finally {
    app.kill();
  }
  expect(await ended).toEqual([0, null]);
}

function expectTypedLibrary(folder) {
  const program = `
    import { evaluate, InputError, parseDesign, type Report } from 'rotorsmith';
    const report: Report = evaluate(parseDesign(${readFileSync(join(ROOT, 'examples/5-cinema-octo.json'))}), { steps: 8 });
    // @ts-expect-error The types are real, and not "any".
    const wrong: string = report.acai;
    let refused = false;
    try { parseDesign({}); } catch (error) { refused = error instanceof InputError; }
    console.log(report.doc.steps, report.failures[0].verdict, refused);`;
  writeFileSync(join(folder, 'use.ts'), program);
  const compiler = join(ROOT, 'node_modules/@typescript/native/bin/tsc');
  run(folder, process.execPath, compiler, '--strict', '--module', 'nodenext', 'use.ts');
  expect(run(folder, 'node', 'use.js').trim()).toBe('8 full true');
  const schema = run(folder, 'node', '-p', "require('rotorsmith/design.schema.json').required.join()");
  expect(schema.trim()).toBe('format,version,name,propulsors,rotors');
}

/** The build needs none of these, and unpacking them would take most of this test's time. */
const CHECKING_TOOLS =
  /electron-builder|eslint|prettier|playwright|vitest|cruiser|svelte-check|exceljs|axe-core|^typescript$/;

/** A repository of the files as they are now, committed or not. npm builds and packs it as it does for a registry. */
function gitSource(folder) {
  for (const file of run(ROOT, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0'))
    if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(folder, file));
  const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  const buildTools = Object.entries(manifest.devDependencies).filter(([name]) => !CHECKING_TOOLS.test(name));
  writeFileSync(
    join(folder, 'package.json'),
    JSON.stringify({ ...manifest, devDependencies: Object.fromEntries(buildTools) }),
  );
  const git = (...words) => run(folder, 'git', '-c', 'user.name=Test', '-c', 'user.email=', ...words);
  git('init');
  git('add', '.');
  git('commit', '--no-gpg-sign', '-m', 'Test');
  return `git+${pathToFileURL(folder)}`;
}

function packedSource(folder) {
  mkdirSync(folder);
  run(ROOT, 'npm', 'pack', '--pack-destination', folder);
  return join(folder, readdirSync(folder)[0]);
}

test(
  'an install builds itself, runs, serves the app and offers a typed library',
  { timeout: INSTALL_LIMIT_MS },
  async () => {
    const { path } = workspace();
    const source = existsSync(join(ROOT, '.git')) ? gitSource : packedSource;
    installInto(path('user'), source(path('source')));
    expect(['zod', 'hono', 'commander'].filter((name) => existsSync(path(`user/node_modules/${name}`)))).toEqual([]);
    await expectWorkingProduct(path('user'));
    expectTypedLibrary(path('user'));
  },
);
