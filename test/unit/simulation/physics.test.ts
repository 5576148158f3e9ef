import { describe, expect, it } from 'vitest';
import { seededRandom, uniform } from '../../../src/core/math/random.ts';
import { add, length, scale, subtract, transform } from '../../../src/core/math/vec3.ts';
import { terminalVoltage } from '../../../src/core/propulsion/battery.ts';
import { hoverPerformance } from '../../../src/core/propulsion/hover.ts';
import { thrustResponse } from '../../../src/core/propulsion/drive.ts';
import { airframeDrag, dragArea, IDEAL_ROTOR_DRAG } from '../../../src/core/vehicle/drag.ts';
import { Plant } from '../../../src/core/simulation/plant/plant.ts';
import { RigidBody } from '../../../src/core/simulation/plant/rigid-body.ts';
import { ServoMotion } from '../../../src/core/simulation/plant/servo.ts';
import { Wind } from '../../../src/core/simulation/plant/wind.ts';
import { toWorld } from '../../../src/core/math/quaternion.ts';
import { simulate } from '../../../src/core/simulation/simulate.ts';
import { thrustDirection } from '../../../src/core/vehicle/actuators.ts';
import { wrenchColumn } from '../../../src/core/vehicle/effectiveness.ts';
import { hoverTrim } from '../../../src/core/vehicle/trim.ts';
import { resolveVehicle } from '../../../src/core/vehicle/vehicle.ts';
import { randomDesign } from '../../support/designs.ts';
import { electricVehicle, ringVehicle, simulateOnRule } from './fleet.ts';

const STEP = 0.002;

const orders = (thrusts, angles = thrusts.map(() => 0)) => ({
  thrusts: Float64Array.from(thrusts),
  angles: Float64Array.from(angles),
  sideAngles: new Float64Array(thrusts.length),
});

function runFor(plant, seconds, step = STEP) {
  for (let count = Math.round(seconds / step); count > 0; count--) plant.advance(step);
}

function inWorld(attitude, v_B) {
  const v_W = new Float64Array(3);
  toWorld(attitude, v_B, v_W);
  return [...v_W];
}

describe('the rigid body', () => {
  it('falls freely by g t² / 2, however it tumbles', () => {
    const plant = new Plant(ringVehicle('PNPN'), { dragFactor: 0 });
    plant.body.state.rate_B.set([3, -2, 5]);
    runFor(plant, 3);
    expect([...plant.body.state.position_W]).toEqual([0, 0, expect.closeTo(0.5 * 9.8 * 9, 9)]);
  });

  it('falls through air at v∞ tanh(g t / v∞)', () => {
    const vehicle = ringVehicle('PNPN');
    const plant = new Plant(vehicle);
    const terminal = Math.sqrt((2 * vehicle.mass * 9.8) / (vehicle.air.density * airframeDrag(vehicle).top));
    runFor(plant, 4);
    expect(plant.body.state.velocity_W[2] / (terminal * Math.tanh((9.8 * 4) / terminal))).toBeCloseTo(1, 3);
  });

  it('keeps its angular momentum and energy while it tumbles with a full inertia tensor and a flywheel', () => {
    const inertia = [
      [0.04, -0.006, 0.004],
      [-0.006, 0.07, -0.003],
      [0.004, -0.003, 0.09],
    ];
    const body = new RigidBody(1, inertia, 0);
    const { attitude, rate_B } = body.state;
    rate_B.set([0.5, 8, 0.3]);
    body.momentum_B.set([0.01, 0, -0.05]);
    const momentum = () => inWorld(attitude, add(transform(inertia, [...rate_B]), [...body.momentum_B]));
    const energy = () =>
      transform(inertia, [...rate_B]).reduce((total, entry, k) => total + (entry * rate_B[k]) / 2, 0);
    const [momentumBefore, energyBefore] = [momentum(), energy()];
    let leastPitchRate = Infinity;
    for (let step = 0; step < 5000; step++) {
      body.advance(STEP);
      leastPitchRate = Math.min(leastPitchRate, rate_B[1]);
    }
    // About the middle axis a spin is unstable, and turns over.
    expect(leastPitchRate).toBeLessThan(-4);
    expect(length(subtract(momentum(), momentumBefore)) / length(momentumBefore)).toBeLessThan(1e-7);
    expect(energy() / energyBefore).toBeCloseTo(1, 7);
  });

  it('circles under a body force as a stone does on a string', () => {
    const body = new RigidBody(
      2,
      [
        [1, 0, 0],
        [0, 1, 0],
        [0, 0, 1],
      ],
      0,
    );
    body.state.rate_B[2] = Math.PI;
    body.state.velocity_W[0] = 3;
    body.force_B[1] = 2 * 3 * Math.PI;
    for (let step = 0; step < 500; step++) body.advance(STEP);
    expect([...body.state.position_W]).toEqual([expect.closeTo(0, 5), expect.closeTo(6 / Math.PI, 5), 0]);
  });
});

