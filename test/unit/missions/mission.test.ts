import { beforeAll, describe, expect, test } from 'vitest';
import { seededRandom, uniform } from '../../../src/core/math/random.ts';
import { linspace, radians } from '../../../src/core/math/scalar.ts';
import { length, subtract } from '../../../src/core/math/vec3.ts';
import { hoverPerformance } from '../../../src/core/propulsion/hover.ts';
import { thrustAndTilt } from '../../../src/core/flight/routes/bounded-tracking.ts';
import { flyMission } from '../../../src/core/simulation/missions/flight.ts';
import { pieceAt, sampleAt } from '../../../src/core/flight/routes/path.ts';
import { planMission } from '../../../src/core/flight/routes/planner.ts';
import { missionReport } from '../../../src/core/flight/routes/report.ts';
import { positionOf } from '../../../src/core/flight/routes/sections.ts';
import { EXAMPLE_WAYPOINTS } from '../../../src/core/flight/routes/settings.ts';
import { describeFlight, describeCase } from '../../../src/present/missions/wording.ts';
import { simulate } from '../../../src/core/simulation/simulate.ts';
import { applyTilt } from '../../../src/core/structure/tilt-pattern.ts';
import { hoverTrim } from '../../../src/core/vehicle/trim.ts';
import { resolveVehicle } from '../../../src/core/vehicle/vehicle.ts';
import { ringDesign } from '../../support/designs.ts';
import { examples } from '../tuning/vehicles.ts';
import { warningMessage } from '../../../src/present/warnings.ts';
import { fly } from '../../../src/core/simulation/fly.ts';
import { missionFlight } from '../../../src/core/simulation/missions/scenario.ts';
import { INSTALLATION } from '../../../src/core/propulsion/installation.ts';

const GRAVITY = 9.8;
const route = (...rows) => rows.map(([northM, eastM, upM, timeS, holdS]) => ({ northM, eastM, upM, timeS, holdS }));
const pointAt = (path, time) => sampleAt(pieceAt(path, time), time);
const example = (rotors) => examples.findLast((design) => design.rotors.length === rotors);

function check(design, mission) {
  const vehicle = resolveVehicle(design);
  const planned = planMission(mission, vehicle.gravity);
  return { vehicle, planned, ...missionReport(vehicle, planned).report };
}

