import { describe, expect, it } from 'vitest';
import { InputError } from '../../../src/core/common/errors.ts';
import { seededRandom } from '../../../src/core/math/random.ts';
import { evaluateVehicle } from '../../../src/core/design/evaluate.ts';
import { resolveVehicle } from '../../../src/core/vehicle/vehicle.ts';
import { checkVehicle } from '../../../src/formats/autopilots/check.ts';
import { readImport } from '../../../src/formats/import.ts';
import { exported, imported, layoutOf, squareQuad, template } from './fleet.ts';

const QUADX = ['1 -1 1 -1', '1 -1 -1 1', '1 1 1 1', '1 1 -1 -1'];
const mmix = (rows, ...more) =>
  ['mixer CUSTOM', ...rows.map((row, index) => `mmix ${index} ${row}`), ...more].join('\n');
const USUAL = ['135 cw', '45 ccw', '-135 ccw', '-45 cw'];
const layout = (text, ...companions) => layoutOf(imported(text, ...companions).design);

describe('a pasted mixer', () => {
  it('gives the default spins when its yaw weights are negated together with the reversal flag', () => {
    const negated = ['1 -1 1 1', '1 -1 -1 -1', '1 1 1 -1', '1 1 -1 1'];
    expect(layout(mmix(negated, 'set yaw_motors_reversed = ON'))).toEqual(USUAL);
    expect(layout(mmix(negated, 'set motor_direction_inverted = ON'))).toEqual(USUAL);
    expect(layout(mmix(negated, 'set yaw_motor_direction = -1'))).toEqual(USUAL);
    expect(layout(mmix(negated))).toEqual(['135 ccw', '45 cw', '-135 cw', '-45 ccw']);
  });
  it.each([
    'mixer QUADX\nyaw_motors_reversed = ON\nAllowed values: OFF, ON',
    '> mixer QUADX\n> set yaw_motors_reversed = ON',
    'mixer QUADX\n\x1b[1mset yaw_motors_reversed = ON\x1b[0m',
    'mixer QUADX\nset yaw_motors_reversed ＝ ＯＮ',
  ])('does not lose the reversal flag in %j', (text) => {
    expect(layout(text)).toEqual(['135 ccw', '45 cw', '-135 cw', '-45 ccw']);
  });
  it('goes by the index of its rows', () => {
    expect(layout([2, 0, 3, 1].map((index) => `mmix ${index} ${QUADX[index]}`).join('\n'))).toEqual(USUAL);
  });
  it.each([
    [mmix(['1 1 1 -1', '1 1 -1 1', '1 0.5 1 1', '1 0.5 -1 -1']), 'roll weights all have one sign'],
    [mmix(['1 -1 -1 -1', '1 -0.5 -0.5 1', '1 1 1 1', '1 0.5 0.5 -1']), 'rank below 3'],
    [mmix(QUADX.with(1, '1 -0,5 -1 1')), /line 3: .*decimal comma/],
    [mmix(QUADX.with(2, '1 1 1')), /line 4: .*four numbers/],
    [mmix(QUADX.with(1, '0 -1 -1 1')), 'table ends at mmix 1'],
    ['mixer CUSTOM', 'no mmix rows'],
    ['mixer FLYING_WING', 'no multirotor mixer'],
    ['set platform_type = AIRPLANE', 'not a multirotor'],
  ])('is rejected: %j', (text, cause) => expect(() => imported(text)).toThrow(cause));
  it.each([
    [mmix(['1 -1 1 1', '1 -1 -1 1', '1 1 1 -1', '1 1 -1 -1']), 'rank 3'],
    [mmix(QUADX.with(0, '1 -0.5 1 -1')), 'roll weights are out of balance'],
    [mmix([...QUADX, QUADX[0]]), 'motors 1 and 5 in one place'],
    [mmix(QUADX, 'mmix 5 1 0 1 1'), 'never drives motor 6'],
    [mmix(QUADX, 'mixer HEX6X'), 'not in use'],
  ])('is read with a problem: %j', (text, problem) => expect(imported(text).problems.join()).toContain(problem));
  it("leaves out a preset's option that is off, and says so", () => {
    const text = 'mixer QUADX\n#$ OPTION BEGIN (UNCHECKED): Props out\nset yaw_motors_reversed = ON\n#$ OPTION END';
    expect([layout(text), imported(text).problems]).toEqual([USUAL, [expect.stringContaining('Line 3')]]);
    expect(layout(text.replace('UNCHECKED', 'CHECKED'))[0]).toBe('135 ccw');
  });
  it("reads INAV's first profile only", () => {
    const text = `# INAV/X 8.0.0\nmixer_profile 1\n${mmix(QUADX).slice(13)}\nmixer_profile 2\nmmix reset\nset platform_type = AIRPLANE\nmixer_profile 1`;
    expect(layout(text)).toEqual(USUAL);
  });
});