describe('the rotors', () => {
  it('make the wrench of the static model, on any axis', () => {
    const random = seededRandom(7);
    for (let trial = 0; trial < 20; trial++) {
      const vehicle = resolveVehicle(randomDesign(random, 3 + (trial % 6), { lean: 1.5 }));
      const thrusts = vehicle.rotors.map(({ maxThrust }) => uniform(random, 0, maxThrust));
      const plant = new Plant(vehicle);
      plant.settle(orders(thrusts));
      plant.advanceRotors(STEP);
      const { force_B, torque_B } = plant.body;
      [-force_B[2], ...torque_B, force_B[0], force_B[1]].forEach((entry, axis) => {
        const expected = vehicle.rotors.reduce((total, rotor, k) => total + wrenchColumn(rotor)[axis] * thrusts[k], 0);
        expect(entry).toBeCloseTo(expected, 9);
      });
    }
  });

  it('trade angular momentum with the airframe as they spin up and tilt', () => {
    const vehicle = electricVehicle('quad-tilting');
    // With no lever for the thrust and no drag torque, the only torques are between the rotors and the airframe.
    const centred = vehicle.rotors.map((rotor) => ({ ...rotor, position_B: [0, 0, 0] }));
    const inVacuum = vehicle.powertrain.drives.map((drive) => ({
      ...drive,
      model: { ...drive.model, torqueScale: 0 },
    }));
    const plant = new Plant(
      { ...vehicle, rotors: centred, powertrain: { ...vehicle.powertrain, drives: inVacuum } },
      { dragFactor: 0 },
    );
    const { attitude, rate_B } = plant.body.state;
    const ofRotors = () =>
      plant.units
        .map(({ motor, servo, drive }, k) => {
          const spin = (centred[k].spin === 'ccw' ? 1 : -1) * drive.inertia * motor.speed;
          return scale(thrustDirection(centred[k], servo.angle), spin);
        })
        .reduce(add);
    const total = () => inWorld(attitude, add(transform(vehicle.inertia_B, [...rate_B]), ofRotors()));
    plant.settle(orders([3, 1, 3, 1]));
    rate_B.set([1, -0.5, 0]);
    const before = total();
    plant.command(orders([8, 1, 5, 0.5], [1, -0.4, 0.3, 2]));
    runFor(plant, 1, 0.0005);
    expect(Math.abs(rate_B[2])).toBeGreaterThan(0.1);
    expect(length(subtract(total(), before)) / length(ofRotors())).toBeLessThan(1e-4);
  });

  it.each(['tiny', 'racer', 'medium', 'heavy'])(
    'of a %s vehicle answer a small step with their linearised lag',
    (size) => {
      const vehicle = electricVehicle('octo-x', size);
      const { thrusts } = hoverTrim(vehicle);
      const { timeConstant } = thrustResponse(vehicle.powertrain.drives[0], thrusts[0]);
      const plant = new Plant(vehicle);
      plant.settle(orders(thrusts));
      plant.command(orders(thrusts.map((thrust) => 1.005 * thrust)));
      for (const lags of [1, 2, 3]) {
        for (let step = 0; step < 20; step++) plant.advanceRotors(timeConstant / 20);
        expect((plant.units[0].motor.thrust / thrusts[0] - 1) / 0.005).toBeCloseTo(1 - Math.exp(-lags), 2);
      }
    },
  );

  it('reverse through rest, to their weaker reverse thrust', () => {
    const vehicle = electricVehicle('omnicopter', 'racer');
    const { minThrust, maxThrust } = vehicle.rotors[0];
    const plant = new Plant(vehicle);
    plant.settle(orders(vehicle.rotors.map(() => 0.3 * maxThrust)));
    plant.command(orders(vehicle.rotors.map(() => minThrust)));
    for (let step = 0; step < 300; step++) plant.advanceRotors(STEP);
    expect(plant.units[0].motor.speed).toBeLessThan(0);
    expect(plant.units[0].motor.thrust / (-0.8 * maxThrust)).toBeCloseTo(1, 1);
  });
});

