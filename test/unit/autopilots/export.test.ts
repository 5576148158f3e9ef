import { parse as parseCsv } from 'csv-parse/sync';
import { XMLValidator } from 'fast-xml-parser';
import { describe, expect, it } from 'vitest';
import { EXPORT_TARGETS } from '../../../src/core/firmware/export-targets.ts';
import { resolveVehicle } from '../../../src/core/vehicle/vehicle.ts';
import { ringDesign } from '../../support/designs.ts';
import * as firmware from '../../support/firmware.ts';
import { codesOf, example, exported, imported, mmixInThrusts, squareQuad, template, trueRotors } from './fleet.ts';

const px4Of = (design) => firmware.qgcParameters(exported(design, 'px4').files[0].text);
const ardupilotOf = (design) => firmware.plannerParameters(exported(design, 'ardupilot').files[0].text);
const mmixOf = (design, target = 'betaflight') => firmware.mmixMixer(exported(design, target).files[0].text, target);
const messageOf = ({ warnings }, code) => warnings.find((warning) => warning.code === code)?.message;

describe('a quad at ±0.2 m with its centre of mass 0.04 m forward', () => {
  const design = squareQuad({ centreOfMassM: [0.04, 0, 0] });
  it.each(['betaflight', 'inav'])(
    'gives the rear rotors two thirds of the thrust of the front ones in %s',
    (target) => {
      const [rear, front] = mmixInThrusts(design, target).map(([share]) => share);
      expect(rear / front).toBeCloseTo(2 / 3, 2);
    },
  );
  it('has the same in a Lua matrix, and is told what the stock frame would leave', async () => {
    const result = exported(design, 'ardupilot');
    const { motors } = await firmware.runMotorScript(result.files[1].text);
    expect(motors.map(({ row }) => row[0].toFixed(3))).toEqual(['1.000', '0.667', '0.667', '1.000']);
    expect(motors.map(({ testOrder }) => testOrder)).toEqual([1, 2, 3, 4]);
    // Equal thrusts leave 4 x 0.04 m of pitch, against an authority of 2 x 0.16 + 2 x 0.24 m.
    expect(messageOf(result, 'nearest-stock-frame')).toMatch(/Quad X.*20 % of a throttle demand in pitch/);
  });
  it('takes the stock frame on request, with a caution', () => {
    const stock = { ...design, autopilot: { ardupilotFrame: 'stock' } };
    expect(ardupilotOf(stock).FRAME_CLASS).toBe(1);
    expect(exported(stock, 'ardupilot').warnings[0]).toMatchObject({ code: 'stock-coupling', severity: 'caution' });
  });
});

it('never rounds a tiny throttle weight to 0', () => {
  const design = squareQuad({ centreOfMassM: [0.19996, 0, 0], maxThrustN: 20 });
  expect(mmixOf(design).map(([throttle]) => throttle)).toEqual([0.001, 1, 0.001, 1]);
  expect(codesOf(exported(design, 'betaflight'))).toContain('uneven-throttle');
});

