import { deflateRawSync, constants } from 'node:zlib';
import fc from 'fast-check';
import { strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { KINDS } from '../../../src/core/parts/kinds/registry.ts';
import { InputError } from '../../../src/core/common/errors.ts';
import { benchRunSchema } from '../../../src/core/parts/schema.ts';
import * as samples from './samples.ts';

const { MOTOR_FIGURES, MOTOR_ROWS, figuresIn, read, workbookOf } = samples;

/** A zip entry of 4 MB that unpacks to 4 GB, whose header may claim any size. */
function swellingWorkbook(claimedSize) {
  const megabyte = deflateRawSync(Buffer.alloc(1e6, ' '), { finishFlush: constants.Z_FULL_FLUSH });
  const packed = Buffer.concat([...Array(4000).fill(megabyte), deflateRawSync('')]);
  const name = Buffer.from('xl/worksheets/sheet1.xml');
  const header = Buffer.alloc(30);
  header.writeUInt32LE(0x04034b50, 0);
  header.writeUInt16LE(8, 8);
  header.writeUInt32LE(packed.length, 18);
  header.writeUInt32LE(claimedSize, 22);
  header.writeUInt16LE(name.length, 26);
  return Buffer.concat([header, name, packed]);
}

async function withSheet(change) {
  const files = unzipSync(await workbookOf({ Motors: MOTOR_ROWS }));
  const path = 'xl/worksheets/sheet1.xml';
  return zipSync({ ...files, [path]: strToU8(change(Buffer.from(files[path]).toString())) });
}

describe('refused, with the limit or the cause', () => {
  test.for([
    ['a file over 50 MB', () => Buffer.alloc(50_000_001, 'a'), 'the limit is 50 MB'],
    ['too many rows', () => `Kv,R\n${'900,1\n'.repeat(200_000)}`, 'more than 200,000 rows'],
    ['too many columns', () => `${'a,'.repeat(501)}\n${'1,'.repeat(501)}`, 'more than 500 columns'],
    ['too many cells', () => `${'1,'.repeat(400)}\n`.repeat(13_000), 'more than 5,000,000 cells'],
    ['an endless line', () => `Kv,R\n${'9'.repeat(100_001)}`, 'line 2 has more than 100000 characters'],
    ['too many tables', () => '<table><tr><td>1</table>'.repeat(501), 'more than 500 tables'],
    ['deep JSON', () => `{"rotors":${'['.repeat(100_000)}`, 'nested more than 32 levels'],
    ['a workbook that unpacks to gigabytes', () => swellingWorkbook(4e9), 'unpacks to more than 100 MB'],
    ['the same, claiming to be small', () => swellingWorkbook(1000), 'unpacks to more than 100 MB'],
    ['a cell far to the right', () => withSheet((xml) => xml.replace('r="F2"', 'r="XFD2"')), 'more than 500 columns'],
    [
      'a workbook cut short',
      async () => (await workbookOf({ Motors: MOTOR_ROWS })).subarray(0, 1500),
      /damaged|no xlsx/,
    ],
    ['another kind of archive', () => zipSync({ 'a.txt': strToU8('a') }), 'no xlsx workbook'],
    ['an unclosed quotation mark', () => 'Name,Kv\nA,900\n"B,800\n', 'line 3: a quotation mark'],
    ['an empty file', () => '', 'the file is empty'],
    ['a header alone', () => 'Name,Kv,Mass (g)\n', 'no rows'],
    ['prose', () => 'Dear customer\nthank you for your order\n', 'no known format'],
    ['a PDF', () => '%PDF-1.7 ...', 'PDF'],
    ['binary data', () => Buffer.from([1, 0, 0, 2, 3, 0, 7, 7]), 'binary'],
  ])('%s', async ([, make, cause]) => {
    const content = await make();
    expect(() => read(content)).toThrow(InputError);
    expect(() => read(content)).toThrow(cause);
  });
});

test('declared entities are not expanded, and nesting costs no stack', async () => {
  const entities = '<!DOCTYPE a [<!ENTITY a "aaaa"><!ENTITY b "&a;&a;&a;&a;">]>';
  const bytes = await withSheet((xml) =>
    xml.replace('<sheetData>', `${entities}${'<a>'.repeat(200_000)}&b;<sheetData>`),
  );
  expect(figuresIn(bytes)).toEqual(MOTOR_FIGURES);
});

test('names of built-in properties are ordinary words', () => {
  const { parts } = read('Name,Kv,__proto__,constructor,Basis\n__proto__,900,1,2,constructor\n');
  expect(parts).toMatchObject([{ model: '__proto__', figures: { kvRpmPerV: 900 } }]);
});

describe('damaged at random, a file gives valid parts or an input error', async () => {
  const PIECES = [
    '',
    '\n',
    ',',
    ';',
    '\t',
    '"',
    '|',
    '<',
    '>',
    '(',
    ')',
    '-',
    '.',
    '0',
    '1e999',
    '1e-320',
    '99999999',
    'NaN',
    '\0',
    'Ω',
    'x',
    '!',
    ':',
    '&#0;',
    '<td rowspan=1e9 colspan=1e9>',
  ];
  const damage = fc.array(fc.tuple(fc.nat(100_000), fc.nat(12), fc.constantFrom(...PIECES)), {
    minLength: 1,
    maxLength: 5,
  });
  const spoil = (bytes, edits) =>
    edits.reduce((spoilt, [place, length, piece]) => {
      const at = place % (spoilt.length + 1);
      return Buffer.concat([spoilt.subarray(0, at), Buffer.from(piece), spoilt.subarray(at + length)]);
    }, Buffer.from(bytes));
  const workbook = await workbookOf({ Motors: MOTOR_ROWS });
  const files = unzipSync(workbook);
  const inside = (path) => (edits) => zipSync({ ...files, [path]: spoil(files[path], edits) }, { level: 0 });
  const texts = ['MOTOR_LIST', 'DATA_SHEET', 'STAND_LOG', 'UIUC_SWEEP', 'QPROP_MOTOR', 'APC_FILE', 'WEB_TABLE'];

  test.for([
    ...texts.map((name) => [name, (edits) => spoil(samples[name], edits)]),
    ['a workbook', (edits) => spoil(workbook, edits)],
    ...['xl/worksheets/sheet1.xml', 'xl/sharedStrings.xml', 'xl/workbook.xml'].map((path) => [path, inside(path)]),
  ])('%s', ([, make]) => {
    const isSound = (edits) => {
      let reading;
      try {
        reading = read(make(edits), 'apce_9x4_static_1.txt');
      } catch (error) {
        if (error instanceof InputError) return;
        throw error;
      }
      for (const { kind, figures } of reading.parts) KINDS[kind].figuresSchema.parse(figures);
      for (const { points } of reading.runs) benchRunSchema.parse({ points });
      for (const { line } of reading.problems) expect(line === null || Number.isInteger(line)).toBe(true);
    };
    fc.assert(fc.property(damage, isSound), { seed: 3, numRuns: 100 });
  });
});
