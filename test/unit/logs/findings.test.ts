import { describe, expect, test } from 'vitest';
import { survivalOf } from '../../../src/core/logs/as-flown.ts';
import { thrustOfOutput } from '../../../src/core/logs/balance.ts';
import { barsToCalibration } from '../../../src/core/logs/report.ts';
import { gaussian, seededRandom } from '../../../src/core/math/random.ts';
import { hoverTrim } from '../../../src/core/vehicle/trim.ts';
import { resolveVehicle } from '../../../src/core/vehicle/vehicle.ts';
import { checkVehicle } from '../../../src/formats/autopilots/check.ts';
import { designOfLog, reportLog } from '../../../src/formats/logs/flown-design.ts';
import { parameterFileOfLog } from '../../../src/formats/logs/parameters.ts';
import { dataflashOf, hoverFlight, inavOf } from '../../support/log-writers.ts';
import { readLogOf } from '../../support/logs.ts';

// With no expo, thrust is the command, so that the tests can state thrusts.
const LINEAR = { FRAME_TYPE: 1, MOT_THST_EXPO: 0, MOT_SPIN_MIN: 0, MOT_SPIN_MAX: 1 };
const CLASSES = { 4: 1, 6: 2, 8: 3 };
const MEASURED = { massKg: 2, wheelbaseM: 0.6 };

function logOf(thrustsAt, change = (moment) => moment, parameters = {}) {
  const moments = hoverFlight(thrustsAt, { rate: 10 }).map(change);
  return readLogOf(
    Buffer.concat(dataflashOf(moments, { ...LINEAR, FRAME_CLASS: CLASSES[thrustsAt(0).length], ...parameters })),
  );
}
const even = (count, thrust = 0.4) => Array(count).fill(thrust);
const codesOf = ({ findings }) => findings.map(({ code }) => code);
const findingOf = ({ findings }, wanted) => findings.find(({ code }) => code === wanted);
const sharesOf = (vehicle, health) =>
  hoverTrim(vehicle, health).thrusts.map((thrust, k) => thrust / vehicle.rotors[k].maxThrust);
const designOf = (count, thrust = 0.4) =>
  designOfLog(
    logOf(
      () => even(count, thrust),
      (moment) => ({ ...moment, volts: 16 }),
    ),
    'Flown',
    MEASURED,
  );

describe('balance', () => {
  test.each([4, 6, 8])('of %i even motors gives no finding', (count) => {
    expect(codesOf(reportLog(logOf(() => even(count))))).toEqual([]);
  });

  test.each([4, 6, 8])('of %i motors finds a centre of mass that was moved', (count) => {
    const thrusts = sharesOf(resolveVehicle({ ...designOf(count), centreOfMassM: [-0.02, 0.01, 0] }));
    const log = logOf(() => thrusts);
    const { forward, right, armM } = findingOf(reportLog(log, MEASURED), 'off-centre').figures;
    expect([forward * armM, right * armM]).toEqual([expect.closeTo(-0.02, 3), expect.closeTo(0.01, 3)]);
    // The design that the log gives has that centre of mass, so the flight finds no fault with it.
    expect(codesOf(reportLog(log, resolveVehicle(designOfLog(log, 'Flown', MEASURED))))).toEqual([]);
  });

  test("holds the log's motors against the design's rotors in the same places", () => {
    const design = designOf(4);
    const reversed = resolveVehicle({ ...design, rotors: design.rotors.toReversed() });
    expect(
      reportLog(
        logOf(() => even(4)),
        reversed,
      ).balance.motors.map(({ rotor }) => rotor),
    ).toEqual([4, 3, 2, 1]);
    expect(
      codesOf(
        reportLog(
          logOf(() => even(6)),
          reversed,
        ),
      ),
    ).toEqual(['other-aircraft']);
  });

  test('finds the twist of an arm', () => {
    const design = designOf(4);
    // Motor 1 is at the front right, and its lean turns the nose left. The anticlockwise motors turn it back.
    const lean = Math.tan((2 * Math.PI) / 180) * Math.SQRT1_2;
    design.rotors[0].axis = [lean, -lean, -1];
    const thrusts = sharesOf(resolveVehicle(design));
    const { harder, twistRad } = findingOf(reportLog(logOf(() => thrusts)), 'yaw-imbalance').figures;
    expect(harder).toEqual([1, 2]);
    expect(Math.abs((twistRad * 180) / Math.PI - 2)).toBeLessThan(0.4);
  });

  test('names the one weak motor that explains it', () => {
    const report = reportLog(logOf(() => [0.4, 0.4, 0.4 / 0.8, 0.4]));
    expect(findingOf(report, 'weak-motor').figures).toMatchObject({ motor: 3, shortfall: expect.closeTo(0.2) });
  });

  test('counts the time at full command', () => {
    const report = reportLog(logOf((time) => even(4, time >= 110 && time < 112 ? 1 : 0.4)));
    expect(findingOf(report, 'motors-saturated').figures).toEqual({
      timeS: expect.closeTo(2),
      share: expect.closeTo(0.1),
    });
  });
});

