import { expect, it } from 'vitest';
import { resolveVehicle } from '../../../src/core/vehicle/vehicle.ts';
import { addMessages, warningMessage } from '../../../src/present/warnings.ts';
import { checkVehicle } from '../../../src/formats/autopilots/check.ts';
import { exported, squareQuad, template } from './fleet.ts';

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
