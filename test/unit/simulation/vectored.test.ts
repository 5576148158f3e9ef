import { describe, expect, it } from 'vitest';
import { defaultGains } from '../../../src/core/control/cascade/default-gains.ts';
import { degrees } from '../../../src/core/math/scalar.ts';
import { electricVehicle, simulateOnRule as simulate } from './fleet.ts';

describe('moving sideways', () => {
  it.each(['hexa-fully-actuated', 'omnicopter', 'quad-tilting'])('the %s stays level', (frame) => {
    // Canted rotors lose thrust to the oncoming air, and the integrators take a few seconds to give that back.
    const request = { scenario: 'sideways', options: { duration: 18 } };
    const { outcome, axes, metrics, trace } = simulate(electricVehicle(frame), request);
    expect([outcome, axes]).toEqual(['held', 6]);
    expect(trace.channels.east.at(-1)).toBeCloseTo(2, 1);
    expect(metrics.positionErrorM).toBeLessThan(0.05);
    expect(degrees(metrics.peakTiltRad)).toBeLessThan(frame === 'quad-tilting' ? 1 : 0.1);
  });

  it('a flat hexacopter leans, and so does the fully actuated one when flown on four axes', () => {
    const flat = simulate(electricVehicle('hexa-x'), { scenario: 'sideways', conditions: { axes: 'six' } });
    const canted = simulate(electricVehicle('hexa-fully-actuated'), {
      scenario: 'sideways',
      conditions: { axes: 'four' },
    });
    for (const { axes, metrics } of [flat, canted]) expect([axes, degrees(metrics.peakTiltRad) > 3]).toEqual([4, true]);
    expect(flat.warnings.map(({ code }) => code)).toContain('not-six-axis');
  });

  it('the fully actuated hexarotor leans only for what its side force cannot give', () => {
    const request = { scenario: 'sideways', options: { distance: 10, moveTime: 4 } };
    const [canted, flat] = ['hexa-fully-actuated', 'hexa-x'].map((frame) => simulate(electricVehicle(frame), request));
    expect(canted.outcome).toBe('held');
    expect(degrees(canted.metrics.peakTiltRad)).toBeGreaterThan(3);
    expect(degrees(flat.metrics.peakTiltRad - canted.metrics.peakTiltRad)).toBeGreaterThan(5);
  });
});

describe('the pitch sweep on the quad with tilting arms', () => {
  const quad = electricVehicle('quad-tilting');
  const { maxRate } = quad.rotors[0].servo;
  const sweep = (id) => simulate(quad, { scenario: 'pitch-sweep', allocator: { id } }).metrics;

  it('asks a half turn at once of the pseudo-inverse’s servos, which can only follow at their rated speed', () => {
    const plain = sweep('vectored-pseudo-inverse');
    expect(plain.peakServoDemandRadS).toBeGreaterThanOrEqual(0.999 * Math.PI * 250);
    expect(plain.peakServoRateRadS).toBe(maxRate);
    expect(plain.extraPower).toBeCloseTo(0, 9);
  });

  it.each(['vectored-smoothed', 'vectored-constrained'])('is followed better by %s, for a little more power', (id) => {
    const smooth = sweep(id);
    expect(smooth.peakServoRateRadS).toBeLessThan(maxRate / 2);
    expect(smooth.wrenchError).toBeLessThan(sweep('vectored-pseudo-inverse').wrenchError);
    expect(smooth.extraPower).toBeGreaterThan(0.01);
    expect(smooth.extraPower).toBeLessThan(0.1);
  });
});

it('the constrained allocator never asks more of a servo than its rated speed, even after its rotor has idled', () => {
  const quad = electricVehicle('quad-tilting');
  const { metrics } = simulate(quad, { scenario: 'roll-with-yaw', allocator: { id: 'vectored-constrained' } });
  expect(metrics.peakServoDemandRadS).toBeLessThanOrEqual(1.000001 * quad.rotors[0].servo.maxRate);
});

it.each(['tricopter', 'omnicopter', 'quad-tilting', 'hexa-fully-actuated'])('the %s holds the steps', (frame) => {
  const requests = ['roll', 'pitch', 'yaw'].map((axis) => ({ scenario: 'attitude-step', options: { axis } }));
  for (const request of [...requests, { scenario: 'altitude-step' }]) {
    const { outcome, metrics } = simulate(electricVehicle(frame), request, { traceSamples: 1 });
    expect([outcome, metrics.settlingTimeS > 0], JSON.stringify(request)).toEqual(['held', true]);
  }
});

describe('the tricopter', () => {
  const tricopter = electricVehicle('tricopter');

  it('hovers with its tail turned against the rotors’ torque, leaning against the tail’s push', () => {
    const { metrics, trace } = simulate(tricopter, { scenario: 'hover' });
    const [, tail] = tricopter.rotors;
    const angle = trace.rotors[1].angle.at(-1);
    // Of two rotors one way and one the other, one rotor's torque is left for the tail's side force to balance.
    expect(Math.abs(Math.tan(angle)) / (tail.torqueRatio / -tail.position_B[0])).toBeCloseTo(1, 1);
    expect(trace.channels.roll.at(-1) / (-angle / 3)).toBeCloseTo(1, 1);
    expect(degrees(metrics.headingErrorRad)).toBeLessThan(0.1);
    expect(metrics.positionErrorM).toBeLessThan(0.005);
  });

  it.each(['hover', 'altitude-step', 'sideways', 'payload-shift'])(
    'holds its heading through %s in gusts',
    (scenario) => {
      const { outcome, trace } = simulate(tricopter, { scenario, conditions: { windSpeed: 4, gusts: 1 } });
      expect(outcome).toBe('held');
      expect(degrees(Math.max(...trace.channels.heading.map(Math.abs)))).toBeLessThan(8);
    },
  );

  it('turns no faster than its servo is rated for, whatever the allocator asks', () => {
    const { metrics } = simulate(tricopter, {
      scenario: 'attitude-step',
      options: { axis: 'yaw', angleDeg: 60 },
      allocator: { id: 'wls' },
    });
    expect(metrics.settlingTimeS).toBeLessThan(1.5);
    expect(metrics.peakServoRateRadS).toBe(tricopter.rotors[1].servo.maxRate);
    expect(metrics.peakServoDemandRadS).toBeGreaterThan(metrics.peakServoRateRadS);
  });
});

it('the omnicopter drives rotors backwards for a fast turn', () => {
  const vehicle = electricVehicle('omnicopter', 'racer');
  // The default rule is wary of its yaw, which starts the wrong way, and would never ask for that much.
  const gains = { ...defaultGains(vehicle), yaw: { angleP: 9, rateP: 26, rateI: 100, rateD: 0 } };
  const request = { scenario: 'attitude-step', options: { axis: 'yaw', angleDeg: 80 }, gains };
  const { outcome, trace } = simulate(vehicle, request);
  expect(outcome).toBe('held');
  expect(Math.min(...trace.rotors.flatMap(({ thrust }) => thrust))).toBeLessThan(-0.1);
});