describe('a motor that stops', () => {
  // ArduPilot's hexacopter has motors 1 and 2 opposite each other, and 4 and 5 beside 1.
  test.each([
    ['is driven ever harder', [0.9, 0.05, 0.45, 0.45, 0.45, 0.45], 'command'],
    ['is pinned at full', [1, 0.05, 0.7, 0.75, 0.75, 0.7], 'command'],
    ['is switched off', [0, 0.05, 0.55, 0.55, 0.55, 0.55], 'off'],
  ])('and %s is found, with its time', (_, after, evidence) => {
    const report = reportLog(logOf((time) => (time < 112 ? even(6) : after)));
    expect(report.findings[0]).toMatchObject({ code: 'motor-stopped', motor: 1, timeS: 112, figures: { evidence } });
    expect(report.hover.toS).toBeLessThan(112);
    expect(codesOf(report)).not.toContain('off-centre');
  });

  test('is found on an octocopter that flies on, by any motor', () => {
    const vehicle = resolveVehicle(designOf(8));
    for (const failed of [0, 5]) {
      // A mixer that is not told of it doubles the dead motor's command.
      const sound = sharesOf(vehicle, even(8, 1).with(failed, 0));
      const after = sound.with(failed, 0.8);
      const report = reportLog(logOf((time) => (time < 112 ? even(8) : after)));
      expect(report.findings[0]).toMatchObject({ code: 'motor-stopped', motor: failed + 1, timeS: 112 });
    }
  });

  test('is not seen in a hard turn, a dash or a shut throttle', () => {
    for (const during of [[0.8, 0.8, 0.1, 0.1], [0.2, 0.7, 0.2, 0.7], even(4, 0), even(4, 1)]) {
      const report = reportLog(logOf((time) => (time > 112 && time < 115 ? during : even(4))));
      expect(codesOf(report)).not.toContain('motor-stopped');
    }
  });
});

describe('the current sensor', () => {
  const random = seededRandom(3);
  const read = (amperesOf, parameters = {}) =>
    logOf(
      () => even(4),
      (moment) => ({ ...moment, amperes: amperesOf(moment.amperes) }),
      parameters,
    );
  test.each([
    ['noise', read(() => 12 + gaussian(random)), {}],
    ['low', read((amperes) => amperes / 100), {}],
    ['low', read((amperes) => amperes / 10), MEASURED],
    ['high', read((amperes) => amperes * 10), MEASURED],
    ['capacity', read((amperes) => amperes * 10, { BATT_CAPACITY: 500 }), {}],
  ])('that reads %s bars calibration', (cause, log, known) => {
    const report = reportLog(log, known);
    expect(barsToCalibration(report)).toMatchObject([{ code: 'current-implausible', figures: { cause } }]);
    expect(report.pack.resistanceOhm).toBeNull();
  });

  test('that is merely noisy does not, and gives the resistance within its spread', () => {
    const report = reportLog(
      read((amperes) => amperes + 2 * gaussian(random)),
      MEASURED,
    );
    expect(barsToCalibration(report)).toEqual([]);
    expect(Math.abs(report.pack.resistanceOhm - 0.05)).toBeLessThan(report.pack.resistanceSpreadOhm);
  });
});

describe('a design from a log alone', () => {
  test('has the wheelbase, and hovers on the share of its thrust that it flew on', () => {
    const vehicle = resolveVehicle(designOf(6));
    expect(Math.hypot(...vehicle.rotors[0].position_B)).toBeCloseTo(0.3, 4);
    expect(sharesOf(vehicle)).toEqual(even(6, expect.closeTo(0.4, 4)));
  });

  test('has less thrust when its pack sags', () => {
    const [sagging] = sharesOf(
      resolveVehicle(
        designOfLog(
          logOf(() => even(6)),
          'Flown',
          MEASURED,
        ),
      ),
    );
    expect(sagging).toBeGreaterThan(0.44);
  });

  test('says with how much payload it survives', () => {
    // With one motor out, a hexacopter stays upright on four at the most: 4/6 of 5 kg of thrust.
    const { failures, extraPayloadKg } = survivalOf(resolveVehicle(designOf(6)));
    expect(failures.map(({ verdict }) => verdict)).toEqual(Array(6).fill('no-yaw'));
    expect(extraPayloadKg['no-yaw']).toBeCloseTo((4 / 6) * 5 - 2, 2);
    expect(survivalOf(resolveVehicle(designOf(8))).extraPayloadKg.full).toBeGreaterThan(0);
  });

  test('of a blackbox says that its layout is assumed', () => {
    const log = readLogOf(Buffer.concat(inavOf(hoverFlight(() => even(6)))));
    const design = designOfLog(log, 'Flown', MEASURED);
    expect(design.autopilot).toMatchObject({ firmware: 'inav', version: '7.1' });
    expect(design.assumptions[0]).toMatch(/holds no mixer, so it is taken for a hexacopter/);
    expect(sharesOf(resolveVehicle(design))[0]).toBeGreaterThan(thrustOfOutput(log.outputCurve, 0.4));
    expect(() => parameterFileOfLog(log, 'a.txt')).toThrow('diff all');
  });

  test("is checked against another log's parameters", () => {
    const vehicle = resolveVehicle(designOf(4));
    const verdictWith = (FRAME_TYPE) =>
      checkVehicle(vehicle, [
        parameterFileOfLog(
          logOf(() => even(4), undefined, { FRAME_TYPE }),
          'a.bin',
        ),
      ]).verdict;
    expect(verdictWith(1)).not.toBe('unsafe');
    expect(verdictWith(3)).toBe('unsafe');
  });
});