describe('planning', () => {
  test('random routes pass every waypoint, smoothly and within the limits', () => {
    const random = seededRandom(5);
    for (let trial = 0; trial < 25; trial++) {
      const size = 10 ** uniform(random, -0.5, 2.2);
      const place = () => size * random() ** 3;
      const waypoints = route(
        ...Array.from({ length: 2 + (trial % 9) }, () => [
          place(),
          place(),
          place() / 4,
          undefined,
          random() < 0.2 ? 2 * random() : undefined,
        ]),
      );
      const limits = {
        speedMS: uniform(random, 2, 20),
        climbSpeedMS: 3,
        tiltLimitRad: uniform(random, 0.05, 0.7),
        thrustBandFraction: uniform(random, 0.03, 0.7),
      };
      const { path, arrivals, duration, slowerArrivals } = planMission({ waypoints, ...limits }, GRAVITY);
      expect(slowerArrivals).toBeNull();
      arrivals.forEach((time, k) =>
        expect(length(subtract(pointAt(path, time).position, positionOf(waypoints[k])))).toBeLessThan(1e-6),
      );
      const shares = linspace(0, duration, 3000).flatMap((time) => {
        const { velocity, acceleration } = pointAt(path, time);
        const { thrust, tilt } = thrustAndTilt(acceleration, GRAVITY);
        return [
          tilt / limits.tiltLimitRad,
          Math.abs(thrust / GRAVITY - 1) / limits.thrustBandFraction,
          Math.hypot(velocity[0], velocity[1]) / limits.speedMS,
          Math.abs(velocity[2]) / 3,
        ];
      });
      // The planner checks samples, and the path may peak a little between two.
      expect(Math.max(...shares)).toBeLessThan(1.01);
      const jumps = path
        .slice(1)
        .flatMap((piece, k) =>
          ['position', 'velocity', 'acceleration'].map((key) =>
            length(subtract(sampleAt(piece, piece.start)[key], sampleAt(path[k], piece.start)[key])),
          ),
        );
      expect(Math.max(...jumps)).toBeLessThan(1e-6);
    }
  });

  test('a long leg is flown at the set speed, even beside a very short one', () => {
    const { arrivals } = planMission(
      { waypoints: route([0, 0, 0], [3000, 0, 0], [3000, 1, 0], [0, 1, 0]), speedMS: 10 },
      GRAVITY,
    );
    expect(arrivals[3]).toBeGreaterThan(600);
    expect(arrivals[3]).toBeLessThan(625);
  });

  test('legs of 0.1 s and of 600 s in one run still pass their waypoints', () => {
    const waypoints = route([0, 1, 0], [19, 0, -2, 1], [0, 0, 3, 601], [30, 0, 3, 1201], [0, 23, 0, 1201.1]);
    const { path, arrivals } = planMission({ waypoints }, GRAVITY);
    arrivals.forEach((time, k) =>
      expect(length(subtract(pointAt(path, time).position, positionOf(waypoints[k])))).toBeLessThan(1e-3),
    );
  });

  test('given times are kept, and a hold is at rest', () => {
    const { path, arrivals, duration } = planMission(
      { waypoints: route([0, 0, 0], [10, 0, 0, 8, 4], [10, 10, 0, 20, 1]) },
      GRAVITY,
    );
    expect([...arrivals, duration]).toEqual([0, 8, 20, 21]);
    expect(pointAt(path, 10)).toMatchObject({ position: [10, 0, 0], velocity: [0, 0, 0] });
  });

  test.each([
    [route([0, 0, 0]), /at least 2 waypoints/],
    [route([0, 0, 0], [1, 0, 0, 5], [2, 0, 0]), /waypoint 3: has no time/],
    [route([0, 0, 0], [1, 0, 0, 5, 3], [2, 0, 0, 7]), /waypoint 3: its time, 7 s.*leaves waypoint 2 at 8 s/],
    [route([0, 0, 0], [40_000, 0, 0], [0, 0, 0]), /would last 267 min, and the limit is 240/],
  ])('bad mission %#', (waypoints, message) => {
    expect(() => planMission({ waypoints }, GRAVITY)).toThrow(message);
  });
});

