/** Tables that are easily misread or refused. The named cases are in test/fixtures/cases. */
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { figuresIn, read, UIUC_SWEEP } from './samples.ts';

const textOf = (name) => readFileSync(new URL(`../../fixtures/cases/${name}`, import.meta.url), 'utf8');
const readCase = (name, choices) => read(textOf(name), name, choices);
const messages = ({ problems }) => problems.map(({ message }) => message).join('\n');
const near = (value, digits = 3) => expect.closeTo(value, digits);

describe('no part of a cell is dropped', () => {
  test('cut-cell-1', () => {
    expect(readCase('cut-cell-1.csv').parts.map(({ model, figures }) => [model, figures])).toEqual([
      ['Acme H90', { kvRpmPerV: 100, massKg: near(0.709), cellsMax: 12 }],
      ['Acme R22 KV1750', { kvRpmPerV: 1750, massKg: 0.033, cellsMax: 6 }],
      ['Acme R22 KV2450', { kvRpmPerV: 2450, massKg: 0.033, cellsMax: 6 }],
      ['Acme M35', { kvRpmPerV: 475, massKg: 0.175, cellsMin: 4, cellsMax: 6 }],
    ]);
  });
  test.for([
    ['1lb 9oz', 0.709],
    ['1 kg 200 g', 1.2],
    ['33 g / 1.16 oz', 0.033],
    ['2 1/2 oz', 0.071],
  ])('a mass of %s', ([cell, massKg]) => {
    expect(figuresIn(`Kv;Mass\n900;${cell}\n`)).toEqual([{ kvRpmPerV: 900, massKg: near(massKg) }]);
  });
  test.for(['33 g / 35 g', '33/35 g', '33 g - 35 g', '33 g (bare) / 40 g'])('a mass of %s is reported', (cell) => {
    const result = read(`Kv;Mass\n900;${cell}\n`);
    expect([result.parts[0].figures, result.problems.length]).toEqual([{ kvRpmPerV: 900 }, 1]);
  });
  test.for(['4-6S', '6-Apr', 'Apr-06', '04. Jun', '2024-06-04', '4/6/2024', '45447', '4/6S', '14.8-25.2 V'])(
    '%s is 4 to 6 cells',
    (cell) => expect(figuresIn(`Kv,Cells\n900,${cell}\n`)).toEqual([{ kvRpmPerV: 900, cellsMin: 4, cellsMax: 6 }]),
  );
  test('a range under "Max cells" gives its top', () => {
    expect(figuresIn('Kv,Max cells\n900,3-4S\n')).toEqual([{ kvRpmPerV: 900, cellsMax: 4 }]);
  });
  test('each winding gets its own figures, and none of another', () => {
    expect(figuresIn('name;kv_options;R;Io (A)\nM;1750KV, 2450KV;65/48 mΩ;1.1\n')).toEqual([
      { kvRpmPerV: 1750, resistanceOhm: 0.065 },
      { kvRpmPerV: 2450, resistanceOhm: 0.048 },
    ]);
    expect(figuresIn('Motor,Mass (g)\n2207 1750/2450KV,33\n').map(({ kvRpmPerV }) => kvRpmPerV)).toEqual([1750, 2450]);
  });
  test('thousands-1', () => {
    const result = readCase('thousands-1.csv');
    expect(result.parts[0].figures).toEqual({ kvRpmPerV: 100 });
    expect(messages(result)).toMatch(/could be 8.58 or 8580[^]*could be 1.74 or 1740/);
  });
});

describe('figures that cannot be', () => {
  test('25.2 V is 6S or 7S by what else the row says, or else is asked about', () => {
    const result = read(
      'Name,Voltage (V),Capacity (mAh)\nA LiPo,25.2,5000\nB 6S,25.2,5000\nC Li-ion,25.2,5000\nD,25.2,5000\n',
    );
    expect(result.parts.map(({ figures }) => figures.cellsInSeries)).toEqual([6, 6, 7]);
    expect(messages(result)).toContain('a full 6S pack or a nominal 7S');
  });
  test("0.065 mΩ is no motor's resistance", () => {
    const result = read('Kv,R\n900,0.065 mΩ\n');
    expect([result.parts[0].figures, messages(result)]).toEqual([{ kvRpmPerV: 900 }, expect.stringContaining('in Ω')]);
  });
  test('bad-cell-1', () => {
    const { parts, problems } = readCase('bad-cell-1.csv');
    expect([parts.length, parts[0].figures.resistanceOhm, problems[0].line]).toEqual([3, undefined, 2]);
  });
});

