import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { allocateCommands } from '../../../src/core/allocation/allocate-commands.ts';
import { ArdupilotAttitude } from '../../../src/core/control/boards/ardupilot-attitude.ts';
import { attitudeGainsIn, stockArdupilotLimits } from '../../../src/core/control/boards/board-gains.ts';
import { restingState, startingGains, tune } from '../../../src/core/control/index.ts';
import { parseDesign } from '../../../src/core/design/index.ts';
import { identityQuaternion, radians, rollOf, turnAbout } from '../../../src/core/math/index.ts';
import { boardSteps } from '../../../src/core/simulation/board-steps.ts';
import { fly } from '../../../src/core/simulation/fly.ts';
import { pilotFor } from '../../../src/core/simulation/pilot.ts';
import { usualFailurePlan } from '../../../src/core/simulation/scenarios/rotor-faults.ts';
import { simulate } from '../../../src/core/simulation/simulate.ts';
import { healthWithout, resolveVehicle } from '../../../src/core/vehicle/index.ts';
import { readImport } from '../../../src/formats/import.ts';
import { examples } from '../../support/odd-designs.ts';
import { electricVehicle, ringVehicle } from './fleet.ts';

const [, quad, , y6] = examples;
const fixture = (name) => readFileSync(new URL(`../../fixtures/cases/${name}`, import.meta.url));
const on = (design, autopilot) => resolveVehicle({ ...design, autopilot });
const codesOf = (run) => run.warnings.map(({ code }) => code);
const failure = (vehicle, request = {}) => simulate(vehicle, { scenario: 'rotor-failure', ...request });
const HOVER = { scenario: 'hover', options: { duration: 2 } };

describe('what flies', () => {
  it('is the firmware that the design names, and anything else says that it is not', () => {
    const vehicle = on(quad, { firmware: 'ardupilot', version: '4.5.7' });
    const own = simulate(vehicle, HOVER);
    expect([own.allocator, own.board]).toEqual(['ardupilot', { firmware: 'ardupilot', version: '4.5' }]);
    expect(codesOf(own)).toEqual(['no-step']);
    const experiments = [
      { allocator: { id: 'wls' } },
      { conditions: { tuning: 'default' } },
      { controller: { id: 'model-reference' } },
    ];
    for (const run of [
      ...experiments.map((it) => simulate(vehicle, { ...HOVER, ...it })),
      simulate(on(quad, {}), HOVER),
    ]) {
      expect(run.board).toBeNull();
      expect(codesOf(run)).toContain('not-the-board');
    }
    expect(codesOf(simulate(vehicle, { ...HOVER, allocator: { id: 'px4' } }))).toContain('not-own-setup');
  });

  it.each(['px4', 'ardupilot'])(
    '%s starts in trim: off centre, in thin air, on a low battery and with a tail servo',
    (id) => {
      const payloads = [{ name: 'Camera', massKg: 0.25, positionM: [0.12, 0.05, 0] }];
      const high = resolveVehicle({ ...quad, payloads, environment: { altitudeM: 2500 } });
      for (const vehicle of [high, electricVehicle('tricopter')]) {
        const run = simulate(vehicle, { ...HOVER, allocator: { id }, conditions: { chargePercent: 30 } });
        expect(run.board.firmware).toBe(id);
        expect(run.metrics.positionErrorM).toBeLessThan(0.005);
      }
    },
  );

  it('is level on ArduPilot’s six-axis frame', () => {
    const run = simulate(electricVehicle('omnicopter'), { scenario: 'sideways', allocator: { id: 'ardupilot' } });
    expect([run.outcome, run.axes]).toEqual(['held', 6]);
    expect(run.metrics.peakTiltRad).toBeLessThan(radians(1));
    expect(run.trace.channels.east.at(-1)).toBeCloseTo(2, 0);
  });
});

describe('PX4 with a rotor out', () => {
  const removing = on(y6, { firmware: 'px4', version: '1.16', px4RemovesFailedMotor: true });

  it('does not hold the Y6 unless its set-up removes the motor', () => {
    const lower = { rotor: 2 };
    const causeOf = (run) => run.warnings.find(({ figures }) => figures.cause)?.figures.cause;
    expect(failure(removing, { options: lower }).outcome).toBe('held');
    const untold = [
      failure(on(y6, { firmware: 'px4' }), { options: lower }),
      failure(removing, { options: lower, allocator: { id: 'px4', options: { failure: 'ignore' } } }),
      failure(removing, { options: { ...lower, detection: 'never' } }),
    ];
    for (const run of untold) expect([run.outcome === 'held', causeOf(run)]).toEqual([false, 'not-told']);
  });

  it('finds the motor after the time that the export writes', () => {
    const { delayS } = pilotFor(removing).board.setup.detection;
    const [stop, found] = failure(removing, { options: { rotor: 2 } }).trace.marks;
    expect(found.label).toBe('Detected');
    expect(found.time - stop.time).toBeCloseTo(delayS, 2);
  });

  it('hovers an uneven hexacopter on the four rotors that a pair leaves', () => {
    const vehicle = resolveVehicle(parseDesign(JSON.parse(String(fixture('pair-out-1.json')))));
    const commands = JSON.parse(String(fixture('with-hover.json')));
    const health = healthWithout(vehicle, [2, 3]);
    const [{ thrustsN }] = allocateCommands(vehicle, { id: 'px4' }, commands, { health, normalised: false });
    thrustsN.forEach((thrust, rotor) => expect(Math.abs(thrust - 4.9 * health[rotor])).toBeLessThan(0.2));
  });
});

