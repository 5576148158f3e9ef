import { expect, test } from 'vitest';
import { advanced, edited, redone, undone, withCoordinate } from '../../../renderer/editor/edits.ts';
import { switchModel } from '../../../renderer/editor/inputs/propulsor-edits.ts';
import { unitOfField } from '../../../renderer/shared/fields.ts';
import * as layout from '../../../renderer/stages/build/layout/rotor-edits.ts';
import * as tilt from '../../../renderer/stages/control/tilt/tilt-edits.ts';
import { evaluateVehicle, withFrame } from '../../../src/core/design/index.ts';
import { parseQuantity, radians, seededRandom, uniform } from '../../../src/core/math/index.ts';
import { FRAMES, sharedCantOf, tiltOf } from '../../../src/core/structure/index.ts';
import { summaryTone } from '../../../src/present/design/tones.ts';
import { withPlainKeys } from '../../../src/present/plain-keys.ts';
import { ringDesign } from '../../support/designs.ts';
import { examples } from '../../support/odd-designs.ts';

const opened = (design) => edited(design, () => undefined);
const after = (design, ...changes) =>
  changes.reduce((vehicle, change) => edited(vehicle.design, change), opened(design));
const starter = () => ({ propulsor: examples[1].propulsors.main, battery: examples[1].battery });
const toOtherModel = (draft) => switchModel(draft, opened(draft), 'main', starter);

/** Every figure as the Editor shows it, by its path: a rotor's axis is a cant and a dihedral. */
function figuresOf(design) {
  const rotors = design.rotors.map(({ axis, ...rotor }) => ({ ...rotor, ...tiltOf({ ...rotor, axis }) }));
  const flatten = (value, path) =>
    typeof value === 'object' && value !== null
      ? Object.entries(value).flatMap(([key, entry]) => flatten(entry, path ? `${path}.${key}` : key))
      : [[path, value]];
  return new Map(flatten({ ...design, rotors }, '').filter(([, value]) => value != null));
}
const agree = (a, b) => a === b || Math.abs(a - b) < 1e-9;

/** Each edit, with the paths that it may change and the figures that it must set. */
function editsOf(design, random) {
  const below = (count) => Math.floor(random() * count);
  const [index, axis, count] = [below(design.rotors.length), below(3), design.rotors.length];
  const [size, angle, ratio] = [uniform(random, 0.01, 0.4), uniform(random, -0.5, 0.5), uniform(random, 0.1, 1)];
  const [own, all] = [`rotors.${index}`, 'rotors.\\d+'];
  const [x, y] = design.rotors[index].positionM;
  const onArm = design.rotors.flatMap(({ positionM }, other) =>
    Math.hypot(positionM[0] - x, positionM[1] - y) < 0.05 ? other : [],
  );
  const moved = axis === 2 ? `${own}.positionM.2` : `rotors.(${onArm.join('|')}).(positionM.${axis}|servo.towards)`;
  const figure = random() < 0.3 ? undefined : size / 10;
  const kind = ['none', 'one-axis', 'gimbal'][below(3)];
  const { id } = FRAMES[below(FRAMES.length)];
  return [
    [(draft) => layout.setRotorCoordinate(draft, index, axis, size), moved, { [`${own}.positionM.${axis}`]: size }],
    [
      (draft) => layout.reverseSpin(draft, index),
      `${own}.spin`,
      { [`${own}.spin`]: design.rotors[index].spin === 'cw' ? 'ccw' : 'cw' },
    ],
    [(draft) => count < 16 && layout.addRotor(draft), `rotors.${count}\\.`],
    [(draft) => count > 3 && layout.removeRotor(draft, count - 1), `rotors.${count - 1}\\.`],
    [(draft) => layout.setLayout(draft, id), 'rotors|propulsors.central', { 'frame.template': id }],
    [(draft) => tilt.setSharedTilt(draft, { cant: angle }, 'with-spin'), `${all}.cant`],
    [
      (draft) => tilt.setSharedTilt(draft, { dihedral: angle }, sharedCantOf(design.rotors)?.pattern ?? 'with-spin'),
      `${all}.dihedral`,
    ],
    [(draft) => tilt.setTilt(draft, index, { cant: angle }), `${own}.cant`, { [`${own}.cant`]: angle }],
    [(draft) => tilt.setTilt(draft, index, { dihedral: angle }), `${own}.dihedral`, { [`${own}.dihedral`]: angle }],
    [(draft) => tilt.setReverseThrust(draft, 'all', ratio), `${all}.reverse`, { [`${own}.reverseThrustRatio`]: ratio }],
    [(draft) => tilt.setServoKind(draft, index, kind), `${own}.servo`],
    [(draft) => tilt.changeServo(draft, index, { limitRad: ratio }), `${own}.servo.limitRad`],
    [
      (draft) => (draft.centreOfMassM = withCoordinate(draft.centreOfMassM, axis, figure, null)),
      `centreOfMassM.${axis}`,
      { [`centreOfMassM.${axis}`]: figure },
    ],
    [toOtherModel, 'propulsors.main|setAside'],
  ];
}

