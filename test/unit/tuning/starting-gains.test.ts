import { describe, expect, test } from 'vitest';
import { prepareAllocator } from '../../../src/core/allocation/registry.ts';
import { thrustCurve } from '../../../src/core/firmware/thrust-curve.ts';
import { busVoltageAt, operatingPoint } from '../../../src/core/propulsion/drive.ts';
import { packVoltages } from '../../../src/core/propulsion/powertrain.ts';
import { predictStep } from '../../../src/core/control/tuning/report.ts';
import { startingGains } from '../../../src/core/control/starting-gains/starting-gains.ts';
import { buildDesign } from '../../../src/core/design/lay-out.ts';
import { hoverTrim } from '../../../src/core/vehicle/trim.ts';
import { resolveVehicle } from '../../../src/core/vehicle/vehicle.ts';
import { gainsFile } from '../../../src/formats/gains/gains-file.ts';
import { boardSteps } from '../../../src/core/simulation/board-steps.ts';
import { ringDesign } from '../../support/designs.ts';
import { examples, greatestGap, simulatedStep, tuned } from './vehicles.ts';

const AXES = ['roll', 'pitch', 'yaw'];
const NAMES = {
  px4: (axis) => [`MC_${axis}_P`, ...['P', 'I', 'D'].map((term) => `MC_${axis}RATE_${term}`)],
  ardupilot: (axis) => [`ATC_ANG_${axis}_P`, ...['P', 'I', 'D'].map((term) => `ATC_RAT_${axis}_${term}`)],
};
const AXIS_WORDS = { px4: ['ROLL', 'PITCH', 'YAW'], ardupilot: ['RLL', 'PIT', 'YAW'] };

function convert(design, firmware) {
  const { vehicle, tuning, summary } = tuned(design);
  return { vehicle, tuning, steps: summary.steps, gains: startingGains(vehicle, tuning, firmware) };
}

function parametersOf(text) {
  const lines = text.split('\n').filter((line) => line && !line.startsWith('#'));
  const pairs = lines.map((line) => (line.includes('\t') ? line.split('\t').slice(2, 4) : line.split(',')));
  return Object.fromEntries(pairs.map(([name, value]) => [name, Number(value)]));
}

/** The file's gains in the simulator's units, by what one unit of command makes that autopilot's allocator deliver. */
function gainsAsFlown(vehicle, firmware, parameters) {
  const allocator = prepareAllocator(vehicle, { id: firmware });
  const achieved = (command) => [...allocator.allocateNormalised(command).achieved];
  const level = [0.5, 0, 0, 0];
  const entries = AXES.map((axis, k) => {
    const torque = (achieved(level.with(k + 1, 0.01))[k + 1] - achieved(level)[k + 1]) / 0.01;
    const [angleP, ...rate] = NAMES[firmware](AXIS_WORDS[firmware][k]).map((name) => parameters[name]);
    const [rateP, rateI, rateD] = rate.map((gain) => (gain * torque) / vehicle.inertia_B[k][k]);
    return [axis, { angleP, rateP, rateI, rateD }];
  });
  return Object.fromEntries(entries);
}

