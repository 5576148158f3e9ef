import { describe, expect, test } from 'vitest';
import { seededRandom, uniform } from '../../../src/core/math/random.ts';
import { degrees, linspace, radians, sum } from '../../../src/core/math/scalar.ts';
import { length, subtract } from '../../../src/core/math/vec3.ts';
import {
  boundedAcceleration,
  correctionRoom,
  enoughForAnyPath,
  thrustAndTilt,
  worstWithin,
} from '../../../src/core/flight/routes/bounded-tracking.ts';
import { fitSpline } from '../../../src/core/flight/routes/spline-fit.ts';
import { clampedBasis, splineAt } from '../../../src/core/flight/routes/spline.ts';

// The Crazyflie mission of Nguyen, Prodan and Lefèvre (2020).
const GRAVITY = 9.81;
const REST = [0, 0, 0];
const WAYPOINTS = [REST, [0.5, 2, 1], [1.5, 2, 1], [2, 0, 0]];

function paperPath(degree, count) {
  const conditions = [
    ...WAYPOINTS.map((value, index) => ({ time: 5 * index, order: 0, value })),
    ...[0, 15].flatMap((time) => [1, 2].map((order) => ({ time, order, value: REST }))),
  ];
  return fitSpline(clampedBasis(degree, linspace(0, 15, count - degree + 1)), conditions, [0, 1]);
}

function rollAndPitch([x, y, up], yaw) {
  const [sin, cos] = [Math.sin(yaw), Math.cos(yaw)];
  const thrust = Math.hypot(x, y, up + GRAVITY);
  return [Math.asin((x * sin - y * cos) / thrust), Math.atan((x * cos + y * sin) / (up + GRAVITY))].map(Math.abs);
}

const near = (values, tolerance = 1e-3) => values.map((value) => expect.closeTo(value, -Math.log10(2 * tolerance)));

describe('planning', () => {
  const times = linspace(0, 15, 6001);

  test.each([
    [3, 12, [3.00778, 5.6755, 2.6964, 9.6385, 10.0503], [1, 2.06837, 1.03419]],
    [5, 12, [2.79883, 5.7202, 2.4697, 9.7081, 10.0281], [1, 2.17445, 1.08722]],
    [5, 20, [2.46952, 5.6431, 5.1106, 9.5647, 10.2975], [1, 2.04564, 1.02282]],
  ])('degree %s with %s control points', (degree, count, figures, middle) => {
    const path = paperPath(degree, count);
    const speeds = times.map((time) => length(splineAt(path, time, 1)));
    const needs = times.map((time) => thrustAndTilt(splineAt(path, time, 2), GRAVITY));
    expect([
      sum(speeds.map((speed) => speed ** 2)) * times[1],
      sum(speeds) * times[1],
      degrees(Math.max(...needs.map(({ tilt }) => tilt))),
      Math.min(...needs.map(({ thrust }) => thrust)),
      Math.max(...needs.map(({ thrust }) => thrust)),
    ]).toEqual(near(figures));
    expect(splineAt(path, 7.5)).toEqual(near(middle, 1e-5));
    WAYPOINTS.forEach((waypoint, index) => expect(splineAt(path, 5 * index)).toEqual(near(waypoint, 1e-9)));
  });

  test('peak accelerations', () => {
    const path = paperPath(5, 12);
    const peaks = [0, 1, 2].map((axis) => Math.max(...times.map((time) => Math.abs(splineAt(path, time, 2)[axis]))));
    expect(peaks).toEqual(near([0.115, 0.4177, 0.2088]));
  });

  test('each derivative is the slope of the one below', () => {
    const path = paperPath(5, 12);
    for (const order of [1, 2, 3, 4]) {
      const rise = subtract(splineAt(path, 3.3001, order - 1), splineAt(path, 3.2999, order - 1));
      expect(splineAt(path, 3.3, order)).toEqual(
        near(
          rise.map((value) => value / 2e-4),
          1e-7,
        ),
      );
    }
  });
});

describe('limits', () => {
  test('what is enough for any path within 5° and 5 % of the weight', () => {
    const { tilt, thrust } = enoughForAnyPath(radians(5), 0.05 * GRAVITY, GRAVITY);
    expect([degrees(tilt), thrust]).toEqual(near([7.787, 10.4136]));
  });

  test("the paper's bounds use up the 8° limit", () => {
    const { tilt, thrust } = worstWithin([0.7168, 0.7168, 2.597], GRAVITY);
    expect([degrees(tilt), thrust]).toEqual(near([8, 12.448]));
    expect(correctionRoom([0.2168, 0.2168, 2.097], { tilt: radians(8), thrust: 20.18 }, GRAVITY)).toBeCloseTo(0.5, 4);
    expect(correctionRoom([0, 0, 1], { tilt: radians(8), thrust: 10 }, GRAVITY)).toBe(0);
  });

  test('roll and pitch stay within the tilt at every heading', () => {
    let [peak, excess] = [0, -Infinity];
    for (const time of linspace(0, 4 * Math.PI, 2001)) {
      const acceleration = [2 * Math.sin(time), Math.sin(2 * time), 0.5 * Math.sin(time / 2)];
      const { tilt } = thrustAndTilt(acceleration, GRAVITY);
      peak = Math.max(peak, tilt);
      for (const yaw of linspace(-3.1, 3.1, 63)) {
        excess = Math.max(excess, Math.max(...rollAndPitch(acceleration, yaw)) - tilt);
      }
    }
    expect(excess).toBeLessThan(1e-12);
    expect([degrees(peak)]).toEqual(near([11.974]));
  });
});

describe('tracking', () => {
  test('from 3 m off the path, with ideal attitude and a drifting heading', () => {
    const path = paperPath(5, 12);
    const level = { bound: 0.7168, damping: 1, stiffness: 2 };
    const gains = [level, level, { bound: 2.597, damping: 2, stiffness: 3 }];
    const [position, velocity] = [[2, -2, 1], [...REST]];
    const step = 0.002;
    let [angle, thrust, errorIntegral] = [0, 0, 0];
    for (let time = 0; time < 20; time += step) {
      const [place, speed, feedforward] = [0, 1, 2].map((order) => splineAt(path, Math.min(time, 15), order));
      const command = gains.map((axis, k) =>
        boundedAcceleration(axis, feedforward[k], place[k] - position[k], speed[k] - velocity[k]),
      );
      angle = Math.max(angle, ...rollAndPitch(command, 0.3 * time));
      thrust = Math.max(thrust, thrustAndTilt(command, GRAVITY).thrust);
      errorIntegral += length(subtract(place, position)) * step;
      command.forEach((acceleration, k) => {
        position[k] += velocity[k] * step + (acceleration * step ** 2) / 2;
        velocity[k] += acceleration * step;
      });
    }
    expect([degrees(angle), thrust, errorIntegral]).toEqual(near([2.62, 10.29, 13.22], 0.01));
    expect(length(subtract(position, WAYPOINTS[3]))).toBeLessThan(1e-5);
  });

  test('no error takes a command past its bound', () => {
    const random = seededRandom(3);
    for (let trial = 0; trial < 2000; trial++) {
      const gains = { bound: uniform(random, 0.1, 5), damping: uniform(random, 0.5, 5), stiffness: 3 };
      const [feedforward, error, rateError] = [6, 100, 20].map((most) => uniform(random, -most, most));
      expect(Math.abs(boundedAcceleration(gains, feedforward, error, rateError))).toBeLessThan(gains.bound + 1e-12);
    }
  });
});