describe('ArduPilot with a rotor out', () => {
  const request = { allocator: { id: 'ardupilot' }, options: { detection: 'never' } };

  it('keeps up a hexacopter that hovers at 35 %, through its thrust-loss boost', () => {
    const run = failure(
      resolveVehicle(readImport({ name: 'hexa.param', bytes: fixture('hexa-failure-1.param') }).design),
      request,
    );
    expect(run.outcome).toBe('spinning');
    expect(run.trace.marks.map(({ label }) => label)).toContain('Thrust loss');
    expect(run.trace.channels.altitude.at(-1)).toBeGreaterThan(-1);
  });

  it('needs no boost below a third of full thrust, where four motors at half can carry it', () => {
    const vehicle = ringVehicle('PNPNPN', { maxThrustN: (1.535 * 9.8) / (6 * 0.3), torqueRatioM: 0.02 });
    const run = fly(vehicle, usualFailurePlan(vehicle, [1]), pilotFor(vehicle, { id: 'ardupilot' }));
    expect(run.outcome).not.toBe('lost');
    expect(run.trace.marks).toEqual([]);
  });
});

describe('ArduPilot’s shaping', () => {
  it('takes a small step with its time constant, and a large one within its acceleration', () => {
    const targets = (step, version = '4.6') => {
      const loops = new ArdupilotAttitude(attitudeGainsIn({}, 'ardupilot'), stockArdupilotLimits(version));
      const commanded = identityQuaternion();
      turnAbout(commanded, 0, step);
      return Array.from({ length: 400 }, () => {
        loops.update(restingState(), commanded, [], new Float64Array(6));
        return rollOf(loops.target);
      });
    };
    expect(targets(1e-3)[60] / 1e-3).toBeCloseTo(1 - 1 / Math.E, 2);
    // From 4.7, a critically damped pair of lags of 0.1 s, to within what one sample moves it.
    expect(Math.abs(targets(1e-3, '4.7')[80] / 1e-3 - (1 - 3 / Math.E ** 2))).toBeLessThan(20 / Math.E ** 2 / 400);
    expect(targets(1)[40]).toBeCloseTo(0.5 * radians(1100) * 0.1 ** 2, 2);
  });

  it('is limited to what each example can follow, so that no step overshoots by much', () => {
    for (const design of examples) {
      for (const { riseTimeS, overshoot } of Object.values(boardSteps(resolveVehicle(design), 'ardupilot'))) {
        expect(riseTimeS, design.name).toBeLessThan(0.8);
        expect(overshoot, design.name).toBeLessThan(0.15);
      }
    }
  });

  it('is written under the names and in the units of the version', () => {
    const limitsOf = (version) => {
      const vehicle = on(quad, { firmware: 'ardupilot', version });
      return Object.fromEntries(
        startingGains(vehicle, tune(vehicle), 'ardupilot').limits.map(({ name, value }) => [name, value]),
      );
    };
    const [older, newer] = [limitsOf('4.6'), limitsOf('4.7')];
    expect([older.ATC_ACC_Y_MAX, newer.ATC_ACCEL_Y_MAX]).toEqual([undefined, undefined]);
    expect(older.ATC_ACCEL_Y_MAX).toBeCloseTo(100 * newer.ATC_ACC_Y_MAX, 6);
    expect(older.PSC_ACCZ_P).toBeCloseTo(10 * newer.PSC_D_ACC_P, 6);
    expect(limitsOf(undefined)).toEqual({ ...older, ...newer, ATC_INPUT_TC: undefined });
  });

  it('leaves thin air to the firmware: the rate gain per acceleration hardly moves with height', () => {
    const [low, high] = [0, 2500].map((altitudeM) => {
      const vehicle = resolveVehicle({ ...quad, environment: { altitudeM } });
      return startingGains(vehicle, tune(vehicle), 'ardupilot').torquePerUnitNm.roll;
    });
    // In thin air the motors turn faster at full command, so it rises a little. Compensated twice, it fell by a sixth.
    expect(high / low).toBeGreaterThan(1);
    expect(high / low).toBeLessThan(1.12);
  });
});