describe('the battery', () => {
  it.each([
    ['quad-x', 'tiny'],
    ['hexa-x', 'medium'],
    ['tricopter', 'medium'],
    ['x8', 'heavy'],
  ])('gives a hovering %s (%s) the power of the steady model', (frame, size) => {
    const vehicle = electricVehicle(frame, size);
    const steady = hoverPerformance(vehicle, hoverTrim(vehicle).thrusts);
    const { metrics, trace } = simulate(vehicle, { scenario: 'hover', options: { duration: 2 } });
    expect(metrics.meanPowerW / steady.powerW).toBeCloseTo(1, 2);
    expect(metrics.energyJ / (2 * steady.powerW)).toBeCloseTo(1, 2);
    expect(trace.channels.voltage[0] / steady.voltageV).toBeCloseTo(1, 3);
    expect(0.5 - metrics.endCharge).toBeCloseTo((2 * steady.currentA) / vehicle.powertrain.battery.capacity, 4);
  });

  it('sags to where the static model has it at full throttle, without ringing', () => {
    const vehicle = electricVehicle('octo-x', 'racer', {
      battery: { cellsInSeries: 6, capacityAh: 500, massKg: 0.2, resistanceOhm: 0.08 },
    });
    const plant = new Plant(vehicle);
    plant.settle(orders(hoverTrim(vehicle).thrusts));
    plant.command(orders(vehicle.rotors.map(({ maxThrust }) => 2 * maxThrust)));
    const voltages = Array.from({ length: 200 }, () => (plant.advanceRotors(STEP), plant.bus.voltage));
    expect(voltages.every((voltage, step) => step === 0 || voltage > voltages[step - 1] - 1e-4)).toBe(true);
    expect(plant.bus.voltage).toBeCloseTo(terminalVoltage(vehicle.powertrain.battery, 0.5, plant.bus.current), 2);
    expect(plant.units[0].motor.thrust / vehicle.rotors[0].maxThrust).toBeCloseTo(1, 2);
  });

  it('drops the vehicle when it runs empty', () => {
    const run = simulate(electricVehicle('quad-x', 'tiny'), { scenario: 'hover', conditions: { chargePercent: 0.5 } });
    expect(run.outcome).toBe('lost');
    expect(run.warnings.map(({ code }) => code)).toContain('battery-empty');
  });
});

