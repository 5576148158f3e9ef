import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { prepareAllocator } from '../../../src/core/allocation/registry.ts';
import { parseDesign } from '../../../src/core/design/schema.ts';
import { withFrame } from '../../../src/core/design/lay-out.ts';
import { withExportOptions, withFirmware } from '../../../src/core/firmware/export-targets.ts';
import { firmwareOf, setupOf } from '../../../src/core/firmware/setup.ts';
import { FIRMWARES } from '../../../src/core/firmware/settings.ts';
import { operatingPoint } from '../../../src/core/propulsion/drive.ts';
import { packVoltages } from '../../../src/core/propulsion/powertrain.ts';
import { resolveVehicle, weightOf } from '../../../src/core/vehicle/vehicle.ts';
import { readSetup } from '../../../src/formats/autopilots/read-setup.ts';
import { ringDesign } from '../../support/designs.ts';
import * as firmware from '../../support/firmware.ts';
import { codesOf, example, exported, fleetOf, imported, squareQuad, template, trueRotors } from './fleet.ts';

const caseText = (name) => readFileSync(new URL(`../../fixtures/cases/${name}`, import.meta.url), 'utf8');
const caseDesign = (name) => parseDesign(JSON.parse(caseText(`${name}.json`)));
const on = (design, name, version, more) => ({ ...design, autopilot: { firmware: name, version, ...more } });
const px4Of = (design) => firmware.qgcParameters(exported(design, 'px4').files[0].text);
const ardupilotOf = (design) => firmware.plannerParameters(exported(design, 'ardupilot').files[0].text);
const warningOf = (design, target, code) => exported(design, target).warnings.find((warning) => warning.code === code);
const rounded = (value) =>
  JSON.parse(JSON.stringify(value, (_, entry) => (typeof entry === 'number' ? +entry.toFixed(5) + 0 : entry)));

/** The motor model alone then says what a command does. */
function withoutBenchRun(design) {
  const propulsors = Object.entries(design.propulsors).map(([key, propulsor]) => [
    key,
    { ...propulsor, benchRun: undefined },
  ]);
  return { ...design, propulsors: Object.fromEntries(propulsors) };
}

describe('exported text reads back as the set-up', () => {
  const leaning = (design) => ({ ...design, operation: { ...design.operation, maxTiltRad: 0.6, maxThrottle: 0.87 } });
  const removing = { px4RemovesFailedMotor: true, px4Airmode: 'roll-pitch', betaflightAirmode: false };
  it.each(FIRMWARES)('%s', (target) => {
    const versions = {
      px4: ['1.15', '1.18', 'main'],
      ardupilot: ['4.5', '4.7'],
      betaflight: ['4.4', '2026.6'],
      inav: ['8'],
    };
    const designs = [
      ...fleetOf(target).filter((_, index) => index < 24 || index % 5 === 0),
      leaning({ ...example('1-racer'), autopilot: removing }),
      ...versions[target].map((version) => leaning(on(example('4-inspection-y6'), target, version, removing))),
    ];
    for (const design of designs) {
      const { setup } = readSetup(exported(design, target).files);
      expect(rounded(setup), design.name).toEqual(rounded(setupOf(resolveVehicle(design), target).setup));
    }
  });
});

