import { describe, expect, test } from 'vitest';
import { InputError } from '../../../src/core/common/errors.ts';
import { thrustAndTilt } from '../../../src/core/flight/routes/bounded-tracking.ts';
import { pieceAt, sampleAt, samplePath } from '../../../src/core/flight/routes/path.ts';
import { planMission } from '../../../src/core/flight/routes/planner.ts';
import { missionReport } from '../../../src/core/flight/routes/report.ts';
import { routeAnswers } from '../../../src/core/flight/routes/route-answers.ts';
import { positionOf } from '../../../src/core/flight/routes/sections.ts';
import { seededRandom, uniform } from '../../../src/core/math/random.ts';
import { length, subtract } from '../../../src/core/math/vec3.ts';
import { resolveVehicle } from '../../../src/core/vehicle/vehicle.ts';
import { readWaypoints, writeWaypoints } from '../../../src/formats/routes/waypoints.ts';
import { examples } from '../tuning/vehicles.ts';

/** Rows of frame, command and seven parameters, after a home 350 m above the sea. */
const list = (...rows) =>
  ['QGC WPL 110', ...[[0, 16, 0, 0, 0, 0, 10, 20, 350], ...rows].map((row, k) => [k, 0, ...row, 1].join('\t'))].join(
    '\r\n',
  );
const go = (north, up, { frame = 3, hold = 0 } = {}) => [frame, 16, hold, 0, 0, 0, 10 + north / 110_608, 20, up];
const command = (id, ...params) => [3, id, ...[0, 1, 2, 3, 4, 5, 6].map((k) => params[k] ?? 0)];
const item = ([frame, id, ...params]) => ({ type: 'SimpleItem', frame, command: id, params });
const plan = (...items) =>
  JSON.stringify({
    fileType: 'Plan',
    mission: { firmwareType: 12, hoverSpeed: 7, plannedHomePosition: [10, 20, 350], items },
  });
const places = (text) => readWaypoints(text).waypoints.map(({ northM, upM }) => [Math.round(northM), upM]);
const vehicle = resolveVehicle(examples[4]);
const check = (mission) => missionReport(vehicle, planMission(mission, vehicle.gravity)).report;

describe('reading', () => {
  test('home is no waypoint, and the route is that of the same points in CSV', () => {
    const points = [
      [10, 20, 20],
      [10.0009, 20, 20],
      [10.0009, 20.000914, 30],
    ];
    const route = readWaypoints(list(...points.map((point) => command(16, 0, 0, 0, 0, ...point))));
    expect(route.waypoints).toEqual(readWaypoints(`lat,lon,alt\n${points.join('\n')}`).waypoints);
    const { legs, lengthM } = check(route);
    expect([legs.length, lengthM]).toEqual([2, expect.closeTo(200.2, 0)]);
  });

  test('take-off, speeds, holds, height frames and the return', () => {
    const text = list(
      command(22, 0, 0, 0, 0, 0, 0, 10),
      command(178, 1, 9),
      command(178, 3, 1.5),
      go(100, 380, { frame: 0, hold: 4 }),
      command(93, 6),
      go(200, 0),
      go(300, 8, { frame: 10 }),
      command(20),
    );
    const { waypoints, notes } = readWaypoints(text);
    expect(places(text)).toEqual([
      [0, 0],
      [0, 10],
      [100, 30],
      [200, 30],
      [300, 8],
      [300, 15],
      [0, 15],
      [0, 0],
    ]);
    expect(waypoints[2]).toMatchObject({ holdS: 10, speedMS: 9 });
    expect(waypoints.map(({ climbSpeedMS }) => climbSpeedMS).filter(Boolean)).toEqual([1.5, 1.5]);
    expect(notes.join()).toMatch(/terrain.*first climbs to 15 m/);
    expect(readWaypoints(writeWaypoints(waypoints)).waypoints).toEqual(waypoints);
  });

  test('jumps repeat, and an endless one is flown once', () => {
    const loop = (repeats) =>
      places(list(go(0, 5), go(50, 5), command(177, 1, repeats), go(80, 5))).map(([north]) => north);
    expect([loop(2), loop(-1)]).toEqual([
      [0, 50, 0, 50, 0, 50, 80],
      [0, 50, 80],
    ]);
  });

  test('a plan with a survey and a corridor, naming what is left out', () => {
    const scan = (complexItemType, ...rows) => ({
      type: 'ComplexItem',
      complexItemType,
      TransectStyleComplexItem: { Items: rows.map(item) },
    });
    const text = plan(
      item([3, 22, 0, 0, 0, null, 10, 20, 70]),
      scan('survey', go(100, 70), command(206, 25), go(200, 70), command(206)),
      { type: 'ComplexItem', complexItemType: 'StructureScan' },
      scan('CorridorScan', go(300, 70), command(31_010)),
      item(command(20)),
    );
    const { waypoints, notes, legs } = readWaypoints(text);
    expect(places(text)).toEqual([
      [0, 0],
      [0, 70],
      [100, 70],
      [200, 70],
      [300, 70],
      [0, 70],
      [0, 0],
    ]);
    expect([legs, waypoints[3].speedMS]).toEqual(['straight', 7]);
    expect(notes.join()).toMatch(/StructureScan at item 3.*DO_SET_CAM_TRIGG_DIST \(206\) 2 times and command 31010/);
  });

  test.each([
    [list(go(0, 5), go(9, 5, { frame: 1 })), /line 4: frame 1 is not read/],
    [list(go(0, 5), command(177, 9, 1)), /line 4: DO_JUMP goes to item 9/],
    [list(go(0, 5), go(9, 'high')), /line 4: altitude: "high" is not a number/],
    [list(go(0, 5), go(9, 5), command(177, 1, 3000)), /limit of 5000 waypoints/],
    [list(go(0, 5), command(177, 1, 1e9)), /runs more than/],
    [plan(item(go(0, 5)), { type: 'SimpleItem', frame: 3, command: 16, params: [1] }), /item 2: params: must have 7/],
    ['{"name": "x"}', /no QGroundControl plan/],
  ])('refuses bad file %#', (text, message) => expect(() => readWaypoints(text)).toThrow(message));

  test('a damaged file gives finite waypoints or an input error', () => {
    const random = seededRandom(3);
    const pick = (items) => items[Math.floor(random() * items.length)];
    const rows = [
      command(22, 0, 0, 0, 0, 0, 0, 10),
      command(178, 1, 9),
      go(100, 20),
      command(18, 1, 0, 20),
      command(94, 5),
      command(20),
    ];
    for (let trial = 0; trial < 500; trial++) {
      const text = pick([list(...rows), plan(...rows.map(item))]);
      const place = Math.floor(random() * text.length);
      const damaged =
        text.slice(0, place) +
        pick(['', 'nan', 'null', '-', '9999', '\n', ',', '1e999']) +
        text.slice(place + pick([0, 1, 4]));
      try {
        expect(readWaypoints(damaged).waypoints.flatMap(Object.values).every(Number.isFinite)).toBe(true);
      } catch (error) {
        expect(error, damaged).toBeInstanceOf(InputError);
      }
    }
  });
});