describe('a mission that cannot be flown names the leg and the limit', () => {
  const hexa = ringDesign('PNPNPN');

  test("the mission's own tilt limit, with times that mend it", () => {
    const waypoints = route([0, 0, 0], [5, 0, 0, 10, 0], [5, 40, 0, 14, 0], [0, 40, 0, 24]);
    const { healthy, slowerArrivalsS } = check(hexa, { waypoints });
    expect(healthy).toMatchObject({ verdict: 'infeasible', broken: { leg: 2, limit: 'path-tilt' } });
    expect(describeCase(healthy)).toMatch(/^Leg 2 \(waypoint 2 to 3\) needs .*° of tilt.*limit is 15\.0°/);
    expect(slowerArrivalsS[1]).toBe(10);
    const slowed = waypoints.map((waypoint, k) => ({ ...waypoint, timeS: slowerArrivalsS[k] }));
    expect(check(hexa, { waypoints: slowed }).healthy.verdict).toBe('feasible');
  });

  test('its thrust band', () => {
    const { broken } = check(hexa, { waypoints: route([0, 0, 0], [0, 0, 10, 4]) }).healthy;
    expect(broken).toMatchObject({ leg: 1, limit: 'path-thrust' });
  });

  test("the vehicle's thrust", () => {
    const mission = { waypoints: route([0, 0, 0], [3, 0, 0, 10, 0], [3, 0, 20, 16]), thrustBandFraction: 0.5 };
    const { healthy, legs } = check(ringDesign('PNPNPN', { massKg: 3 }), mission);
    expect(healthy.broken).toMatchObject({ leg: 2, limit: 'thrust' });
    expect(healthy.thrustMargin).toBeCloseTo((0.9 * 6 * 6.125) / (3 * GRAVITY) / legs[1].peakThrustRatio - 1, 6);
  });

  test('the tilt that drag takes', () => {
    const draggy = ringDesign('PNPNPN', { maxThrustN: 12, operation: { dragAreaM2: 0.12 } });
    const { broken } = check(draggy, {
      waypoints: route([0, 0, 0], [2, 0, 0, undefined, 0], [900, 0, 0]),
      speedMS: 16,
    }).healthy;
    expect(broken).toMatchObject({ leg: 2, limit: 'tilt' });
  });

  test('a marginal verdict names the leg that uses up the room', () => {
    const waypoints = route([0, 0, 0], [0, 0, 10, undefined, 0], [200, 0, 10], [200, 200, 10]);
    const { healthy } = check(example(4), { waypoints, speedMS: 14, tiltLimitRad: 0.45 });
    expect([healthy.verdict, describeCase(healthy)]).toEqual([
      'marginal',
      expect.stringMatching(/leg [23] needs the most tilt/),
    ]);
  });

  test('the battery, when the hover time says so', () => {
    const design = examples[0];
    const vehicle = resolveVehicle(design);
    const endurance = 60 * hoverPerformance(vehicle, hoverTrim(vehicle).thrusts).timeMin;
    const holding = (share) =>
      check(design, { waypoints: route([0, 0, 0], [0, 0, 1], [0, 0, 2, undefined, share * endurance]) }).healthy;
    expect(holding(0.98).broken).toBeNull();
    expect(holding(1.02).broken).toMatchObject({ leg: 2, limit: 'battery' });
  });

  test('with a rotor out: a quad is lost, and the PPNNPN hexacopter keeps its heading without rotors 1 to 4', () => {
    const mission = { waypoints: EXAMPLE_WAYPOINTS, tiltLimitRad: radians(5), thrustBandFraction: 0.05, speedMS: 2 };
    const quad = check(ringDesign('PNPN'), mission).failures;
    expect(quad.map(({ broken }) => broken.limit)).toEqual(Array(4).fill('control'));
    const { healthy, failures } = check(ringDesign('PPNNPN', { maxThrustN: 8 }), mission);
    expect(failures.map(({ verdict }) => verdict)).toEqual([...Array(4).fill('feasible'), 'marginal', 'marginal']);
    for (const { thrustMargin } of failures) expect(thrustMargin).toBeLessThan(healthy.thrustMargin);
  });
});

test('a path that swings below its lowest waypoint is warned of, in the units of the reader', () => {
  const { warnings } = check(example(4), { waypoints: route([0, 0, 20], [10, 0, 0], [80, 0, 0]) });
  expect(warnings).toMatchObject([{ code: 'path-dips' }]);
  expect(warningMessage(warnings[0], 'imperial')).toMatch(/^On leg 2 the path dips [\d.]+ ft below/);
});

test('a quick climb costs what momentum theory says', () => {
  const { healthy, durationS, vehicle } = check(example(6), {
    waypoints: route([0, 0, 0], [0, 0, 500]),
    climbSpeedMS: 5,
  });
  const excess = healthy.energyJ / durationS / hoverPerformance(vehicle, hoverTrim(vehicle).thrusts).powerW - 1;
  // This climb raises the ideal power by half. Profile and motor losses grow less.
  expect(excess).toBeGreaterThan(0.25);
  expect(excess).toBeLessThan(0.5);
});

/** Battery watts at a thrust, on the straight line in logarithms through the nearest two points of a thrust stand. */
function standPower({ points, airDensityKgM3 = 1.225 }, thrust, density) {
  const upper = Math.max(
    1,
    points.findIndex(({ thrustN }) => thrustN >= thrust),
  );
  const [low, high] = [points[upper - 1], points[upper]].map((point) => [
    point.thrustN,
    point.voltageV * point.currentA,
  ]);
  const exponent = Math.log(high[1] / low[1]) / Math.log(high[0] / low[0]);
  return low[1] * (thrust / low[0]) ** exponent * Math.sqrt(airDensityKgM3 / density);
}