describe('different parts never share a curve', () => {
  const sizes = ({ runs }) => runs.map(({ name, points }) => [name, points.length]);
  test('merged-1', () => {
    expect(sizes(readCase('merged-1.csv'))).toEqual([
      ['R2808 with P7040, KV1200', 3],
      ['R2808 with P7040, KV1600', 3],
    ]);
  });
  test.for([
    ['an unknown column', 'Rig,Thrust (N),RPM\nA,2,3000\nA,8,6000\nB,3,3000\nB,12,6000', ['Rig A', 'Rig B']],
    ['headings', 'Thrust (N),RPM\nProp 9x4\n2,3000\n8,6000\nProp 10x4\n3,3000\n12,6000', ['Prop 9x4', 'Prop 10x4']],
    ['blades, in turns', 'Blades,Thrust (N),RPM\n2,2,3000\n3,3,3000\n2,8,6000\n3,12,6000', ['Blades 2', 'Blades 3']],
  ])('told apart by %s', ([, text, names]) => expect(sizes(read(text))).toEqual(names.map((name) => [name, 2])));
  test('another spelling of a name splits nothing', () => {
    expect(read(textOf('merged-1.csv').replace('Acme,R2808', 'ACME,r2808.')).runs).toHaveLength(2);
  });
  test('a temperature that creeps up splits nothing', () => {
    expect(read('Temp,Thrust (N),RPM\n20,2,3000\n20,4,4200\n21,8,6000\n21,12,7300').runs).toHaveLength(1);
  });
  test('sweeps of one name and two sizes are two propellers, and a bad one costs no other', () => {
    const rows = ['10,4', '12,4', '900,4'].flatMap((size) => [2000, 3000].map((rpm) => `X,P,${size},${rpm},0.1,0.04`));
    const { parts, problems } = read(['Brand,Propeller,Diameter (in),Pitch (in),RPM,CT,CP', ...rows].join('\n'));
    expect(parts.map(({ maker, figures }) => `${maker} ${figures.diameterM}`)).toEqual(['X 0.254', 'X 0.3048']);
    expect(problems).toHaveLength(1);
  });
});

describe('ordinary tables', () => {
  test('clock-time-1', () => {
    const [{ points }] = readCase('clock-time-1.csv').runs;
    expect([points.length, points[2]]).toMatchObject([3, { thrustN: near(8.73, 2), rpm: 13500 }]);
  });
  test('header-1', () => {
    const [{ points }] = readCase('header-1.csv').runs;
    expect([points.length, points[2]]).toMatchObject([3, { thrustN: 46.3, torqueNm: 1.66 }]);
  });
  test('column-1', () => {
    expect(readCase('column-1.csv').parts).toMatchObject([
      { figures: { ct: 0.118, cp: 0.046 } },
      { figures: { ct: 0.104, cp: 0.038 } },
    ]);
  });
  test.for(['ESC signal (µs)', 'Throttle', 'Throttle (us)', 'pwm_us'])('pulse-throttle-1 under %s', (header) => {
    const pulses = textOf('pulse-throttle-1.csv').replace('ESC signal (µs)', header);
    const percents = pulses.replace(header, 'Throttle (%)').replace(/^\d+/gm, (pulse) => `${(pulse - 1000) / 10}`);
    expect(read(pulses).runs[0].points).toEqual(read(percents).runs[0].points);
    expect(read(pulses).runs[0].points[4].throttle).toBe(0.5);
  });
  test('a thrust that is sampled slowly takes the latest of the other readings', () => {
    const { runs, problems } = read('Time (s),Thrust (N),RPM\n0,,2900\n1,,3000\n2,2,\n3,,6000\n4,8,6010\n');
    expect([runs[0].points, problems]).toEqual([
      [
        { thrustN: 2, rpm: 3000 },
        { thrustN: 8, rpm: 6010 },
      ],
      [],
    ]);
  });
  test('a title does not make a program of a table', () => {
    expect(figuresIn(`# Sweep\n${UIUC_SWEEP}`, '10x4.txt')).toHaveLength(1);
  });
});

describe('a refusal names what the file is', () => {
  test('esc-log-1', () => {
    expect(readCase('esc-log-1.csv')).toMatchObject({
      parts: [],
      questions: [expect.stringContaining('no column of thrust')],
    });
  });
  test.for([
    ['empty-run-1.csv', 'no row can be used'],
    ['comment-1.json', 'not valid JSON: line 1, column 1'],
    ['message-1.sdf.jinja', 'template of a Gazebo model; render it first'],
    ['route-1.waypoints', "ground station's mission"],
  ])('%s', ([name, cause]) => expect(() => readCase(name)).toThrow(cause));
});
