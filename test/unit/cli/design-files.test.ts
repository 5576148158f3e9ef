import { truncateSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { evaluate, InputError } from '../../../src/library/index.ts';
import { designFileText } from '../../../src/core/design/design-text.ts';
import { readDesignFile } from '../../../src/formats/design-file.ts';
import { workspace } from '../../support/cli.ts';
import { ringDesign } from '../../support/designs.ts';
import { examples, unusualDesigns } from '../../support/odd-designs.ts';

const hexa = { ...ringDesign('PPNNPN'), name: 'Héxa ½' };
const text = designFileText(hexa);

function changed(change) {
  const copy = structuredClone(hexa);
  change(copy);
  return JSON.stringify(copy);
}

test('a byte-order mark, UTF-16 and CRLF read like a clean file', () => {
  const { write, json } = workspace();
  const utf16 = (mark) => Buffer.from(mark + text, 'utf16le');
  const variants = [
    text,
    `\uFEFF${text}`,
    text.replaceAll('\n', '\r\n'),
    utf16('\uFEFF'),
    utf16('\uFEFF').swap16(),
    utf16(''),
  ];
  const [clean, ...others] = json('evaluate', ...variants.map((bytes, index) => write(`${index}.json`, bytes)));
  expect(clean.name).toBe(hexa.name);
  expect(others).toEqual(others.map(() => clean));
});

test.each([
  [
    changed((design) => (design.rotors[2].spin = 'left')),
    'rotors[2].spin (rotor 3): must be "cw" or "ccw", not "left"',
  ],
  [changed((design) => (design.massKg = -1)), 'massKg: must be at least'],
  [changed((design) => (design.massKg = '1.5')), 'massKg: must be a number'],
  [changed((design) => delete design.massKg), 'massKg: is missing'],
  [changed((design) => (design.rotors[0].propulsor = 'toString')), '"toString" is not among the propulsors'],
  [changed((design) => (design.rotors[0].axis = [0, 0, 0])), 'rotors[0].axis (rotor 1): must not be zero'],
  [changed((design) => design.rotors[1].positionM.pop()), 'rotors[1].positionM'],
  [changed((design) => design.rotors.splice(2)), 'rotors: must have at least 3 entries, not 2'],
  [changed((design) => design.rotors.push(...design.rotors, ...design.rotors)), 'at most 16 entries, not 18'],
  [changed((design) => (design.version = 2)), 'from a newer Rotorsmith'],
  [changed((design) => (design.masskg = 2)), 'unknown field "masskg"'],
  [text.replace('1.535', '1e999'), 'massKg: must be a number'],
  [text.replace('1.535', '1,535'), 'line 5'],
  [text.replace('1.535', 'NaN'), 'line 5, column 13'],
  [text.slice(0, 200), 'not valid JSON'],
  ['['.repeat(100_000), 'nested more than 32 levels'],
  ['', 'is empty'],
])('a malformed design names the place and the cause: %#', (content, message) => {
  expect(() => readDesignFile(content)).toThrow(InputError);
  expect(() => readDesignFile(content)).toThrow(message);
});

test('bad input exits with 2, names the file and prints no stack trace', () => {
  const { write, run, path } = workspace();
  truncateSync(path(write('huge.json', '')), 3e9);
  write(
    'bad.json',
    changed((design) => (design.rotors[2].spin = 'left')),
  );
  write('good.json', text);
  for (const [words, message] of [
    [['evaluate', 'good.json', 'bad.json', '--json'], 'bad.json: rotors[2].spin'],
    [['compare', 'absent.json'], 'absent.json: there is no such file'],
    [['evaluate', 'huge.json'], '50 MB'],
    [['evaluate', 'good.json', '--steps', '1000'], 'from 2 to 64'],
    [['evalute'], "unknown command 'evalute'"],
  ]) {
    const { status, stdout, stderr } = run(...words);
    expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
    expect(stderr).toContain(message);
    expect(stderr).not.toMatch(/\n\s+at /);
  }
});

test('a written design reads back the same', () => {
  for (const design of [...examples, ...unusualDesigns])
    expect(readDesignFile(designFileText(design))).toEqual(JSON.parse(JSON.stringify(design)));
});

function expectScoresOrRefusal(content) {
  let report;
  try {
    report = evaluate(readDesignFile(content), { steps: 4 });
  } catch (error) {
    if (error instanceof InputError) return;
    throw error;
  }
  JSON.stringify(report, (key, value) => {
    if (typeof value === 'number') expect(Number.isFinite(value), key).toBe(true);
    return value;
  });
}

const pathsIn = (value, path = []) =>
  typeof value === 'object' && path.at(-1) !== 'points'
    ? Object.entries(value).flatMap(([key, entry]) => [[...path, key], ...pathsIn(entry, [...path, key])])
    : [];

test('fuzzing: any value in any field gives scores or a refusal', () => {
  const extremes = fc.constantFrom(0, -1, 1e-300, 1e-9, 1e-4, 0.01, 1, 5, 49, 1000, 1e300);
  const values = fc.oneof({ arbitrary: extremes, weight: 4 }, fc.jsonValue({ maxDepth: 2 }), fc.constant(undefined));
  for (const design of [hexa, examples[3], unusualDesigns[2]].map((one) => JSON.parse(JSON.stringify(one)))) {
    const property = fc.property(fc.constantFrom(...pathsIn(design)), values, (path, value) => {
      const copy = structuredClone(design);
      path.slice(0, -1).reduce((parent, key) => parent[key], copy)[path.at(-1)] = value;
      expectScoresOrRefusal(JSON.stringify(copy));
    });
    fc.assert(property, { seed: 11, numRuns: 500 });
  }
});

test('fuzzing: any damage to the text gives scores or a refusal', () => {
  const property = fc.property(fc.nat(text.length), fc.nat(12), fc.string({ maxLength: 4 }), (at, cut, inserted) =>
    expectScoresOrRefusal(text.slice(0, at) + inserted + text.slice(at + cut)),
  );
  fc.assert(property, { seed: 12, numRuns: 1000 });
});
