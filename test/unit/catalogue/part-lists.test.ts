import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { kvInName, sizeInName } from '../../../src/formats/parts/names.ts';
import { DATA_SHEET, figuresIn, MOTOR_FIGURES, MOTOR_LIST, MOTOR_ROWS, read, textOf, workbookOf } from './samples.ts';

const withDecimalCommas = (text) => text.replace(/(\d)\.(\d)/g, '$1,$2');
const EUROPEAN = withDecimalCommas(textOf(MOTOR_ROWS, ';'));

describe('a list gives the clean result when it is saved', () => {
  test.for([
    ['as it is', MOTOR_LIST],
    ['with semicolons and decimal commas', EUROPEAN],
    ['with thousands set apart', EUROPEAN.replace('1750', '1.750').replace('1171', '1.171')],
    ['with decimal commas in quotes', MOTOR_LIST.replace(/\d+\.\d+/g, (number) => `"${withDecimalCommas(number)}"`)],
    ['with tabs', textOf(MOTOR_ROWS, '\t')],
    ["with Excel's sep= line", `sep=;\n${EUROPEAN}`],
    ['with a byte-order mark and CRLF', `\uFEFF${MOTOR_LIST.replaceAll('\n', '\r\n')}`],
    ['in UTF-16LE', iconv.encode(EUROPEAN, 'utf-16le', { addBOM: true })],
    ['in UTF-16BE without a mark', iconv.encode(MOTOR_LIST, 'utf-16be')],
    ['in Windows-1252, which loses the Ω', iconv.encode(EUROPEAN, 'windows-1252')],
    ['with a title and empty rows', `My motors, 2024,,,,\n\n${MOTOR_LIST.replaceAll('\n', '\n,,,,,\n\n')}`],
    ['with a row of totals', `${MOTOR_LIST}Total,,2150,1265.5,1.95,1203.4\n`],
    ['with a stray byte in UTF-8', Buffer.concat([Buffer.from([0xe9, 10]), Buffer.from(MOTOR_LIST)])],
    ['with full-width digits', MOTOR_LIST.replace('1750', '１７５０')],
    ['in a code fence', `\`\`\`csv\n${MOTOR_LIST}\`\`\`\n`],
    ['with upper-case headers', MOTOR_LIST.replace(/.*/, (header) => header.toUpperCase())],
    ['with lower-case headers', MOTOR_LIST.replace(/.*/, (header) => header.toLowerCase())],
    ['with its header repeated', textOf([...MOTOR_ROWS.slice(0, 2), MOTOR_ROWS[0], MOTOR_ROWS[2]])],
    ['with its columns reversed', textOf(MOTOR_ROWS.map((cells) => cells.toReversed()))],
    ['with units in a second row', MOTOR_LIST.replace(/.*/, 'Maker,Model,Kv,R,Io,Weight\n,,rpm/V,mOhm,A,g')],
    ['as Markdown', textOf(MOTOR_ROWS.toSpliced(1, 0, Array(6).fill('---')), ' | ')],
  ])('%s', ([, content]) => {
    const { parts, problems, questions } = read(content);
    expect([problems, questions]).toEqual([[], []]);
    expect(parts.map(({ figures }) => figures)).toEqual(MOTOR_FIGURES);
    expect(parts.map(({ maker, model }) => `${maker} ${model}`)).toEqual(['Müller M2207', 'Müller M4014']);
    expect(parts.map(({ id }) => id)).toEqual(read(MOTOR_LIST).parts.map(({ id }) => id));
  });

  test('as a workbook, beside a sheet of notes and one of packs', async () => {
    const packs = [
      ['Name', 'Cells', 'Capacity (mAh)'],
      ['P', '6S', { formula: '2*2500', result: 5000 }],
    ];
    const bytes = await workbookOf({ Notes: [['Read me']], Motors: [['Title'], [], ...MOTOR_ROWS], Packs: packs });
    expect(figuresIn(bytes)).toEqual([...MOTOR_FIGURES, { cellsInSeries: 6, capacityAh: 5 }]);
    expect(read(bytes).assumptions.join()).toContain('Sheet "Notes" was left out');
    expect(figuresIn(bytes, 'parts.xlsx', { table: 3 })).toHaveLength(1);
  });
});

test('a list in another code page keeps its figures, and the guess at its letters is announced', () => {
  const { parts, assumptions } = read(iconv.encode('Name,Kv,Mass (g)\n无刷电机,900,56\n', 'gb18030'));
  expect(parts[0].figures).toEqual({ kvRpmPerV: 900, massKg: 0.056 });
  expect(assumptions[0]).toContain('read as Windows-1252');
});

