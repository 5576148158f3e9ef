import { expect, it } from 'vitest';
import { resolveVehicle } from '../../../src/core/vehicle/vehicle.ts';
import { addMessages, warningMessage } from '../../../src/present/warnings.ts';
import { checkVehicle } from '../../../src/formats/autopilots/check.ts';
import { withFrame } from '../../../src/core/design/lay-out.ts';
import { example, exported, squareQuad, template } from './fleet.ts';

const check = (design, ...texts) =>
  addMessages(
    checkVehicle(
      resolveVehicle(design),
      texts.map((text) => ({ name: 'dump', text })),
    ),
  );
const listed = ({ differences }) => differences.map(({ kind, motor }) => `${kind} ${motor}`).sort();
const px4With = (design, changes) =>
  Object.entries(changes).reduce(
    (text, [name, value]) => text.replace(new RegExp(`(\\tCA_ROTOR${name}\\t)\\S+`), `$1${value}`),
    exported(design, 'px4').files[0].text.replace(/^#.*\n/gm, ''),
  );

it('lists a wrong spin, a moved rotor and a swapped pair, all at once', () => {
  const design = template('octo-x');
  const [, , third, fourth] = resolveVehicle(design).rotors.map(({ position_B }) => position_B);
  const km = resolveVehicle(design).rotors[0].torqueRatio;
  const result = check(
    design,
    px4With(design, {
      '0_KM': km,
      '5_PZ': 0.2,
      '2_PX': fourth[0],
      '2_PY': fourth[1],
      '3_PX': third[0],
      '3_PY': third[1],
    }),
  );
  expect(listed(result)).toEqual(['order 3', 'order 4', 'position 6', 'spin 1', 'spin 3', 'spin 4']);
  expect(result.verdict).toBe('unsafe');
});

it('finds a rotor that is 5 mm out', () => {
  const result = check(squareQuad(), px4With(squareQuad(), { '1_PX': -0.205 }));
  expect(result.verdict).toBe('differs');
  expect(result.differences.map(({ message }) => message)).toEqual([
    'The rear right motor (rotor 2) is at (-205 mm, 200 mm, 0 mm) on the board and (-200 mm, 200 mm, 0 mm) in the design.',
  ]);
  expect(warningMessage(result.differences[0], 'imperial')).toContain('(-8.07 in, 7.87 in, 0 in) on the board');
});

it("accepts Betaflight's own quad, and finds the reversal flag", () => {
  expect(check(squareQuad(), 'mixer QUADX').verdict).toBe('matches');
  expect(listed(check(squareQuad(), 'set yaw_motors_reversed = ON'))).toEqual(['spin 1', 'spin 2', 'spin 3', 'spin 4']);
});

it('says how much a stock mixer couples an irregular frame', () => {
  const result = check(squareQuad({ centreOfMassM: [0.04, 0, 0] }), 'mixer QUADX');
  expect(result.verdict).toBe('differs');
  expect(result.differences.map(({ message }) => message).join()).toContain('20 % of a throttle demand in pitch');
});

it('names another sound numbering', () => {
  const result = check(squareQuad(), 'FRAME_CLASS,1\nFRAME_TYPE,1');
  expect(listed(result)).toEqual(['order 2', 'order 3', 'order 4']);
  expect(result.notes.join()).toContain('numbering=firmware');
});

it('tells a plain mixer from the tuned one without calling it unsafe', () => {
  const tuned = template('octo-x', { autopilot: { mixer: 'tuned-inverse' } });
  const plain = exported(template('octo-x'), 'betaflight').files[0].text;
  expect(check(tuned, plain).verdict).toBe('differs');
});

it('counts the motors, and refuses what is no dump', () => {
  expect(listed(check(squareQuad(), 'mixer HEX6X'))).toEqual(['count null']);
  expect(() => check(squareQuad(), 'hello')).toThrow('no autopilot file');
});

const textOf = (design, target) => exported(design, target).files[0].text;
const faultsOf = ({ verdict, differences }) => [
  verdict,
  ...differences.map(({ code, figures }) => figures.cause ?? code),
];
const px4Lines = (values) =>
  Object.entries(values)
    .map(([name, value]) => `1\t1\t${name}\t${value}\t9\n`)
    .join('');
const px4Set = (design, values) =>
  textOf(design, 'px4').replace(new RegExp(`^.*\\t(${Object.keys(values).join('|')})\\t.*\\n`, 'gm'), '') +
  px4Lines(values);

it.each([
  ['betaflight', /^smix 0.*/m, '', 'no-rule'],
  ['betaflight', 'smix 0 5 2', 'smix 0 5 0', 'follows-roll'],
  ['betaflight', 'smix 0 5 2', 'smix 0 3 2', 'no-rule'],
  ['betaflight', 'CUSTOMTRI', 'CUSTOM', 'servos-off'],
  ['betaflight', 'save', 'resource SERVO 1 NONE', 'no-output'],
  ['inav', /^smix 0.*/m, '', 'no-rule'],
  ['inav', 'smix 0 1 2 100', 'smix 0 1 2 0', 'no-rule'],
  ['inav', 'save', 'smix 1 1 1 50 0 -1', 'follows-pitch'],
  ['px4', 'CA_SV_TL0_CT\t1', 'CA_SV_TL0_CT\t0', 'no-rule'],
  ['ardupilot', 'FRAME_TYPE', 'SERVO7_FUNCTION,0\nFRAME_TYPE', 'no-output'],
])('does not pass a tricopter whose servo cannot yaw it: %s, %s to %s', (target, from, to, cause) => {
  const design = template('tricopter');
  expect(faultsOf(check(design, textOf(design, target).replace(from, to)))).toEqual(['unsafe', cause]);
});

const WIRINGS = {
  px4: (motors) =>
    px4Lines(Object.fromEntries(motors.map((motor, at) => [`PWM_MAIN_FUNC${at + 1}`, motor && 100 + motor]))),
  ardupilot: (motors) => motors.map((motor, at) => `SERVO${at + 1}_FUNCTION,${motor && 32 + motor}\n`).join(''),
  betaflight: (motors) =>
    motors.includes(0)
      ? `resource MOTOR ${motors.indexOf(0) + 1} NONE`
      : `set motor_output_reordering = ${[1, 2, 3, 4].map((motor) => Math.max(0, motors.indexOf(motor)))}`,
};

it.each(Object.keys(WIRINGS))(
  'finds a motor with no output in %s, and shows outputs that are out of order',
  (target) => {
    const wired = (...motors) => check(squareQuad(), textOf(squareQuad(), target) + WIRINGS[target](motors));
    expect(faultsOf(wired(1, 2, 3, 4))).toEqual(['matches']);
    expect(faultsOf(wired(1, 2, 0, 4))).toEqual(['unsafe', 'board-no-output']);
    expect(wired(1, 2, 3, 3).verdict).toBe('unsafe');
    const swapped = wired(1, 3, 2, 4);
    expect(swapped.summary).toMatch(/out of order.*motor test/);
    expect(swapped.differences[0].message).toMatch(/3 drives motor 2, \D+2 drives motor 3/);
  },
);

it("does not pass INAV weights that are the thrusts' ratio, and passes the right ones from a dump", () => {
  const design = withFrame(example('2-survey-quad'), 'quad-deadcat');
  const dump = textOf(design, 'inav')
    .replace(/^(#|set nav).*\n/gm, '')
    .replace(/(\.\d{3})\d+/g, '$1');
  expect(faultsOf(check(design, dump))).toEqual(['matches']);
  expect(check(design, dump.replace(/^(mmix \d) +0\.\d+/gm, '$1 0.8')).verdict).toBe('unsafe');
});

it('does not pass a floor above hover, or one that keeps ArduPilot from arming', () => {
  const racer = example('1-racer');
  expect(faultsOf(check(racer, px4Set(racer, { MPC_THR_MIN: 0.2 })))).toEqual(['unsafe', 'board-floor']);
  const spinning = (value) => check(racer, textOf(racer, 'ardupilot').replace(/SPIN_MIN,.*/, `SPIN_MIN,${value}`));
  expect(faultsOf(spinning(0.3))).toEqual(['unsafe', 'board-floor']);
  expect(faultsOf(spinning(0.02))).toEqual(['unsafe', 'board-will-not-arm']);
  expect(check(racer, textOf(racer, 'inav').replace(/idle = .*/, 'idle = 30')).verdict).toBe('unsafe');
});

it("does not pass PX4's own thresholds where they would stop a healthy motor, and finds failure handling that is off", () => {
  const design = {
    ...example('3-camera-hexa'),
    autopilot: { firmware: 'px4', version: '1.18', px4RemovesFailedMotor: true },
  };
  expect(faultsOf(check(design, textOf(design, 'px4')))).toEqual(['matches']);
  expect(faultsOf(check(design, px4Set(design, { MOTFAIL_C2T: 35, MOTFAIL_OFF: 10 })))).toEqual([
    'unsafe',
    'board-stops-healthy-motor',
  ]);
  expect(faultsOf(check(design, px4Set(design, { CA_FAILURE_MODE: 0 })))).toEqual(['differs', 'board-setting']);
});