describe.each(['px4', 'ardupilot'])('%s', (firmware) => {
  test.each(examples)("$name: the file's gains, through that allocator, give the tuned step within 10 %", (design) => {
    const { vehicle, tuning, steps, gains } = convert(design, firmware);
    const flown = gainsAsFlown(vehicle, firmware, parametersOf(gainsFile(design.name, gains).text));
    const setup = { gains: { ...tuning.gains, ...flown }, allocator: { id: firmware } };
    for (const axis of AXES) {
      const duration = 2 * steps[axis].settlingTimeS;
      expect(
        greatestGap(simulatedStep(vehicle, axis, duration, setup), predictStep(tuning, axis, duration)),
        axis,
      ).toBeLessThan(0.1);
      expect(gains.margins[axis].gainMarginDb).toBeGreaterThanOrEqual(6);
      expect(gains.margins[axis].phaseMarginDeg).toBeGreaterThanOrEqual(40);
    }
  });

  test.each(examples)('$name: at the aggressive end the margins hold at both strengths of the motors', (design) => {
    const { gains } = convert({ ...design, tuning: { aggressiveness: 1 } }, firmware);
    expect(gains.warnings.map(({ code }) => code)).not.toContain('stock-filter-margins');
  });

  test('the file says that it has not been flown, and a name cannot break out of its comment', () => {
    const { gains } = convert(ringDesign('PNPNPN'), firmware);
    const { name, text } = gainsFile('../a\nMOT_SPIN_MIN,1\n"', gains);
    expect(name).toMatch(/^[a-z0-9-]+\.params?$/);
    expect(text).toContain('HAS NOT BEEN FLOWN');
    expect(text).toMatch(/^[\t\n -~]*$/);
    expect(Object.keys(parametersOf(text)).filter((key) => !/^(MC|ATC|PSC)_/.test(key))).toEqual([]);
  });

  test('a gain outside the documented range is kept, and warned of in the file', () => {
    const { gains } = convert(ringDesign('PNPNPN', { torqueRatioM: 0.004, inertiaKgM2: [0.4, 0.4, 0.6] }), firmware);
    const outside = gains.parameters.filter(({ value, most }) => most !== null && value > most);
    expect(outside.length).toBeGreaterThan(0);
    for (const { name, value } of outside)
      expect(gainsFile('x', gains).text).toContain(`WARNING: ${name} is ${value}, above`);
  });

  test('gains that ignore the stock filters are warned of', () => {
    const { gains } = convert(
      { ...ringDesign('PNPNPN'), tuning: { aggressiveness: 1, stockFilters: false } },
      firmware,
    );
    expect(gains.warnings).toContainEqual(
      expect.objectContaining({ code: 'stock-filter-margins', severity: 'danger' }),
    );
  });

  test('the yaw gains of a tricopter suit its servo, and a vehicle that cannot hover is refused', () => {
    const tricopter = buildDesign({
      name: 't',
      frame: 'tricopter',
      propulsor: Object.values(examples[1].propulsors)[0],
      battery: examples[1].battery,
    });
    const { yaw } = boardSteps(resolveVehicle(tricopter), firmware);
    expect(yaw.settlingTimeS).not.toBeNull();
    expect(yaw.overshoot).toBeLessThan(0.25);
    expect(convert(ringDesign('PNPN', { massKg: 5 }), firmware).gains.ok).toBe(false);
  });
});

test("the hover gain ratio is what PX4's inverse thrust curve and the motors make of a small step", () => {
  const { vehicle, gains } = convert(examples[2], 'px4');
  const [drive] = resolveVehicle(examples[2], { batteryVoltage: packVoltages(vehicle.powertrain).full }).powertrain
    .drives;
  const [hover] = hoverTrim(vehicle).thrusts;
  const { expo } = thrustCurve(vehicle);
  const outputFor = (thrust) => {
    const { throttle } = operatingPoint(drive, thrust, busVoltageAt(drive, hover));
    return expo * throttle ** 2 + (1 - expo) * throttle;
  };
  const slope = 0.02 / (outputFor(hover + 0.01) - outputFor(hover - 0.01));
  expect(gains.hoverGainRatio).toBeCloseTo(slope / vehicle.rotors[0].maxThrust, 2);
});

test.each([
  // PX4 gives each motor of a square quad 0.7071 of a roll and all of a yaw; ArduPilot gives 0.5 of each.
  ['px4', Math.SQRT1_2, 1],
  ['ardupilot', 0.5, 0.5],
])('one unit of %s command on a quad X, by hand', (firmware, rollFactor, yawFactor) => {
  const { torquePerUnitNm } = convert(ringDesign('NPNP', { firstDeg: 45 }), firmware).gains;
  expect(torquePerUnitNm.roll).toBeCloseTo(4 * rollFactor * 6.125 * 0.275 * Math.SQRT1_2, 4);
  expect(torquePerUnitNm.yaw).toBeCloseTo(4 * yawFactor * 6.125 * 0.1, 4);
});