describe('parameters', () => {
  it('do not pass "10,000" mAh off as 10', () => {
    const { design, problems } = imported('FRAME_CLASS,2\nMOT_BAT_VOLT_MAX,25.2\nBATT_CAPACITY,"10,000"');
    expect(design.battery).toBeUndefined();
    expect(problems).toEqual([expect.stringMatching(/^Line 3: BATT_CAPACITY reads as 10 mAh/)]);
  });
  const HEXA = ['90 cw', '-90 ccw', '-30 cw', '150 ccw', '30 ccw', '-150 cw'];
  it.each([
    'FRAME_CLASS,2\r\nFRAME_TYPE,1\r\n',
    'FRAME_CLASS      2.000000\nFRAME_TYPE       1.000000',
    'FRAME_CLASS=0x2 @READONLY\nFRAME_TYPE 1 # X',
    '"frame_class";"2"\n"frame_type";"1,0"',
    '# Vehicle-Id\n1\t1\tFRAME_CLASS\t2\t2\n1\t1\tFRAME_TYPE\t1\t2\n1\t154\tFRAME_TYPE\t0\t2',
    'Q_ENABLE,1\nQ_FRAME_CLASS,2',
    'SYS_AUTOSTART 6001',
    '1.0\t1.0\tSYS_AUTOSTART\t6001.0\t6.0',
  ])('read as a hexa X: %j', (text) => expect(layout(text)).toEqual(HEXA));
  it.each([
    ['FRAME_CLASS,6', 'helicopter'],
    ['FRAME_CLASS,2\nFRAME_TYPE,12', 'no layout of the class Hexa'],
    ['FRAME_CLASS,two', 'line 1: the value of FRAME_CLASS'],
    ['FRAME_CLASS,2\nCRUISE_SPEED,2', 'boat'],
    ['FRAME_CLASS,15', 'Lua script'],
    ['CA_AIRFRAME 1\nSYS_AUTOSTART 2100', /fixed wing|no multirotor/],
    ['SYS_AUTOSTART 4001\nCA_ROTOR_COUNT 40', '0 to 12'],
  ])('are refused: %j', (text, cause) => expect(() => imported(text)).toThrow(cause));
  it('list what they leave open, and can be scored at once', () => {
    const { design, assumptions } = imported(
      'FRAME_CLASS,3\nMOT_THST_HOVER,0.25\nMOT_BAT_VOLT_MAX,900\nBATT_CAPACITY,5e9',
    );
    for (const topic of ['Arm length', 'Mass', 'Parts', 'FRAME_TYPE is absent', '4.0 times the weight'])
      expect(assumptions.join()).toContain(topic);
    expect(evaluateVehicle(resolveVehicle(design)).failures.map(({ verdict }) => verdict)).toEqual(
      Array(8).fill('full'),
    );
  });
  it('say when PX4 would drop yaw', () => {
    const weak = exported(squareQuad({ torqueRatioM: 0.012 }), 'px4').files[0].text.replace(/(_CT\t)\S+/g, '$14');
    expect(imported(weak).problems.join()).toContain('does not control yaw');
  });
});