describe('firmware and version', () => {
  it('refuses a version that is too old, of no firmware, or no version', () => {
    expect(() => parseDesign(on(squareQuad(), 'px4', '1.13'))).toThrow(/autopilot\.version.*1\.14, 1\.15/);
    expect(() => parseDesign(on(squareQuad(), undefined, '1.16'))).toThrow('needs autopilot.firmware');
    expect(() => parseDesign(on(squareQuad(), 'px4', '1.16\nsave'))).toThrow('such as "1.16"');
  });
  it('takes a patch release as its line, and a newer one as the newest, aloud', () => {
    expect(setupOf(resolveVehicle(on(squareQuad(), 'ardupilot', '4.6.2'))).setup.version).toBe('4.6');
    expect(codesOf(exported(on(squareQuad(), 'inav', '9.0.1'), 'inav'))).not.toContain('version-unknown');
    expect(warningOf(on(squareQuad(), 'ardupilot', '4.9'), 'ardupilot', 'version-unknown').message).toContain(
      'for 4.7',
    );
  });
  it('is PX4 where the design names none, unless PX4 cannot fly it', () => {
    expect(firmwareOf(resolveVehicle(squareQuad()))).toBe('px4');
    expect(firmwareOf(resolveVehicle(ringDesign('PN'.repeat(7))))).toBe('ardupilot');
  });
  it('keeps each choice in one place', () => {
    const design = {
      ...squareQuad(),
      allocator: { id: 'px4', options: { airmode: 1, failure: 'remove', slewTime: 0.1 } },
    };
    const changed = withExportOptions(design, 'px4', {
      airmode: 'off',
      px4RemovesFailedMotor: false,
      version: '1.16.1',
    });
    expect(changed.allocator.options).toEqual({ slewTime: 0.1 });
    expect(changed.autopilot).toEqual({ firmware: 'px4', version: '1.16.1' });
    expect(withExportOptions(changed, 'inav', { numbering: 'design' }).autopilot.version).toBe('1.16.1');
    expect(withFirmware(changed, 'inav').autopilot).toEqual({ firmware: 'inav' });
  });
  it('writes the lean limit under the name of each version', () => {
    const design = { ...squareQuad(), operation: { maxTiltRad: Math.PI / 7.2 } };
    const angles = (version) =>
      Object.entries(ardupilotOf(on(design, 'ardupilot', version)))
        .filter(([name]) => /ANGLE/.test(name))
        .join(' ');
    expect(['4.6', '4.7', undefined].map(angles)).toEqual([
      'ANGLE_MAX,2500',
      'ATC_ANGLE_MAX,25',
      'ANGLE_MAX,2500 ATC_ANGLE_MAX,25',
    ]);
    expect(px4Of(design).MPC_TILTMAX_AIR).toBe(25);
    expect(exported(design, 'inav').files[0].text).toContain('set nav_mc_bank_angle = 25');
  });
  it('writes the gains with the rest, unless the board is tuned already', () => {
    const result = exported(squareQuad({ autopilot: { writesGains: true } }), 'px4');
    expect(readSetup(result.files).parameters.MC_ROLLRATE_P).toBeGreaterThan(0);
    expect(result.settings.at(-1).why).toContain('starting gains');
    expect(px4Of(squareQuad())).not.toHaveProperty('MC_ROLLRATE_P');
  });
});