test.each(FRAMES.map(({ id }, seed) => [id, seed]))(
  'from %s, any sequence of edits changes only what each names, and is undone exactly',
  (frame, seed) => {
    const random = seededRandom(seed);
    let history = { past: [], present: opened(withFrame(examples[2], frame)), future: [] };
    const texts = [JSON.stringify(history.present.design)];
    for (let step = 0; step < 20; step++) {
      const { design } = history.present;
      const edits = editsOf(design, random);
      const [change, named, wanted = {}] = edits[Math.floor(random() * edits.length)];
      history = advanced(history, edited(design, change));
      texts.push(JSON.stringify(history.present.design));

      const [before, now] = [figuresOf(design), figuresOf(history.present.design)];
      const changed = [...new Set([...before.keys(), ...now.keys()])].filter(
        (path) => !agree(before.get(path), now.get(path)),
      );
      const isNamed = new RegExp(`^(${named}|frame.template)`);
      expect(
        changed.filter((path) => !isNamed.test(path)),
        named,
      ).toEqual([]);
      for (const [path, value] of Object.entries(wanted)) expect(agree(now.get(path), value), path).toBe(true);
    }
    const walk = (move) => texts.slice(1).map(() => JSON.stringify((history = move(history)).present.design));
    expect(walk(undone)).toEqual(texts.toReversed().slice(1));
    expect(walk(redone)).toEqual(texts.slice(1));
  },
);

test('Real to Ideal and back gives the same design, and so does Ideal to Real and back', () => {
  for (const design of [examples[2], ringDesign('PNPN')])
    expect(after(design, toOtherModel, toOtherModel).design).toEqual(opened(design).design);
});

test('another layout keeps the cant, dihedral and reverse thrust that were set, but not those of the old template', () => {
  const { design } = after(
    examples[1],
    (draft) => tilt.setSharedTilt(draft, { cant: 0.1, dihedral: 0.05 }, 'with-spin'),
    (draft) => tilt.setReverseThrust(draft, 'all', 0.6),
    (draft) => layout.setLayout(draft, 'octo-x'),
    (draft) => layout.setLayout(draft, 'hexa-x-ppnnpn'),
  );
  expect(design.rotors).toHaveLength(6);
  for (const rotor of design.rotors) {
    expect(rotor.reverseThrustRatio).toBe(0.6);
    expect(tiltOf(rotor)).toEqual({
      cant: expect.closeTo(rotor.spin === 'ccw' ? 0.1 : -0.1, 9),
      dihedral: expect.closeTo(0.05, 9),
    });
  }
  for (const { id } of FRAMES.filter(({ family }) => family === 'vectored'))
    expect(withFrame(withFrame(examples[1], id), 'quad-x').rotors.flatMap(Object.keys)).toHaveLength(4 * 3);
});

test('a typed position is a dragged one: the pair moves, and the cant stays', () => {
  const { design } = after(withFrame(examples[2], 'x8'), (draft) =>
    tilt.setSharedTilt(draft, { cant: radians(10) }, 'with-spin'),
  );
  const typed = after(design, (draft) => layout.setRotorCoordinate(draft, 0, 0, 0.5)).design;
  expect(typed).toEqual(
    after(design, (draft) => layout.moveRotor(draft, 0, 0.5, design.rotors[0].positionM[1])).design,
  );
  expect(typed.rotors[1].positionM[0]).toBe(0.5);
  expect(tiltOf(typed.rotors[0]).cant).toBeCloseTo(radians(10), 9);
});

test('with only its height typed, the centre of mass still follows the payload', () => {
  const forward = (draft) => (draft.payloads = [{ massKg: 1, positionM: [0.1, 0, 0] }]);
  const { centreOfMass } = after(
    examples[2],
    (draft) => (draft.centreOfMassM = withCoordinate(undefined, 2, 0.02, null)),
    forward,
  );
  expect(centreOfMass[0]).toBeGreaterThan(0.005);
  expect(centreOfMass).toEqual(after(examples[2], forward).centreOfMass.with(2, 0.02));
  expect(withCoordinate([1, 2, 3], 1, undefined, 0)).toEqual([1, 0, 3]);
});

test('a failure that is survived only on servos is a caution in the headline', () => {
  const hexa = ringDesign('PNPNPN', { maxThrustN: 10 });
  const report = evaluateVehicle(after(hexa, (draft) => tilt.setServoKind(draft, 'all', 'one-axis')));
  expect(report.singleVerdicts).toEqual(Array(6).fill('full'));
  expect(report.warnings).toContainEqual(
    expect.objectContaining({ code: 'verdict-needs-servos-or-reverse', severity: 'caution' }),
  );
  expect(summaryTone(report)).toBe('warn');
});

test('a field reads the fractions of a tape, and guesses at no other', () => {
  const inches = (text) => parseQuantity(text, 'offset', unitOfField({ quantity: 'offset' }, 'imperial')) / 0.0254;
  const cases = { '5 5/8': 5.625, '5-5/8"': 5.625, '5⅝ in': 5.625, '-1 1/2': -1.5, '3/16': 0.1875, '15/16': 0.9375 };
  for (const [text, value] of Object.entries(cases)) expect(inches(text), text).toBeCloseTo(value, 10);
  for (const text of ['1750/2450', '55/8', '1/0', '5 5']) expect(() => inches(text), text).toThrow();
});

test('an error of a form names no key', () => {
  expect(
    withPlainKeys('rotors[0].positionM[1] (rotor 1): must be at most 50, not 60; brief.minHoverTimeMin: is missing'),
  ).toBe('Rotor 1, position y (m): must be at most 50, not 60; Least hover time (min): is missing');
  expect(withPlainKeys('frame.bodyMassKg: the parts weigh nothing; give masses, or "massKg"')).toBe(
    'Frame, body mass (kg): the parts weigh nothing; give masses, or the mass',
  );
});
