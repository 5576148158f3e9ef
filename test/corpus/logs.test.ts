import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { meanIn } from '../../src/core/logs/series.ts';
import { resolveVehicle } from '../../src/core/vehicle/vehicle.ts';
import { designOfLog, reportLog } from '../../src/formats/logs/flown-design.ts';
import { readLogOf } from '../support/logs.ts';
import { needShared, sharedPath } from '../support/shared.ts';

const pulses = (least, most) => (output) => least + (most - least) * output;
const DSHOT = pulses(48, 2047);
const px4Demand = (expo) => (output) => {
  const x = (output - 0.055) / 0.945;
  return expo * x * x + (1 - expo) * x;
};

/** Each log: what turns our outputs back into the logged ones, whether it hovers, and what it must be found to show. */
const LOGS = [
  ['px4-1.15-quad-rpm.ulg', px4Demand(0), true, ['turned-over', 'off-centre']],
  ['px4-1.16-quad-hover.ulg', px4Demand(0.3), true, ['current-implausible', 'off-centre']],
  ['px4-1.9-quad-can-esc.ulg', pulses(0, 8191), false, []],
  ['arducopter-4.5-heavy-quad.bin', pulses(1000, 2000), true, ['off-centre', 'yaw-imbalance']],
  ['arducopter-4.0-quad-no-outputs.bin', null, true, []],
  ['arducopter-3.1-quad-failure.log', pulses(994, 2022), false, ['motor-stopped']],
  ['betaflight-4.2-quad-hover.bfl', DSHOT, true, ['off-centre']],
  ['betaflight-2025.12-quad-rpm.bbl', DSHOT, true, []],
  ['betaflight-4.2-quad-three-sessions.bbl', DSHOT, false, []],
];

const expectNear = (actual, wanted, share = 0.005) =>
  expect(Math.abs(actual / wanted - 1), `${actual} for ${wanted}`).toBeLessThan(share);

test.for(LOGS)('%s reads as its reference reader does', ([name, logged, hovers, codes], context) => {
  needShared(context);
  const expected = JSON.parse(readFileSync(sharedPath('flight/logs/expected.json'), 'utf8'))[name];
  const { window } = expected;
  const span = { fromS: window.from_s, toS: window.to_s };
  const log = readLogOf(readFileSync(sharedPath(`flight/logs/${name}`)), { window: span });
  const report = reportLog(log);
  expect(report).toMatchObject({
    format: expected.format,
    simulated: false,
    motorCount: 4,
    session: expected.session ?? 1,
  });
  expect(expected.firmware).toContain(report.firmware);
  expectNear(report.durationS, expected.duration_s);
  expectNear(report.airborneS, expected.airborne_s);
  expectNear(1000 * report.usedAh, expected.used_mah_integrated);
  expectNear(report.window.voltageV, window.voltage_v);
  expectNear(report.window.currentA, window.current_a);
  expectNear(report.window.powerW, window.power_w);

  const means = (key) => log.series.motors.map((motor) => meanIn(log.series, motor[key], [span]));
  window.motor_mean?.forEach((mean, index) => expectNear(logged(means('output')[index]), mean));
  // The reference lists the ESCs by their outputs, and we by their motors.
  const rpms = window.rpm_mean ?? window.rpm_mean_by_esc_instance;
  rpms?.toSorted().forEach((rpm, index) => expectNear(means('rpm').toSorted()[index], rpm));

  expect(report.hover !== null).toBe(hovers);
  if (hovers && !codes.includes('current-implausible')) expectNear(report.hover.powerW, window.power_w, 0.06);
  const serious = report.findings.filter(({ severity }) => severity !== 'note');
  expect(serious.map(({ code }) => code)).toEqual(codes);
  if (codes.includes('motor-stopped')) expect(Math.abs(serious[0].timeS - 158)).toBeLessThan(1);
  expect(Object.keys(log.parameters).filter((key) => /_L(AT|ON|NG)/i.test(key))).toEqual([]);
  expect(resolveVehicle(designOfLog(log, name, { massKg: 2, wheelbaseM: 0.5 })).rotors).toHaveLength(4);
});
