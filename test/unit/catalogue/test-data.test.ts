import { describe, expect, test } from 'vitest';
import { APC_FILE, figuresIn, QPROP_MOTOR, read, STAND_LOG, UIUC_SWEEP, WEB_TABLE } from './samples.ts';

const GRAM = 9.80665e-3;
const near = (value) => expect.closeTo(value, 6);

describe('thrust-stand logs', () => {
  test('rows at rest go, the live speed column is taken, and torque loses its sign', () => {
    const { format, runs, problems } = read(STAND_LOG);
    expect([format, problems]).toEqual(['RCbenchmark log', []]);
    expect(runs[0].points).toHaveLength(4);
    expect(runs[0].points[0]).toEqual({
      thrustN: near(300 * GRAM),
      rpm: 3800,
      voltageV: 22.3,
      currentA: 1.3,
      torqueNm: 0.05,
      throttle: 0.3,
    });
  });

  test.for([
    ['kgf', 9.80665, 1e-3],
    ['N', 1, 1e-2],
    ['lbf', 4.4482216152605, 1e-2],
  ])('thrust may be in %s', ([unit, newtons, scale]) => {
    const [{ points }] = read(`RPM,Thrust (${unit}),Power (W),Voltage (V)\n3000,${500 * scale},40,16\n`).runs;
    expect(points).toEqual([{ rpm: 3000, thrustN: near(500 * scale * newtons), voltageV: 16, currentA: 2.5 }]);
  });

  test('a stand that is pushed gives the same run, and says so', () => {
    const pushed = read(STAND_LOG.replace(/(?<=^(?:[^,]*,){3})(?=\d)/gm, '-'));
    expect(pushed.runs).toEqual(read(STAND_LOG).runs);
    expect(pushed.assumptions.join()).toContain('Its sign was turned');
  });

  test('a speed that the probe counted twice is reported with its line', () => {
    const { runs, problems } = read(`${STAND_LOG}5,1950,-0.2,1300,22,11,15700,0,,\n`);
    expect(runs[0].points).toHaveLength(4);
    expect(problems).toEqual([{ line: 7, message: expect.stringContaining('15700 rpm does not fit') }]);
  });

  test('a log of a rotor at rest is refused', () => {
    expect(() => read(STAND_LOG.split('\n').slice(0, 2).join('\n'))).toThrow('No row shows the rotor turning');
  });

  test('a long log is thinned, and keeps its ends', () => {
    const rows = Array.from({ length: 5000 }, (_, index) => `${2000 + index},${((2000 + index) / 2000) ** 2}`);
    const [{ points }] = read(['RPM,Thrust (N)', ...rows].join('\n')).runs;
    expect([points.length, points[0].rpm, points.at(-1).rpm]).toEqual([2000, 2000, 6999]);
  });

  test('the columns of two rotors are never mixed', () => {
    const header = 'Thrust A (N),Motor Optical Speed A (RPM),Thrust B (N),Motor Optical Speed B (RPM)';
    const both = read(`${header}\n5,3000,4,3100\n`);
    expect(both.runs[0].points).toEqual([{ thrustN: 5, rpm: 3000 }]);
    expect(both.assumptions.join()).toContain('only A was read');
    expect(read(`${header}\n0.01,0,4,3100\n`).questions).toEqual([expect.stringContaining('rotors A and B')]);
  });
});

describe("a maker's test table with merged cells gives one run for each propeller", () => {
  const HEADER = 'Motor\tPropeller\tThrottle\tVoltage (V)\tCurrent (A)\tThrust (g)\tRPM\n';
  const rows = (motorGap, propellerGap) =>
    `${HEADER}M4014\t15×5\t50%\t22.2\t3\t700\t3600\n${motorGap}${propellerGap}100%\t22\t15\t2000\t6100\n${motorGap}16×5.4\t50%\t22.2\t4\t850\t3500\n`;

  test.for([
    ['as HTML', WEB_TABLE],
    ['as text copied from a page', rows('', '')],
    ['as text copied from a spreadsheet', rows('\t', '\t')],
  ])('%s', ([, text]) => {
    const { runs } = read(text, 'Pasted text');
    expect(runs.map(({ name, points }) => [name, points.map(({ rpm, throttle }) => [rpm, throttle])])).toEqual([
      [
        'M4014 with 15×5',
        [
          [3600, 0.5],
          [6100, 1],
        ],
      ],
      ['M4014 with 16×5.4', [[3500, 0.5]]],
    ]);
  });
});