describe('scripts are read, never run', () => {
  const [, { text: lua }] = exported(template('quad-deadcat'), 'ardupilot').files;
  it('passes over calls in comments and strings', () => {
    const decoy = 'MotorsMatrix:add_motor_raw(4, 0, 0, 1, 5)';
    expect(layout(`--[[\n${decoy}\n]]\nx = "${decoy}"\nos.exit(1)\n${lua}`)).toEqual(layout(lua));
  });
  it('reports what it leaves out of a start-up script', () => {
    const script = `${exported(squareQuad(), 'px4').files[1].text}if true; then\nparam set CA_ROTOR0_KM -1\nfi\nreboot\n`;
    expect(layout(script)[0]).toBe('45 ccw');
    expect(imported(script).problems).toEqual([
      expect.stringContaining('conditions'),
      expect.stringContaining('reboot'),
    ]);
  });
});

const SEEDS = ['px4', 'ardupilot', 'betaflight', 'inav', 'gazebo', 'matrices'].flatMap((target) =>
  ['quad-deadcat', 'omnicopter', 'tricopter'].flatMap((id) =>
    exported(template(id), target).files.map(({ text }) => text),
  ),
);

it('reads UTF-16, a byte-order mark and CRLF like a clean file', () => {
  const designOf = (bytes) => readImport({ name: 'file', bytes }).design;
  for (const text of SEEDS.filter(
    (seed) => !/FRAME_CLASS,1[56]|<sdf version="1.9">model|leaning|Per force/.test(seed),
  )) {
    const saved = `\ufeff${text.replace(/\r?\n/g, '\r\n')}`;
    for (const encoding of ['utf8', 'utf16le'])
      expect(designOf(Buffer.from(saved, encoding))).toEqual(designOf(Buffer.from(text)));
  }
});

it('answers a damaged file with a sound design or an input error', () => {
  const random = seededRandom(5);
  const pick = (items) => items[Math.floor(random() * items.length)];
  const ODD = [
    '0',
    '-0',
    '-1',
    '1e308',
    '1e-308',
    '1e11',
    '-1e11',
    'NaN',
    '',
    '99',
    '0.5',
    '__proto__',
    '"',
    '<',
    '[[',
    '#',
  ];
  const DAMAGE = [
    (text) => text.slice(0, random() * text.length),
    (text) => text.replace(/-?\d[\d.]*/g, (number) => (random() < 0.02 ? pick(ODD) : number)),
    (text) => text.replace(/-?\d+\.\d+/g, (number) => (random() < 0.1 ? pick(ODD.slice(0, 7)) : number)),
    (text) => text.replace(/-?\d+\.\d+/g, pick(ODD)),
    (text) => text.replace(/.*\n/g, (line) => (random() < 0.05 ? pick(['', line + line]) : line)),
    (text) => text.replace(/^(#|--).*\n/gm, ''),
    (text) => text + pick(SEEDS),
  ];
  const vehicle = resolveVehicle(template('quad-deadcat'));
  let read = 0;
  for (let round = 0; round < 1200; round++) {
    const text = pick(DAMAGE)(pick(DAMAGE)(pick(SEEDS)));
    try {
      const result = imported(text);
      if (!result) continue;
      read++;
      const check = checkVehicle(vehicle, [{ name: 'file', text }]);
      const said = JSON.stringify([result.design, check.differences], (_, value) =>
        typeof value === 'number' ? `${value}` : value,
      );
      expect(said).not.toMatch(/NaN|Infinity/);
    } catch (error) {
      if (!(error instanceof InputError)) throw new Error(`round ${round}:\n${text}`, { cause: error });
    }
  }
  expect(read).toBeGreaterThan(200);
});

it('refuses a file past its limit', () => {
  expect(() => imported(`FRAME_CLASS,1\n${'X_1,1\n'.repeat(400_000)}`)).toThrow('more than 2 MB');
});