describe('units', () => {
  test.for([
    'R (mΩ)',
    'R [mOhm]',
    'resistance_mohm',
    'RESISTANCE (MOHM)',
    'Rm/mΩ',
    'Resistance in milliohms',
    'resistanceMilliOhm',
    'Motor Resistance Rm (m ohm)',
    'R (m?)',
  ])('%s holds milliohms', (header) => {
    expect(figuresIn(`Kv,${header}\n900,2.5\n`)).toEqual([{ kvRpmPerV: 900, resistanceOhm: 0.0025 }]);
  });

  test.for(['Mass (g)', 'weight_g', 'WEIGHT [G]', 'Mass/g', 'weight grams', 'massG', 'Motor Weight w/ cable (g)'])(
    '%s holds grams',
    (header) => {
      expect(figuresIn(`Kv,${header}\n9000,2.5\n`)).toEqual([{ kvRpmPerV: 9000, massKg: 0.0025 }]);
    },
  );

  test("a cell's own unit goes before the column's", () => {
    expect(figuresIn('Kv,R (Ω),Mass (kg)\n900,85±5mΩ,2 oz\n')).toEqual([
      { kvRpmPerV: 900, resistanceOhm: 0.085, massKg: 0.05669904625 },
    ]);
  });

  test('a column without a unit is judged by its figures, and that is said', () => {
    const { parts, assumptions } = read('Kv,R,Weight\n920,132,56\n400,70,156\n');
    expect(parts[0].figures).toEqual({ kvRpmPerV: 920, resistanceOhm: 0.132, massKg: 0.056 });
    expect(assumptions.join(' ')).toMatch(/"R" gives no unit.*mΩ.*"Weight" gives no unit.* g\./);
    expect(figuresIn('Kv,R,Weight\n920,0.132,0.056\n')).toEqual([parts[0].figures]);
  });

  test.for([
    ['fits two units', 'Kv,Weight\n900,2.5\n', /"Weight" gives no unit/],
    ['is labelled ohms and holds milliohms', 'Kv,R (Ω)\n900,132\n', /says Ω, but .* look like mΩ/],
    ['is labelled kilograms and holds grams', 'Kv,Mass (kg)\n900,156\n', /says kg, but .* look like g/],
  ])('a column that %s is asked about', ([, text, question]) => {
    const { parts, questions } = read(text);
    expect(parts).toEqual([]);
    expect(questions).toEqual([expect.stringMatching(question)]);
  });
});

test('headers that mean nothing lead to a mapping, whose answers are followed', () => {
  const text = 'a1,b2,c3\nM,920,2.5\n';
  const { questions, mapping } = read(text);
  expect(questions).toHaveLength(1);
  expect(mapping.columns.map(({ samples }) => samples)).toEqual([['M'], ['920'], ['2.5']]);
  const columns = [
    { column: 'a1', field: 'model' },
    { column: 2, field: 'kv' },
    { column: 'C3', field: 'mass', unit: 'kg' },
  ];
  expect(read(text, 'parts.csv', { columns }).parts).toMatchObject([
    { kind: 'motor', model: 'M', figures: { kvRpmPerV: 920, massKg: 2.5 } },
  ]);
  expect(() =>
    read(text, 'parts.csv', { content: 'motor', columns: [{ column: 3, field: 'mass', unit: 'V' }] }),
  ).toThrow(/"V" is no unit of Mass/);
});

test('each bad row is reported with its line, and the others are kept', () => {
  const rows = [
    'Title',
    '',
    'Name,Kv,R (mΩ)',
    '"Two\nlines",920,132',
    'B,abc,90',
    'C,920,-5',
    'D,,100',
    'E,1,100,85',
    'F,900,n/a',
  ];
  const { parts, problems } = read(rows.join('\n'));
  expect(parts.map(({ model }) => model)).toEqual(['Two lines', 'C', 'F']);
  expect(problems).toEqual([
    { line: 6, message: 'Kv: "abc" is not a number' },
    { line: 7, message: 'R (mΩ): "-5" is too small. The rest of the row was read' },
    { line: 8, message: 'Kv is missing' },
    { line: 9, message: expect.stringContaining('4 cells stand below 3 headers') },
  ]);
  expect(() => read('Name,Kv\nA,-1\n')).toThrow('parts.csv: no row can be used: line 2: Kv: "-1" is too small');
});

test.for([
  ['propeller', 'Prop,Weight (g)\nHQ 5x4.3x3,3.8', { diameterM: 0.127, pitchM: 0.10922, blades: 3, massKg: 0.0038 }],
  [
    'propeller',
    'name,diameterM,pitchM,blades,ct,cp\nP,0.254,0.114,2,0.11,0.04',
    { diameterM: 0.254, pitchM: 0.114, blades: 2, ct: 0.11, cp: 0.04 },
  ],
  [
    'esc',
    'ESC,Continuous (A),Burst (A),Input\nE,40,60,2-6S',
    { continuousCurrentA: 40, burstCurrentA: 60, cellsMin: 2, cellsMax: 6 },
  ],
  [
    'battery',
    'Name;Zellen;Kapazität [mAh];Entladerate [C]\nB;6;10.000;25,0',
    { cellsInSeries: 6, capacityAh: 10, continuousC: 25 },
  ],
  ['battery', 'Name,Voltage (V),Capacity (Ah)\nB,22.8,5', { cellsInSeries: 6, capacityAh: 5, chemistry: 'lihv' }],
  [
    'battery',
    'Name,Configuration,Capacity (Ah),Max discharge (A),Cell resistance (mΩ),Type\nB,6S2P,8,90,16,Li-Ion',
    { cellsInSeries: 6, capacityAh: 8, continuousC: 11.3, resistanceOhm: 0.048, chemistry: 'li-ion' },
  ],
  ['motor', 'Nom;KV (tr/min/V);Courant à vide (mA)\nM;920;450', { kvRpmPerV: 920, noLoadCurrentA: 0.45 }],
])('a %s is recognised in %j', ([kind, text, figures]) => {
  expect(read(text).parts.map((part) => [part.kind, part.figures])).toEqual([[kind, figures]]);
});