it("writes Betaflight's own table for a square quad, and negated yaw weights for props out", () => {
  const lines = (design) =>
    exported(design, 'betaflight')
      .files[0].text.replace(/^#.*\n/gm, '')
      .replace(/\.000| (?= )/g, '');
  expect(lines(squareQuad())).toBe(
    'mixer CUSTOM\nmmix reset\nmmix 0 1 -1 1 -1\nmmix 1 1 -1 -1 1\nmmix 2 1 1 1 1\nmmix 3 1 1 -1 -1\nset yaw_motors_reversed = OFF\nset mixer_type = LEGACY\nfeature AIRMODE\nsave\n',
  );
  expect(lines(template('quad-h'))).toMatch(/mmix 0 1 -1 1 1\n[^]*reversed = OFF/);
});

describe('PX4', () => {
  it('writes every value of every rotor, defaults included, and no output', () => {
    const names = Object.keys(px4Of(squareQuad()));
    for (const field of ['PX', 'PY', 'PZ', 'AX', 'AY', 'AZ', 'CT', 'KM', 'TILT'])
      for (const rotor of [0, 1, 2, 3]) expect(names).toContain(`CA_ROTOR${rotor}_${field}`);
    expect(names.join()).not.toMatch(/FUNC|SYS_AUTOCONFIG/);
  });
  it("keeps a small vehicle's yaw clear of the 0.05 rule, and a large one's CT within 100", () => {
    const small = squareQuad({ maxThrustN: 4, torqueRatioM: 0.012, massKg: 0.6 });
    expect(px4Of(small)).toMatchObject({ CA_ROTOR0_CT: 40, CA_ROTOR0_KM: 0.012, CA_ROTOR1_KM: -0.012 });
    expect(codesOf(exported(small, 'px4'))).toContain('ct-scaled');
    expect(px4Of(squareQuad({ maxThrustN: 900, massKg: 150 })).CA_ROTOR0_CT).toBeLessThanOrEqual(100);
  });
  it('scales KM too where the greatest CT is not enough, and warns where cant forbids that', () => {
    const weak = squareQuad({ torqueRatioM: 0.0004 });
    expect(px4Of(weak).CA_ROTOR0_KM * px4Of(weak).CA_ROTOR0_CT).toBeGreaterThan(0.1);
    expect(imported(exported(weak, 'px4').files[0].text).design.propulsors.main.torqueRatioM).toBe(0.0004);
    weak.rotors.forEach((rotor) => (rotor.axis = [rotor.positionM[0], rotor.positionM[1], -5]));
    expect(exported(weak, 'px4').warnings[0].code).toBe('axis-dropped');
  });
  it('writes hover thrust, and the battery by the cell', () => {
    expect(px4Of(squareQuad()).MPC_THR_HOVER).toBeCloseTo((1.535 * 9.8) / (4 * 6.125), 3);
    const design = example('2-survey-quad');
    const { BAT1_N_CELLS, BAT1_CAPACITY, BAT1_V_CHARGED, BAT1_V_EMPTY } = px4Of(design);
    const { cellsInSeries, capacityAh, packsInSeries = 1, packsInParallel = 1 } = design.battery;
    expect(BAT1_N_CELLS).toBe(cellsInSeries * packsInSeries);
    expect(BAT1_CAPACITY).toBeCloseTo(1000 * capacityAh * packsInParallel, 0);
    expect(2.8 < BAT1_V_EMPTY && BAT1_V_EMPTY < BAT1_V_CHARGED && BAT1_V_CHARGED < 4.3).toBe(true);
    expect(ardupilotOf(design).MOT_BAT_VOLT_MAX).toBeCloseTo(4.2 * BAT1_N_CELLS, 0);
  });
  it('describes a tail servo', () => {
    expect(px4Of(template('tricopter'))).toMatchObject({
      CA_AIRFRAME: 8,
      CA_ROTOR1_TILT: 1,
      CA_SV_TL_COUNT: 1,
      CA_SV_TL0_TD: 90,
      CA_SV_TL0_MAXA: 40,
    });
  });
});

describe('ArduPilot', () => {
  it.each([
    ['quad-x', 1, 14],
    ['quad-h', 1, 3],
    ['hexa-x', 2, 1],
    ['octo-plus', 3, 0],
    ['y6', 5, 10],
    ['dodeca-coaxial', 12, 1],
    ['quad-deadcat', 15, undefined],
    ['hexa-x-ppnnpn', 15, undefined],
  ])('takes %s as class %i', (id, frameClass, frameType) => {
    const { FRAME_CLASS, FRAME_TYPE } = ardupilotOf(template(id));
    expect([FRAME_CLASS, FRAME_TYPE]).toEqual([frameClass, frameType]);
  });
  it('renumbers to the usual quad X on request', () => {
    const design = squareQuad({ autopilot: { numbering: { ardupilot: 'firmware' } } });
    expect([ardupilotOf(design).FRAME_TYPE, exported(design, 'ardupilot').motorOrder]).toEqual([1, [1, 3, 4, 2]]);
  });
});

describe("the settings of the design's allocator", () => {
  const flownWith = (id, options, autopilot) => template('hexa-x', { allocator: { id, options }, autopilot });
  it('are written for that autopilot, and for no other', () => {
    const px4 = flownWith('px4', { method: 0, airmode: 'roll-pitch', slewTime: 0.2 });
    expect(px4Of(px4)).toMatchObject({ CA_METHOD: 0, MC_AIRMODE: 1, CA_R0_SLEW: 0.2, CA_R5_SLEW: 0.2 });
    expect(ardupilotOf(px4).MOT_YAW_HEADROOM).toBe(200);
    const ardupilot = flownWith('ardupilot', { yawHeadroom: 50 });
    expect(ardupilotOf(ardupilot).MOT_YAW_HEADROOM).toBe(50);
    expect(px4Of(ardupilot).MC_AIRMODE).toBe(0);
  });
  it('set what PX4 does on a failure, and raise a caution where the autopilot section says otherwise', () => {
    expect(px4Of(flownWith('px4')).CA_FAILURE_MODE).toBe(0);
    expect(px4Of(flownWith('px4', { failure: 'remove' })).CA_FAILURE_MODE).toBe(1);
    const torn = exported(flownWith('px4', { failure: 'remove' }, { px4RemovesFailedMotor: false }), 'px4');
    expect(torn.warnings[0]).toMatchObject({ code: 'failure-not-handled', severity: 'caution' });
  });
});

it("gives each of an octocopter's motors a place of its own in the comments", () => {
  const { text } = exported(template('octo-x'), 'betaflight').files[0];
  expect(new Set([...text.matchAll(/motor \d is (.*),/g)].map(([, place]) => place)).size).toBe(8);
});

describe('thrust expo', () => {
  const withRun = (benchRun) => {
    const design = example('2-survey-quad');
    const [key] = Object.keys(design.propulsors);
    return { ...design, propulsors: { [key]: { ...design.propulsors[key], benchRun } } };
  };
  it('is fitted to a thrust-stand run, even above 0.75', () => {
    const points = [0.3, 0.5, 0.7, 0.85, 1].map((throttle) => ({
      throttle,
      thrustN: 15 * (0.9 * throttle ** 2 + 0.1 * throttle),
    }));
    const design = withRun({ points });
    expect(px4Of(design).THR_MDL_FAC).toBe(0.9);
    // ArduPilot's curve runs from 0.15 to 0.95 of the command.
    const thrust = (command) => 0.9 * command ** 2 + 0.1 * command;
    const share = (thrust(0.55) - thrust(0.15)) / (thrust(0.95) - thrust(0.15));
    const expo = ardupilotOf(design).MOT_THST_EXPO;
    expect(expo / 4 + (1 - expo) / 2).toBeCloseTo(share, 2);
    expect(codesOf(exported(design, 'ardupilot'))).toContain('thrust-curve-fitted');
  });
  it("is that of the sweep at the battery's voltage, where a run has several", () => {
    const sweep = (voltageV, square, throttles) =>
      throttles.map((throttle) => ({
        throttle,
        voltageV,
        thrustN: 0.06 * voltageV ** 2 * (square * throttle ** 2 + (1 - square) * throttle),
      }));
    const points = [...sweep(14.8, 0.7, [0.25, 0.5, 0.75, 1]), ...sweep(22.2, 0.8, [0.2, 0.35, 0.5, 0.6])];
    expect(px4Of(withRun({ points })).THR_MDL_FAC).toBe(0.7);
  });
  it('is otherwise an estimate of at most 0.75', () => {
    for (const design of [withRun(undefined), squareQuad()]) {
      for (const expo of [px4Of(design).THR_MDL_FAC, ardupilotOf(design).MOT_THST_EXPO])
        expect(expo > 0.2 && expo <= 0.75).toBe(true);
      expect(codesOf(exported(design, 'ardupilot'))).toContain('thrust-curve-estimated');
    }
  });
});

describe('what a target cannot express', () => {
  const gimballed = template('quad-tilting');
  gimballed.rotors[0].servo.sideLimitRad = 0.3;
  it.each([
    [template('deca'), 'betaflight', 'at most 8 motors'],
    [ringDesign('PN'.repeat(7)), 'px4', 'at most 12 motors'],
    [
      { ...ringDesign('PN'.repeat(7)), autopilot: { firmware: 'ardupilot', version: '4.6' } },
      'ardupilot',
      'at most 12 motors',
    ],
    [ringDesign('PN'.repeat(7)), 'inav', 'at most 12 motors'],
    [ringDesign('PPPP'), 'betaflight', 'no yaw control'],
    [ringDesign('PPNN'), 'ardupilot', 'no yaw control'],
    [ringDesign('PNP'), 'inav', 'Three fixed rotors'],
    [squareQuad({ centreOfMassM: [0.3, 0, 0] }), 'betaflight', 'reverse thrust from rotor'],
    [template('quad-tilting'), 'ardupilot', 'tricopter'],
    [gimballed, 'px4', 'two-axis gimbal'],
  ])('is refused: %#', (design, target, reason) => expect(() => exported(design, target)).toThrow(reason));

  it.each([
    [ringDesign('PPPP'), 'px4', 'axis-missing'],
    [template('hexa-fully-actuated'), 'ardupilot', 'sideways-thrust'],
    [template('hexa-fully-actuated'), 'inav', 'sideways-thrust'],
    [template('omnicopter'), 'betaflight', 'reverse-unused'],
    [template('omnicopter'), 'px4', 'reverse-weaker'],
    [template('quad-tilting'), 'px4', 'servos-yaw-only'],
    [squareQuad({ massKg: 3 }), 'px4', 'hover-out-of-range'],
    [squareQuad({ massKg: 3 }), 'betaflight', 'cannot-hover'],
    [squareQuad({ centreOfMassM: [0.3, 0, 0] }), 'px4', 'cannot-hover'],
  ])('is warned of: %#', (design, target, code) => {
    expect(exported(design, target).warnings.find((warning) => warning.code === code).severity).not.toBe('note');
  });
});

describe('better mixers', () => {
  /** The largest equal demand on roll, pitch and yaw, as a share of each one's authority, that clips no motor in hover. */
  function reach(design) {
    const { files, motorOrder } = exported(design, 'betaflight');
    const mixer = firmware.mmixMixer(files[0].text, 'betaflight');
    const rotors = motorOrder.map((rotor) => trueRotors(design)[rotor - 1]);
    const own = firmware.responses(rotors, mixer).map((response) => response.own);
    return (
      1 / Math.max(...mixer.map((row) => [1, 2, 3].reduce((sum, axis) => sum + Math.abs(row[axis]) / own[axis], 0)))
    );
  }
  it('are offered where they gain, and written when chosen', () => {
    expect(messageOf(exported(template('octo-x'), 'ardupilot'), 'better-mixer')).toContain('mixer=tuned-inverse');
    expect(exported(template('quad-x'), 'betaflight').mixers).toEqual([]);
    expect(exported(template('octo-x'), 'px4').mixers).toEqual([]);
    const tuned = template('octo-x', { autopilot: { mixer: 'tuned-inverse' } });
    expect(reach(tuned)).toBeGreaterThan(1.05 * reach(template('octo-x')));
    expect(ardupilotOf(tuned).FRAME_CLASS).toBe(15);
  });
  it('fall back to the pseudo-inverse aloud', () => {
    const design = template('octo-x', { autopilot: { mixer: 'ninv' } });
    expect(mmixOf(design)).toEqual(mmixOf(template('octo-x')));
    expect(messageOf(exported(design, 'betaflight'), 'mixer-not-used')).toContain('does not beat');
  });
});

describe('tables', () => {
  const rowsOf = (text) => parseCsv(text, { bom: true });
  it('labels the matrices with units, and the mixer inverts the effectiveness', () => {
    const [effect, mixer] = exported(template('hexa-x-ppnnpn'), 'matrices').files.map(({ text }) => rowsOf(text));
    for (const header of [...effect[0].slice(1), ...mixer[0].slice(1)]) expect(header).toMatch(/\(N.*\)$/);
    for (const axis of [1, 2, 3, 4]) {
      for (const demand of [1, 2, 3, 4]) {
        const product = effect.slice(1).reduce((sum, row, rotor) => sum + row[axis] * mixer[rotor + 1][demand], 0);
        expect(product).toBeCloseTo(axis === demand ? 1 : 0, 6);
      }
    }
  });
  it.each([example('6-lifter-x8'), template('tricopter'), squareQuad()])('lists the whole mass of $name', (design) => {
    const rows = rowsOf(exported(design, 'bom').files[0].text).slice(1, -1);
    expect(rows.reduce((sum, row) => sum + Number(row[5]), 0)).toBeCloseTo(1000 * resolveVehicle(design).mass, 0);
    expect(rows.map(([item]) => item)).toContain(design.frame ? 'Propeller, CCW' : 'Propulsor');
    if (design.frame) expect(rows.map(([item]) => item)).not.toContain('Other');
  });
});

describe('a name stays text', () => {
  const NAMES = [
    'a "b" \'c\' \\',
    'x\nmmix 0 1 1 1 1\r\nFRAME_CLASS,2\n1\t1\tCA_ROTOR_COUNT\t9\t6',
    ']] error("out") --[[',
    '$(exit 3) `exit 4` ${R}; exit 5',
    '<b>&amp; --> ]]> --',
    '=1+1',
    '../../up',
    '\u2028\u0000日本語',
  ];
  const code = (text) =>
    text.replace(/^(#|--|<!--|motors:set_frame_string).*\n/gm, '').replace(/name="[\w-]+">|<name>[^<]*/g, '');
  it.each(NAMES)('%j', async (name) => {
    const plain = template('quad-deadcat');
    for (const target of EXPORT_TARGETS) {
      const reference = exported(plain, target).files;
      for (const [index, file] of exported({ ...plain, name }, target).files.entries()) {
        expect(file.name).toMatch(/^\w[\w.-]*$/);
        if (target === 'bom') {
          expect(parseCsv(file.text, { bom: true }).at(-1)[1]).not.toMatch(/^[=+@-]/);
          expect(parseCsv(file.text, { bom: true })).toHaveLength(parseCsv(reference[0].text, { bom: true }).length);
          continue;
        }
        expect(code(file.text)).toBe(code(reference[index].text));
        expect(file.text).toMatch(/^[\t\n\r -~]*$/);
        if (target === 'gazebo') expect(XMLValidator.validate(file.text)).toBe(true);
        if (file.name.endsWith('.lua')) expect((await firmware.runMotorScript(file.text)).label).toMatch(/^[\w .+-]+$/);
        if (file.text.startsWith('#!/bin/sh')) expect(file.text.replace('${R}etc', '')).not.toMatch(/[$`]/);
      }
    }
  });
});

it("judges canted rotors by PX4's own rank rule, in which a side force that all but follows the thrust is dropped", () => {
  const leaning = (odd) => {
    const design = ringDesign('PNPNPN');
    const rotors = design.rotors.map((rotor, index) => ({ ...rotor, axis: [0.1 + (index === 0 ? odd : 0), 0, -1] }));
    return exported({ ...design, rotors }, 'px4');
  };
  expect(codesOf(leaning(1e-4))).not.toContain('sideways-thrust');
  expect(messageOf(leaning(1e-3), 'sideways-thrust')).toContain('reverse thrust in hover');
});