describe('straight legs', () => {
  test('random routes are continuous, within their limits, and within 2 m of every waypoint', () => {
    const random = seededRandom(11);
    for (let trial = 0; trial < 60; trial++) {
      const size = 10 ** uniform(random, -0.5, 2.7);
      const place = () => Math.round(4 * random()) * size * (trial % 2 ? random() : 0.25);
      const waypoints = Array.from({ length: 2 + (trial % 12) }, () => ({
        northM: place(),
        eastM: place(),
        upM: place() / 8,
        speedMS: uniform(random, 2, 20),
        holdS: random() < 0.15 ? 2 : undefined,
      }));
      const { path, arrivals, limits } = planMission({ waypoints, tiltLimitRad: uniform(random, 0.05, 0.7) }, 9.8);
      const misses = arrivals.map((time, k) =>
        length(subtract(sampleAt(pieceAt(path, time), time).position, positionOf(waypoints[k]))),
      );
      expect(Math.max(...misses)).toBeLessThan(2.001);
      const jumps = path
        .slice(1)
        .flatMap((piece, k) =>
          ['position', 'velocity'].map((key) =>
            length(subtract(sampleAt(piece, piece.start)[key], sampleAt(path[k], piece.start)[key])),
          ),
        );
      expect(Math.max(0, ...jumps)).toBeLessThan(1e-4);
      const shares = samplePath(path).flatMap(({ velocity, acceleration, leg }) => {
        const { thrust, tilt } = thrustAndTilt(acceleration, 9.8);
        return [
          tilt / limits.tilt,
          Math.abs(thrust / 9.8 - 1) / limits.thrustBand,
          length(acceleration) > 0 ? 0 : Math.hypot(velocity[0], velocity[1]) / waypoints[leg + 1].speedMS,
        ];
      });
      expect(Math.max(...shares)).toBeLessThan(1.0001);
    }
  });

  test('a smooth path that swings wide is marginal, and the same route on straight legs is not', () => {
    const waypoints = [
      [0, 0],
      [500, 0],
      [500, 500],
    ].map(([northM, eastM]) => ({ northM, eastM, upM: 30 }));
    const mission = { waypoints, speedMS: 12, tiltLimitRad: 0.1 };
    expect(check(mission).healthy).toMatchObject({ verdict: 'marginal', reservation: { cause: 'strays' } });
    expect(check({ ...mission, legs: 'straight' }).healthy.verdict).toBe('feasible');
  });

  test("a route's strongest wind can be flown, and a little more cannot", () => {
    const waypoints = [0, 1500, 0].map((northM) => ({ northM, eastM: 0, upM: 30, speedMS: 10 }));
    const { strongestWindMS } = routeAnswers(vehicle, planMission({ waypoints }, vehicle.gravity)).healthy;
    const isBroken = (windMS) => check({ waypoints, windMS }).healthy.broken !== null;
    expect([isBroken(strongestWindMS), isBroken(1.04 * strongestWindMS)]).toEqual([false, true]);
  });

  test('a survey of 5,000 waypoints may last over three hours', () => {
    const waypoints = Array.from({ length: 5000 }, (_, k) => {
      const [row, step] = [Math.floor(k / 100), k % 100];
      return { northM: 12 * (row % 2 ? 99 - step : step), eastM: 30 * row, upM: 50 };
    });
    const { durationS, lengthM, legs } = check({ waypoints });
    expect([legs.length, lengthM]).toEqual([4999, expect.closeTo(50 * 99 * 12 + 49 * 30, 3)]);
    expect(durationS / (lengthM / 5)).toBeCloseTo(1, 1);
  });
});