test('a bill of materials is split by its column of kinds', () => {
  const { parts, assumptions } = read(
    'Type,Name,Kv,Size,Capacity (mAh),Cells,Mass (g)\nMotor,M,900,,,,50\nProp,P,,10x4.5,,,12\nBattery,B,,,5000,4,480\nFrame,F,,,,,300\n',
  );
  expect(parts.map(({ kind, maker, figures }) => [kind, maker, figures.massKg])).toEqual([
    ['motor', '', 0.05],
    ['propeller', '', 0.012],
    ['battery', '', 0.48],
  ]);
  expect(assumptions.join()).toContain('other items was left out');
});

describe('sheets of labels and values', () => {
  test('units, conditions and remarks stand in the cells', () => {
    const [{ maker, model, figures }] = read(DATA_SHEET, 'AB-AB4014_410-table-20240101.csv').parts;
    expect([maker, model]).toEqual(['AB', 'AB4014 410']);
    expect(figures).toEqual({
      ...{ kvRpmPerV: 410, resistanceOhm: 0.081, noLoadCurrentA: 0.6, noLoadVoltageV: 10, maxCurrentA: 33 },
      ...{ cellsMin: 4, cellsMax: 6, magnetPoles: 24, diameterM: 0.0465, rotorInertiaKgM2: 2e-5, massKg: 0.19 },
    });
  });

  test.for([
    [
      'two pairs to a row',
      'Test Item\tXN5008 KV340\tReport No.\t12\nInternal Resistance\t55mΩ\tWeight (Incl. Cable)\t135g\n',
    ],
    ['colons', 'XN5008\nKV: 340KV\nInternal Resistance: 55 mOhm\nWeight: 135g\n'],
    ['a column of units', 'Parameter,Unit,Value\nKv,rpm/V,340\nResistance,mΩ,55\nWeight,g,135\n'],
  ])('%s', ([, text]) => {
    expect(figuresIn(text)).toEqual([{ kvRpmPerV: 340, resistanceOhm: 0.055, massKg: 0.135 }]);
  });

  test('windings side by side are two motors, which share what is printed once', () => {
    expect(figuresIn('Model,X8\nKV,100,150\nInternal resistance,170mΩ,85mΩ\nWeight,238g\n')).toEqual([
      { kvRpmPerV: 100, resistanceOhm: 0.17, massKg: 0.238 },
      { kvRpmPerV: 150, resistanceOhm: 0.085, massKg: 0.238 },
    ]);
  });
});

test("a stator's size beside the letters KV is never taken for the Kv", () => {
  const names = ['2207 1750KV', 'MN5008 KV340', 'MN5008 KV 340', '2212 920 KV', '920KV 2212', '2212 KV 920'];
  expect(names.map(kvInName)).toEqual([1750, 340, 340, 920, 920, undefined]);
});

test('sizes in names may lack their decimal points', () => {
  const inInches = (name) =>
    [sizeInName(name).diameterM, sizeInName(name).pitchM].map((size) => +(size / 0.0254).toFixed(2));
  expect(['13x65', '125x75', '10*4,5', '254x127 mm'].map(inInches)).toEqual([
    [13, 6.5],
    [12.5, 7.5],
    [10, 4.5],
    [10, 5],
  ]);
});

test('a number that is plausible only with the other decimal mark is reported, not guessed', () => {
  const { parts, problems } = read('Motor;Kv;Mass (g)\nA;1.100;56\nB;920;56\n');
  expect(parts.map(({ model }) => model)).toEqual(['B']);
  expect(problems).toEqual([{ line: 2, message: expect.stringContaining('could be 1.1 or 1100') }]);
});

test("a propeller's size is its diameter, with or without the pitch", () => {
  const expected = [{ diameterM: 0.1778, pitchM: 0.1016, blades: 3 }];
  expect(figuresIn('Name,Size,Pitch,Blades\nSeven,7,4,3\n')).toEqual(expected);
  expect(figuresIn('Name,Size,Blades\nSeven,7x4,3\n')).toEqual(expected);
});

test.for([
  ['Specifications:\n', 'R2207 1750'],
  ['Motor report\nExported 2024-03-01\n', 'R2207 1750'],
  ['Acme 4014\nSpecifications\n', 'Acme 4014'],
  ['Test Item,KV410\n', 'R2207 1750 KV410'],
])('a data sheet below %j is named %s', ([top, model]) => {
  expect(read(top + DATA_SHEET, 'R2207_1750.csv').parts).toMatchObject([{ model }]);
});