describe('throttle weights', () => {
  const design = withoutBenchRun(withFrame(example('2-survey-quad'), 'quad-deadcat'));
  const vehicle = resolveVehicle(design);
  function leakOf(target, edit = (text) => text) {
    const { files, motorOrder } = exported(design, target);
    const rotors = motorOrder.map((rotor) => trueRotors(design)[rotor - 1]);
    const [drive] = vehicle.powertrain.drives;
    const { voltageV } = operatingPoint(drive, weightOf(vehicle) / 4);
    const commandOf = (_, share) => operatingPoint(drive, share * drive.maxThrust, voltageV).throttle;
    const mixer = firmware.mmixInHover(edit(files[0].text), target, rotors, weightOf(vehicle), commandOf);
    return Math.max(...firmware.responses(rotors, mixer).map(({ leak }) => leak));
  }
  const asThrusts = (text) => text.replace(/^(mmix \d) +0\.\d+/gm, '$1 0.829');

  it.each(['betaflight', 'inav'])('keep an off-centre quad level on the motor model in %s', (target) => {
    expect(leakOf(target)).toBeLessThan(0.015);
  });
  it("tip it where they are the thrusts' ratio, as INAV weighs the whole pulse", () => {
    expect(leakOf('inav', asThrusts)).toBeGreaterThan(0.2);
  });
  it.each(['betaflight', 'inav'])(
    'hold its hover in the %s allocator, and come back as its centre of mass',
    (target) => {
      const { achieved } = prepareAllocator(vehicle, { id: target }).allocate([weightOf(vehicle), 0, 0, 0]);
      expect(achieved[0] / weightOf(vehicle)).toBeCloseTo(1, 2);
      expect(Math.abs(achieved[2]) / weightOf(vehicle)).toBeLessThan(1e-3);
      const balance = (rotors) =>
        -Math.max(...rotors.map(({ position }) => position[0])) /
        Math.min(...rotors.map(({ position }) => position[0]));
      const dump = exported(design, target).files[0].text.replace(/^#.*\n/gm, '');
      expect(balance(trueRotors(imported(dump).design))).toBeCloseTo(balance(trueRotors(design)), 1);
    },
  );
});

describe("PX4's detection of a failed motor", () => {
  const EXAMPLES = ['1-racer', '3-camera-hexa', '4-inspection-y6', '6-lifter-x8'];
  const removing = (design, version, more) => on(design, 'px4', version, { px4RemovesFailedMotor: true, ...more });
  /** Each healthy [command, current] of the first motor, over the battery's charge. */
  const healthy = (design, expo) =>
    Object.values(packVoltages(resolveVehicle(design).powertrain)).flatMap((batteryVoltage) => {
      const [drive] = resolveVehicle(design, { batteryVoltage }).powertrain.drives;
      return [0.03, 0.1, 0.2, 0.35, 0.5, 0.75, 1].map((share) => {
        const { throttle, currentA } = operatingPoint(drive, share * drive.maxThrust);
        return [expo * throttle ** 2 + (1 - expo) * throttle, currentA];
      });
    });

  it.each(EXAMPLES)('never trips on a healthy motor of %s, and sees a dead one or says so', (name) => {
    const design = removing(example(name), '1.18');
    const { FD_ACT_EN, MOTFAIL_C2T, MOTFAIL_OFF, THR_MDL_FAC, MPC_THR_HOVER, FD_ACT_MOT_C2T } = px4Of(design);
    expect([FD_ACT_EN, FD_ACT_MOT_C2T]).toEqual([1, undefined]);
    const old = px4Of(removing(example(name), '1.16'));
    expect(old).not.toHaveProperty('MOTFAIL_C2T');
    expect(old.FD_ACT_MOT_THR).toBeLessThan(old.MPC_THR_HOVER);
    for (const [command, amps] of healthy(design, THR_MDL_FAC)) {
      expect(Math.abs(amps - command * MOTFAIL_C2T)).toBeLessThan(MOTFAIL_OFF);
      if (command > old.FD_ACT_MOT_THR) expect(amps).toBeGreaterThan(command * old.FD_ACT_MOT_C2T);
    }
    expect(MOTFAIL_OFF >= MPC_THR_HOVER * MOTFAIL_C2T).toBe(
      codesOf(exported(design, 'px4')).includes('failure-undetectable'),
    );
  });
  it('is safe on every version where none is named', () => {
    const names = Object.keys(px4Of(removing(example('4-inspection-y6'))));
    expect(names).toEqual(expect.arrayContaining(['FD_ACT_MOT_C2T', 'MOTFAIL_C2T', 'MOTFAIL_OFF']));
  });
  it('is never switched on without currents', () => {
    const design = removing(ringDesign('PNPNPN'), '1.18');
    expect(px4Of(design)).not.toHaveProperty('FD_ACT_EN');
    expect(warningOf(design, 'px4', 'failure-undetectable').severity).toBe('caution');
  });
  it('reverses the opposite motor only after 1.18, and only where it can', () => {
    const oneWay = template('hexa-x');
    const design = { ...oneWay, rotors: oneWay.rotors.map((rotor) => ({ ...rotor, reverseThrustRatio: 0.5 })) };
    const asking = (base, version) => removing(base, version, { px4ReversesOpposite: true });
    expect(px4Of(asking(design, 'main'))).toMatchObject({ CA_FAILURE_MODE: 2, CA_REV_THR_FRAC: 0.5 });
    for (const refused of [asking(design, '1.18'), asking(oneWay, 'main')]) {
      expect(px4Of(refused).CA_FAILURE_MODE).toBe(1);
      expect(codesOf(exported(refused, 'px4'))).toContain('opposite-not-reversed');
    }
  });
});

it('writes a throttle cap, which moves neither the command of hover nor the balance', () => {
  const free = withFrame(example('2-survey-quad'), 'quad-deadcat');
  const capped = { ...free, operation: { ...free.operation, maxThrottle: 0.8 } };
  const { MPC_THR_MAX, THR_MDL_FAC, MPC_THR_HOVER } = px4Of(capped);
  expect(MPC_THR_MAX).toBeCloseTo(THR_MDL_FAC * 0.64 + (1 - THR_MDL_FAC) * 0.8, 3);
  expect(MPC_THR_HOVER).toBeCloseTo(px4Of(free).MPC_THR_HOVER, 1);
  const hoverCommand = ({ MOT_SPIN_MIN: least, MOT_SPIN_MAX: most, MOT_THST_EXPO: expo, MOT_THST_HOVER: hover }) =>
    least + (most - least) * firmware.reaching((x) => expo * x * x + (1 - expo) * x, hover);
  expect(ardupilotOf(capped).MOT_SPIN_MAX).toBe(0.8);
  expect(hoverCommand(ardupilotOf(capped))).toBeCloseTo(hoverCommand(ardupilotOf(free)), 1);
  for (const [target, line] of [
    ['betaflight', 'motor_output_limit = 80'],
    ['inav', 'throttle_scale = 0.765'],
  ]) {
    expect(exported(capped, target).files[0].text).toContain(line);
    const [a, b] = [capped, free].map((design) => setupOf(resolveVehicle(design), target).setup.mixer[0][0]);
    expect(Math.abs(a - b)).toBeLessThan(0.01);
  }
});

it("keeps a board's airmode, failure handling and yaw headroom in the design that is imported from it", () => {
  const choices = { px4Airmode: 'roll-pitch', px4RemovesFailedMotor: true, ardupilotYawHeadroom: 50 };
  const back = (target) =>
    imported(exported(template('hexa-x', { autopilot: choices }), target).files[0].text).design.autopilot;
  expect({ ...back('px4'), ...back('ardupilot') }).toMatchObject(choices);
});

describe('floors', () => {
  const racer = example('1-racer');
  const light = { ...racer, battery: { ...racer.battery, massKg: 0.16 } };
  it('stay below the hover of a racer with a 160 g pack', () => {
    const charged = resolveVehicle(light, { batteryVoltage: packVoltages(resolveVehicle(light).powertrain).full });
    const [drive] = charged.powertrain.drives;
    const hoverN = weightOf(charged) / 4;
    expect(px4Of(light).MPC_THR_MIN).toBeLessThan((0.65 * hoverN) / drive.maxThrust);
    const { MOT_SPIN_MIN, MOT_SPIN_ARM } = ardupilotOf(light);
    const idle = /throttle_idle = (\S+)/.exec(exported(light, 'inav').files[0].text)[1] / 100;
    for (const floor of [MOT_SPIN_MIN, idle]) expect(floor).toBeLessThan(operatingPoint(drive, 0.6 * hoverN).throttle);
    expect(MOT_SPIN_ARM).toBeLessThan(MOT_SPIN_MIN);
    expect(
      exported(light, 'ardupilot')
        .warnings.map(({ message }) => message)
        .join(),
    ).not.toMatch(/takes -/);
  });
  it.each(FIRMWARES)('raise a danger in %s where none is low enough', (target) => {
    const rocket = { ...racer, massKg: 0.012 };
    expect(warningOf(rocket, target, 'cannot-descend').severity).toBe('danger');
  });
});

describe('ArduPilot', () => {
  it('gets the hover thrust of sea level, since it makes up for thin air itself', () => {
    const design = example('2-survey-quad');
    const high = { ...design, environment: { altitudeM: 2500 } };
    expect(ardupilotOf(high).MOT_THST_HOVER / ardupilotOf(design).MOT_THST_HOVER).toBeCloseTo(1, 1);
    expect(px4Of(high).MPC_THR_HOVER).toBeGreaterThan(1.15 * px4Of(design).MPC_THR_HOVER);
  });
  it('gives reversible six-axis motors no dead zone, and a curve that starts at rest', () => {
    const design = template('omnicopter');
    expect(ardupilotOf(design).MOT_YAW_HEADROOM).toBe(0);
    expect(ardupilotOf(design).MOT_THST_EXPO).toBeGreaterThan(ardupilotOf(template('octo-x')).MOT_THST_EXPO);
  });
  it('asks for a second load of what appears after the reboot', () => {
    expect(exported(template('tricopter'), 'ardupilot').steps.join()).toMatch(
      /second time: MOT_YAW_SV_ANGLE and BATT_CAPACITY/,
    );
  });
});

it("gives Gazebo's motors their actuator numbers, and its servo joints an effort limit", () => {
  const { text } = exported(template('tricopter'), 'gazebo').files[0];
  expect(text.match(/<actuator_number>/g)).toHaveLength(3);
  expect(text).toMatch(/joint name="servo_1_joint"(?:(?!<\/joint>)[^])*<effort>/);
});

describe('small cases', () => {
  it.each(FIRMWARES)('weak-axis-1: a nearly singular layout is a danger in %s', (target) => {
    const { warnings, summary } = exported(caseDesign('weak-axis-1'), target);
    expect(warnings[0]).toMatchObject({ code: 'weak-axis', severity: 'danger' });
    expect(warnings[0].message).toMatch(/9 % of the usual torque, and rotors 1 and 4 must roll the wrong way/);
    expect(summary).not.toContain('apart');
  });
  it('newer-firmware-1: sixteen motors get a script that needs ArduPilot 4.7', async () => {
    const result = exported(caseDesign('newer-firmware-1'), 'ardupilot');
    expect((await firmware.runMotorScript(result.files[1].text)).motors).toHaveLength(16);
    expect(result.warnings[0].message).toContain('needs ArduPilot 4.7');
  });
  it('false-problem-1: a shell variable is no problem', () => {
    expect(imported(caseText('false-problem-1.txt')).problems).toEqual([]);
  });
  it("octo-plus-1: the configurator's picture differs from the table", () => {
    expect(imported(caseText('octo-plus-1.txt')).assumptions.join()).toContain("configurator's picture");
  });
});