describe('a servo', () => {
  const servo = { limit: 1, sideLimit: null, maxRate: 5, timeConstant: 0.03 };

  it('follows a fine numerical solution of its rate-limited lag, in steps of any length', () => {
    let expected = 0;
    const motion = new ServoMotion(servo);
    for (let stride = 0; stride < 5; stride++) {
      for (let step = 0; step < 60_000; step++) expected += 1e-6 * Math.min(5, (0.9 - expected) / 0.03);
      motion.advance(0.9, 0, 0.06);
      expect(motion.angle).toBeCloseTo(expected, 4);
    }
  });

  it('stops at its limit, and a gimbal on its ellipse', () => {
    const [hinge, gimbal] = [servo, { ...servo, sideLimit: 0.5 }].map((each) => new ServoMotion(each));
    hinge.advance(-3, 0, 10);
    gimbal.advance(1, 1, 10);
    expect([hinge.angle, hinge.isLimited]).toEqual([-1, true]);
    expect(gimbal.angle ** 2 + (gimbal.sideAngle / 0.5) ** 2).toBeCloseTo(1, 9);
  });

  it('takes the short way round when it has no stops', () => {
    const motion = new ServoMotion({ ...servo, limit: Math.PI });
    motion.advance(3, 0, Infinity);
    motion.advance(-3, 0, 10);
    expect(motion.angle).toBeCloseTo(2 * Math.PI - 3, 9);
  });
});

describe('the wind', () => {
  it('has the mean and the spread that were asked for', () => {
    const wind = new Wind({ speed: 6, from: Math.PI / 2, gusts: 2 }, 3);
    const east = Array.from({ length: 20_000 }, (_, second) => {
      const wind_W = new Float64Array(3);
      wind.addAt(10 + second, wind_W);
      return wind_W[1];
    });
    const mean = east.reduce((a, b) => a + b) / east.length;
    expect(mean).toBeCloseTo(-6, 1);
    expect(Math.sqrt(east.reduce((total, speed) => total + (speed - mean) ** 2, 0) / east.length)).toBeCloseTo(2, 1);
  });

  it('makes a hovering vehicle lean into it', () => {
    const vehicle = ringVehicle('PNPNPN');
    const conditions = { windSpeed: 5, windFromDeg: 90 };
    const { channels } = simulateOnRule(vehicle, { scenario: 'hover', options: { duration: 30 }, conditions }).trace;
    // In the plane of the rotors, the weight's share balances the airframe's drag and the rotors' own.
    const weight = 1.535 * 9.8;
    const drag = 0.5 * vehicle.air.density * dragArea(vehicle) * 5 ** 2 + IDEAL_ROTOR_DRAG * weight * 5;
    expect(Math.tan(channels.roll.at(-1)) / (drag / weight)).toBeCloseTo(1, 1);
    expect(Math.abs(channels.east.at(-1))).toBeLessThan(0.001);
  });
});

describe('halving the step', () => {
  it.each([
    ['hexa-plus-ppnnpn', 'rotor-failure', {}],
    ['hexa-x', 'rotor-failure', {}],
    ['hexa-x', 'attitude-step', {}],
    ['quad-x', 'altitude-step', {}],
    ['x8', 'square-wave', {}],
    ['quad-x', 'roll-with-yaw', {}],
    ['tricopter', 'payload-shift', {}],
    ['hexa-fully-actuated', 'sideways', { windSpeed: 3, gusts: 1, noise: 1 }],
  ])('changes no metric of a %s in %s by 1 %%', (frame, scenario, conditions) => {
    const vehicle = electricVehicle(frame);
    const [coarse, fine] = [STEP, STEP / 2].map((plantStep) =>
      simulateOnRule(vehicle, { scenario, conditions }, { plantStep }),
    );
    expect(coarse.outcome).toBe(fine.outcome);
    expect(coarse.metrics).not.toEqual(fine.metrics);
    for (const [key, value] of Object.entries(fine.metrics)) {
      if (value === null) expect(coarse.metrics[key], key).toBeNull();
      // Below a millionth in SI, a metric is rounding.
      else expect(Math.abs(coarse.metrics[key] - value), key).toBeLessThanOrEqual(0.01 * Math.abs(value) + 1e-6);
    }
  });
});
