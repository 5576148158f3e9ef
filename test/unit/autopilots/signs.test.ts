import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import * as firmware from '../../support/firmware.ts';
import { codesOf, exported, fleetOf, mmixInThrusts, template, trueRotors } from './fleet.ts';

/** [roll, pitch, yaw] of each motor of ArduPilot Copter 4.6.2's stock frames, by class and type. */
const STOCK = JSON.parse(readFileSync(new URL('../../fixtures/ardupilot-stock-factors.json', import.meta.url), 'utf8'));

const hasServos = ({ rotors }) => rotors.some(({ servo }) => servo);

function expectSound(design, motorOrder, mixer, mostLeak = 0.01) {
  const rotors = trueRotors(design);
  expect(motorOrder.toSorted((a, b) => a - b)).toEqual(rotors.map((_, index) => index + 1));
  expect(mixer).toHaveLength(rotors.length);
  const wired = motorOrder.map((rotor) => rotors[rotor - 1]);
  for (const { own, leak } of firmware.responses(wired, mixer, hasServos(design) ? 3 : 4)) {
    expect(own).toBeGreaterThan(0);
    expect(leak).toBeLessThan(mostLeak);
  }
}

describe('each demand moves its own axis the right way, and no other', () => {
  it.each(fleetOf('px4'))('PX4: $name', (design) => {
    const result = exported(design, 'px4');
    const parameters = firmware.qgcParameters(result.files[0].text);
    expect(firmware.airframeParameters(result.files[1].text)).toEqual(parameters);
    if (!codesOf(result).includes('sideways-thrust')) {
      return expectSound(design, result.motorOrder, firmware.px4Mixer(parameters));
    }
    // PX4 itself couples the axes of some canted frames. The way out that the warning names must work.
    const upright = exported({ ...design, autopilot: { px4Axes: 'upright' } }, 'px4');
    expectSound(design, upright.motorOrder, firmware.px4Mixer(firmware.qgcParameters(upright.files[0].text)));
  });

  for (const target of ['betaflight', 'inav']) {
    it.each(fleetOf(target))(`${target}: $name`, (design) => {
      const result = exported(design, target);
      expectSound(design, result.motorOrder, mmixInThrusts(design, target, result));
    });
  }

  it.each(fleetOf('ardupilot'))('ArduPilot: $name', async (design) => {
    const result = exported(design, 'ardupilot');
    const { files, motorOrder } = result;
    const { FRAME_CLASS, FRAME_TYPE, SCR_ENABLE } = firmware.plannerParameters(files[0].text);
    if (FRAME_CLASS === 7) {
      // The tricopter's factors are fixed in the firmware: right, left, tail.
      const fixed = [
        [1, -0.5, 0.5],
        [1, 0.5, 0.5],
        [1, 0, -0.5],
      ];
      return expectSound(design, motorOrder, fixed, Infinity);
    }
    if (FRAME_CLASS < 15) {
      const mixer = STOCK[`${FRAME_CLASS}/${FRAME_TYPE}`].map((row) => [1, ...row]);
      // The two rotors of a coaxial pair differ. What a stock frame leaves of that is stated, and must be true.
      const stated = result.warnings.find(({ code }) => code === 'stock-coupling')?.figures.coupling.share;
      if (stated !== undefined) expect(trueRotors(design).some(({ coaxialWith }) => coaxialWith !== null)).toBe(true);
      return expectSound(design, motorOrder, mixer, Math.max(0.01, 1.001 * (stated ?? 0)));
    }
    const { motors, object } = await firmware.runMotorScript(files[1].text);
    expect([SCR_ENABLE, FRAME_CLASS]).toEqual([1, object === 'MotorsMatrix' ? 15 : 16]);
    expect(motors.map(({ testOrder }) => testOrder).sort((a, b) => a - b)).toEqual(motors.map((_, index) => index + 1));
    const mixer = motors.map(({ row }) => row);
    expectSound(design, motorOrder, mixer);
  });
});

it.each(fleetOf('gazebo'))('each Gazebo rotor gives the true wrench: $name', (design) => {
  const { rotors } = firmware.gazeboRotors(exported(design, 'gazebo').files[0].text);
  trueRotors(design).forEach((rotor, index) => {
    const wrench = firmware.trueWrench(rotors[index]);
    firmware.trueWrench(rotor).forEach((entry, axis) => {
      expect(wrench[axis] / rotor.maxThrust).toBeCloseTo(entry / rotor.maxThrust, 5);
    });
  });
});

it('pushes forward and right with the six-axis factors of those names', async () => {
  const design = template('omnicopter');
  const { motors } = await firmware.runMotorScript(exported(design, 'ardupilot').files[1].text);
  const force = (demand, axis) =>
    trueRotors(design).reduce((sum, rotor, motor) => sum + rotor.axis[axis] * motors[motor].side[demand], 0);
  expect(Math.min(force(0, 0), force(1, 1))).toBeGreaterThan(1);
  expect(Math.hypot(force(0, 1), force(0, 2), force(1, 0), force(1, 2))).toBeLessThan(1e-4);
  expect(motors.every(({ reversible }) => reversible === true)).toBe(true);
});

it('would notice a wrong sign or a wrong order', () => {
  const design = template('quad-deadcat');
  const { files, motorOrder } = exported(design, 'betaflight');
  const mixer = mmixInThrusts(design, 'betaflight');
  const reversed = mmixInThrusts(design, 'betaflight', {
    files: [{ text: files[0].text.replace('= OFF', '= ON') }],
    motorOrder,
  });
  expectSound(design, motorOrder, mixer);
  expect(() => expectSound(design, motorOrder, reversed)).toThrow();
  expect(() => expectSound(design, [1, 2, 3, 4], mixer)).toThrow();
});