/**
 * The energy of a track by other means than the product's: Newton's law on differences of its positions, and the maker's
 * measured watts at that thrust. It adds what installation costs, and leaves out
 * the airflow and the torques.
 */
function energyByStand({ design, mass, gravity, rotors, air }, { timeS, northM, eastM, upM }) {
  const [{ benchRun }] = Object.values(design.propulsors);
  const { download, wiring, control } = INSTALLATION;
  let energy = (design.operation?.accessoryPowerW ?? 0) * timeS.at(-1);
  for (let k = 1; k < timeS.length - 1; k++) {
    const span = (timeS[k + 1] - timeS[k - 1]) / 2;
    const speed = (axis, from) => (axis[from + 1] - axis[from]) / (timeS[from + 1] - timeS[from]);
    const [north, east, up] = [northM, eastM, upM].map((axis) => (speed(axis, k) - speed(axis, k - 1)) / span);
    const thrust = (mass * Math.hypot(north, east, up + gravity)) / rotors.length;
    energy +=
      rotors.length * standPower(benchRun, thrust / (1 - download), air.density) * (1 + wiring + control) * span;
  }
  return energy;
}

describe('the flight', () => {
  describe.each(examples)('of $name on the example route', (design) => {
    let vehicle, planned, healthy, legs, flight;
    beforeAll(() => {
      // The check shares thrust as the hover trim does, and follows the path exactly. A firmware does neither.
      const ideal = { ...design, allocator: { id: 'wls' } };
      ({ vehicle, planned, healthy, legs } = check(ideal, { waypoints: EXAMPLE_WAYPOINTS }));
      ({ flight } = flyMission(vehicle, planned));
    });
    const foreseen = () => (healthy.energyJ * (planned.duration + 3)) / planned.duration;

    test('keeps to the path, and gives the answers that the check gave', () => {
      expect([healthy.verdict, flight.outcome, flight.arrived]).toEqual(['feasible', 'held', true]);
      expect(flight.peakErrorM).toBeLessThan(0.3);
      expect(Math.abs(flight.metrics.energyJ / foreseen() - 1)).toBeLessThan(0.02);
      expect(Math.abs(flight.metrics.endCharge - healthy.chargeLeft)).toBeLessThan(0.01);
      const peakTilt = radians(Math.max(...legs.map((leg) => leg.peakTiltDeg)));
      expect(Math.abs(flight.metrics.peakTiltRad - peakTilt)).toBeLessThan(radians(2));
    });

    // A stand measures a lone rotor, and says nothing of a coaxial pair.
    if (new Set(design.rotors.map(({ positionM: [x, y] }) => `${x} ${y}`)).size === design.rotors.length) {
      test("flown so slowly that the airflow is slight, takes the energy of the maker's thrust stand", () => {
        const slow = planMission({ waypoints: EXAMPLE_WAYPOINTS, speedMS: 1, climbSpeedMS: 0.5 }, vehicle.gravity);
        const { report, path } = missionReport(vehicle, slow);
        expect(Math.abs(report.healthy.energyJ / energyByStand(vehicle, path) - 1)).toBeLessThan(0.03);
      });
    }
  });

  test('a steady leg leans as the balance of forces says, flown and foreseen', () => {
    // Along the rotors' plane, weight · sin θ = (½ ρ A v² + 0.03 s/m · √(weight · thrust) · v) cos θ; across it, thrust = weight · cos θ + ½ ρ A v² sin θ.
    const design = ringDesign('PNPNPN', { operation: { dragAreaM2: 0.1 } });
    const vehicle = resolveVehicle(design);
    const planned = planMission({ waypoints: route([0, 0, 0], [200, 0, 0]), speedMS: 8 }, GRAVITY);
    const { path } = missionReport(vehicle, planned);
    const middle = path.timeS.findIndex((time) => time > planned.duration / 2);
    const [speed, weight] = [path.speedMS[middle], 1.535 * GRAVITY];
    const drag = 0.5 * vehicle.air.density * 0.1 * speed ** 2;
    let lean = 0;
    for (let pass = 0; pass < 30; pass++) {
      lean = Math.atan(
        (drag + 0.03 * Math.sqrt(weight * (weight * Math.cos(lean) + drag * Math.sin(lean))) * speed) / weight,
      );
    }
    expect(radians(path.tiltDeg[middle])).toBeCloseTo(lean, 3);
    const { time, channels } = fly(vehicle, missionFlight(vehicle, planned)).trace;
    expect(-channels.pitch[time.findIndex((at) => at > planned.duration / 2)]).toBeCloseTo(lean, 2);
  });

  test('an octocopter finishes after losing a rotor, and a quadcopter does not', () => {
    const outcomes = [8, 4].map((rotors) => {
      const { vehicle, planned } = check(example(rotors), { waypoints: EXAMPLE_WAYPOINTS });
      return flyMission(vehicle, planned, { rotor: 0, time: 12 }).flight.outcome;
    });
    expect(outcomes).toEqual(['held', 'lost']);
  });

  describe('of an octocopter canted by 25°', () => {
    const canted = applyTilt(example(8), { cant: radians(25), dihedral: 0 });
    const { vehicle, planned, healthy, failures } = check(canted, { waypoints: EXAMPLE_WAYPOINTS });

    // Flown level on its side force, it took 5 % more.
    test('leans, and so takes the energy that was foreseen', () => {
      const foreseen = (healthy.energyJ * (planned.duration + 3)) / planned.duration;
      expect(Math.abs(flyMission(vehicle, planned).flight.metrics.energyJ / foreseen - 1)).toBeLessThan(0.02);
    });

    // On the sound vehicle's trim, the side force left it metres from the last waypoint.
    test('arrives with a rotor out, as its verdict says', () => {
      const { flight } = flyMission(vehicle, planned, { rotor: 0, time: 8 });
      expect([failures[0].verdict, flight.outcome]).toEqual(['feasible', 'held']);
      expect(flight.endErrorM).toBeLessThan(0.1);
    });
  });

  test('as a scenario it flies the example route only openly', () => {
    const vehicle = resolveVehicle(ringDesign('PNPNPN'));
    expect(simulate(vehicle, { scenario: 'mission' }).warnings.map(({ code }) => code)).toContain('example-route');
    expect(() => simulate(vehicle, { scenario: 'mission', options: { route: 'design' } })).toThrow(
      /no mission of its own/,
    );
  });

  test('a flight that stays up but falls far behind has not arrived', () => {
    const { vehicle, planned } = check(example(6), { waypoints: route([0, 0, 0], [150, 0, 0, 3]) });
    const { flight } = flyMission(vehicle, planned);
    expect(flight.arrived).toBe(false);
    expect(describeFlight(flight, 'metric')).toMatch(/ended [\d.]+ m from the last waypoint/);
  });

  test("as a scenario it takes a table, or the design's own route", () => {
    const vehicle = resolveVehicle({ ...ringDesign('PNPNPN'), mission: { waypoints: route([0, 0, 5], [0, 6, 5]) } });
    const ending = (request) => {
      const { channels } = simulate(vehicle, { scenario: 'mission', ...request }).trace;
      return [channels.north, channels.east, channels.altitude].map((values) => values.at(-1));
    };
    const near = (values) => values.map((value) => expect.closeTo(value, 1));
    expect(
      ending({
        table: [
          [0, 0, 0],
          [4, -2, 3],
        ],
      }),
    ).toEqual(near([4, -2, 3]));
    expect(ending({ options: { route: 'design' } })).toEqual(near([0, 6, 5]));
    expect(() => ending({ options: { rotor: 7 } })).toThrow(/no rotor 7/);
  });
});
