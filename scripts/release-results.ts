import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';

const ELECTRIC = 'every-section.design.json';

const COMMANDS = [
  ...['evaluate', 'performance', 'failures', 'controllability', 'tune', 'mission'].map((name) => [name, ELECTRIC]),
  ['allocators', 'quad-central-coaxial.design.json', '--allocator', 'px4'],
  ['tilt', 'tricopter.design.json'],
  ['simulate', ELECTRIC, '--scenario', 'rotor-failure'],
  ['parts', 'cost', ELECTRIC],
];

/** The rotors of a design file with nothing left to estimate, so that the definitions fix its scores. */
function idealVersionOf(file: string): object {
  const { format, version, name, rotors, propulsors } = JSON.parse(readFileSync(file, 'utf8'));
  const ideal = { kind: 'ideal', maxThrustN: 12, torqueRatioM: 0.02, timeConstantS: 0.05 };
  return {
    format,
    version,
    name,
    massKg: 2,
    inertiaKgM2: [0.04, 0.05, 0.08],
    centreOfMassM: [0.01, 0, 0.02],
    propulsors: Object.fromEntries(Object.keys(propulsors).map((key) => [key, ideal])),
    rotors,
  };
}

/** Keeps what the command line `main` answers about the design files in `folder`, beside them. */
export function writeReleaseResults(main: string, folder: string, scratch: string): void {
  function run(words: string[]): unknown {
    const all = [resolve(main), ...words, '--json', '--db', join(scratch, 'results.db')];
    return JSON.parse(execFileSync(process.execPath, all, { cwd: folder, encoding: 'utf8', maxBuffer: 1 << 28 }));
  }
  const commands = COMMANDS.map((words) => ({ words, result: run(words) }));
  const ideal = [ELECTRIC, 'omnicopter.design.json', 'quad-central-coaxial.design.json'].map((name) => {
    const design = idealVersionOf(join(folder, name));
    writeFileSync(join(scratch, name), JSON.stringify(design));
    return { design, reports: run(['evaluate', join(scratch, name)]) };
  });
  writeFileSync(join(folder, 'results.json.gz'), gzipSync(JSON.stringify({ commands, ideal })));
}