test('in a table set apart by single spaces, a unit stays with its header', () => {
  const [{ points }] = read('Voltage (V) Current (A) Thrust (N) RPM\n16 3.1 4.2 5600\n').runs;
  expect(points).toEqual([{ voltageV: 16, currentA: 3.1, thrustN: 4.2, rpm: 5600 }]);
});

describe('sweeps of CT and CP', () => {
  test.for([
    ['apcsf_10x4.7_static_ab1.txt', 0.254, 0.11938, 2],
    ['ancf_125x75_static_ab1.txt', 0.3175, 0.1905, 2],
    ['kpf_96x70_static_ab1.txt', 0.096, 0.07, 2],
    ['da4022_9x6.75_4b_static_ab1.txt', 0.2286, 0.17145, 4],
    ['My prop 12x4.txt', 0.3048, 0.1016, 2],
  ])('the size comes from the name %s', ([name, diameterM, pitchM, blades]) => {
    const [figures] = figuresIn(UIUC_SWEEP, name);
    expect(figures).toMatchObject({ diameterM, pitchM, blades, basis: 'measured', ct: 0.108, cp: 0.0435 });
    expect(figures.points[0]).toEqual({ rpm: 2000, ct: 0.1, cp: 0.042 });
  });

  test('a size that is nowhere is asked for', () => {
    expect(read(UIUC_SWEEP, 'sweep.txt').questions).toEqual([expect.stringContaining('how large')]);
    expect(figuresIn(UIUC_SWEEP, 'sweep.txt', { name: 'Mine 8x4' })).toMatchObject([{ diameterM: 0.2032 }]);
  });

  test('one table may hold the sweeps of several propellers', () => {
    const { parts } = read(
      'Propeller,Diameter (in),Pitch (in),RPM,CT,CP\nA,10,4,2000,0.1,0.04\nA,10,4,3000,0.11,0.04\nB,12,4,2000,0.09,0.03\nB,12,4,3000,0.09,0.03\n',
    );
    expect(parts.map(({ model, figures }) => [model, figures.diameterM, figures.points.length])).toEqual([
      ['A', 0.254, 2],
      ['B', 0.3048, 2],
    ]);
  });

  test("APC's static rows are kept, and fused or cut ones reported", () => {
    const { parts, problems } = read(APC_FILE, 'renamed.dat');
    expect(parts).toMatchObject([
      { maker: 'APC', model: '9.5x4.5E-3', figures: { diameterM: 0.2413, blades: 3, basis: 'computed' } },
    ]);
    expect(parts[0].figures.points).toEqual([
      { rpm: 6000, ct: 0.12, cp: 0.05 },
      { rpm: 9000, ct: 0.122, cp: 0.048 },
    ]);
    expect(problems.map(({ line }) => APC_FILE.split('\n')[line - 1].trim().slice(-4))).toEqual(['-NaN', '0.00']);
  });
});

describe('QPROP motors', () => {
  test.for([
    ['as QPROP writes them', QPROP_MOTOR],
    ['without comments', QPROP_MOTOR.replace(/!.*/g, '')],
    ['with Fortran exponents', QPROP_MOTOR.replace('0.25', '2.5D-1')],
    ['named by a number', QPROP_MOTOR.replace('Bench motor 5', '2212')],
    ['of type 2', `${QPROP_MOTOR.replace(' 1 ', ' 2 ')}2500\n1E-5\n5E-5\n4E-8\n0.01\n`],
  ])('%s', ([, text]) => {
    expect(figuresIn(text, 'motor')).toEqual([{ resistanceOhm: 0.25, noLoadCurrentA: 0.7, kvRpmPerV: 2500 }]);
  });

  test('a fault names its line', () => {
    expect(() => read(QPROP_MOTOR.replace('0.70', 'O.7'), 'motor')).toThrow(
      'motor: line 7: the no-load current, "O.7", is not a number',
    );
    expect(() => read(QPROP_MOTOR.replace(/ 2500.*/, ''), 'motor')).toThrow('ends before Kv');
  });
});

test('grams of thrust under a header that says kilograms draw a question', () => {
  const { runs, questions } = read('Thrust (kg),RPM\n200,4000\n450,6000\n900,8400\n');
  expect([runs, questions]).toEqual([[], [expect.stringMatching(/says kgf, but figures such as 450 look like gf/)]]);
});
