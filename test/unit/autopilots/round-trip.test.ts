import { describe, expect, it } from 'vitest';
import { checkSheet } from '../../../src/core/firmware/board/check-sheet.ts';
import { resolveVehicle } from '../../../src/core/vehicle/vehicle.ts';
import { placeName } from '../../../src/present/firmware/motors.ts';
import { checkVehicle } from '../../../src/formats/autopilots/check.ts';
import { readBoard } from '../../../src/formats/autopilots/read.ts';
import { exported, fleetOf, imported, squareQuad, template, trueRotors } from './fleet.ts';

const spread = (values) => {
  const mean = values.reduce((sum, value) => sum + value) / values.length;
  return Math.hypot(...values.map((value) => value - mean));
};

/** A mixer fixes the places but for a stretch along each axis. */
function expectSameShape(found, truth, tolerance) {
  for (const axis of [0, 1]) {
    const [a, b] = [found, truth].map((rotors) => rotors.map(({ position }) => position[axis]));
    const arm = Math.max(...b.map(Math.abs));
    a.forEach((value, index) =>
      expect(Math.abs((value * spread(b)) / spread(a) - b[index])).toBeLessThan(tolerance * arm),
    );
  }
}

for (const target of ['px4', 'gazebo', 'ardupilot', 'betaflight', 'inav']) {
  describe(target, () => {
    it.each(fleetOf(target))('$name comes back, is drawn true, and passes its own check', (design) => {
      const { files, motorOrder, sheet } = exported(design, target);
      const rotors = trueRotors(design);
      const truth = motorOrder.map((rotor) => rotors[rotor - 1]);
      const texts = files.map(({ text }) => text);
      const sources = { px4: [[texts[0]], [texts[1]]], ardupilot: [texts, [texts.at(-1)]] }[target] ?? [texts];
      for (const source of sources) {
        const { design: back, problems } = imported(...source);
        const found = trueRotors(back);
        expect(problems).toEqual([]);
        expect(found.map(({ spin }) => spin)).toEqual(truth.map(({ spin }) => spin));
        if (target !== 'px4' && target !== 'gazebo') expectSameShape(found, truth, 0.06);
        else {
          found.forEach((rotor, index) => {
            for (const key of ['position', 'axis'])
              rotor[key].forEach((value, axis) => expect(value).toBeCloseTo(truth[index][key][axis], 5));
            expect(rotor.maxThrust / truth[index].maxThrust).toBeCloseTo(1, 4);
            expect(rotor.servo === null).toBe(truth[index].servo === null);
          });
        }
      }

      expect(sheet.motors.map(({ spin }) => spin)).toEqual(truth.map(({ spin }) => spin));
      expectSameShape(
        sheet.motors.map(({ positionM }) => ({ position: positionM })),
        truth,
        0.02,
      );
      expect(checkVehicle(resolveVehicle(design), files)).toMatchObject({ verdict: 'matches', differences: [] });
    });
  });
}

it('returns mass and inertia from Gazebo', () => {
  const design = squareQuad({ centreOfMassM: [0.03, -0.01, 0.02], productsOfInertiaKgM2: [0.002, -0.003, 0.001] });
  const back = imported(exported(design, 'gazebo').files[0].text).design;
  expect(back.massKg).toBeCloseTo(1.535, 6);
  for (const key of ['inertiaKgM2', 'productsOfInertiaKgM2'])
    back[key].forEach((value, axis) => expect(value).toBeCloseTo(design[key][axis], 6));
});

it('returns reversible rotors from PX4, with their weaker reverse thrust', () => {
  const design = template('hexa-x');
  design.rotors[1].reverseThrustRatio = 0.6;
  design.rotors[4].reverseThrustRatio = 0.75;
  const { text } = exported(design, 'px4').files[0];
  expect(text).toContain('CA_R_REV\t18\t6');
  const ratios = (source) => imported(source).design.rotors.map(({ reverseThrustRatio = 0 }) => reverseThrustRatio);
  expect(ratios(text)).toEqual([0, 0.6, 0, 0, 0.75, 0]);

  const fromBoard = text.replace(/^#.*\n/gm, '');
  expect(ratios(fromBoard)).toEqual([0, 1, 0, 0, 1, 0]);
  expect(imported(fromBoard).assumptions.join()).toContain('Reverse thrust: as strong as forward');
  expect(ratios(`${fromBoard}1\t1\tCA_REV_THR_FRAC\t0.4\t9\n`)).toEqual([0, 0.4, 0, 0, 0.4, 0]);
});

it('returns the frame from both matrices', () => {
  const design = squareQuad({ centreOfMassM: [0.04, 0.01, 0] });
  for (const { text } of exported(design, 'matrices').files) {
    const found = trueRotors(imported(text).design);
    expect(found.map(({ spin }) => spin)).toEqual(['ccw', 'cw', 'ccw', 'cw']);
    expectSameShape(found, trueRotors(design), 1e-4);
  }
});

it('keeps the numbers of an imported vehicle when it is exported again', () => {
  const { design } = imported('mixer QUADX1234');
  expect(exported(design, 'betaflight').motorOrder).toEqual([1, 2, 3, 4]);
});

it('believes the comments on a mixer only where its weights bear them out', () => {
  const { text } = exported(template('octo-x', { autopilot: { mixer: 'tuned-inverse' } }), 'betaflight').files[0];
  expect(text).toContain('# Motor 1: at');
  expect(() => imported(text.replace('= OFF', '= ON'))).toThrow('do not fit the rotors that the comments describe');
});

describe('the check sheet is drawn from the text', () => {
  const vehicle = resolveVehicle(squareQuad());
  const { files, motorOrder } = exported(squareQuad(), 'betaflight');
  const sheetOf = (text) =>
    checkSheet(
      vehicle,
      motorOrder.map((rotor) => rotor - 1),
      readBoard({ name: '', text }),
    ).motors.map(({ place, spin }) => `${placeName(place)} ${spin}`);

  it("shows Betaflight's usual quad", () => {
    expect(sheetOf(files[0].text)).toEqual(['rear right cw', 'front right ccw', 'rear left ccw', 'front left cw']);
  });
  it('follows a reversed flag', () => {
    const text = files[0].text.replace('= OFF', '= ON');
    expect(sheetOf(text)).toEqual(['rear right ccw', 'front right cw', 'rear left cw', 'front left ccw']);
  });
  it('follows other rows', () => {
    expect(sheetOf('mixer QUADX1234')).toEqual(['front left cw', 'front right ccw', 'rear right cw', 'rear left ccw']);
  });
});
