import { describe, expect, test } from 'vitest';
import { Carrier } from '../../../src/core/flight/courses/carrier.ts';
import { tryMission, tryProfile } from '../../../src/core/flight/mission-trial.ts';
import { planProfile } from '../../../src/core/flight/profiles/profile-path.ts';
import { wayHome } from '../../../src/core/flight/profiles/reach.ts';
import {
  atSpeeds,
  bestProfileSpeeds,
  payloadCurves,
  profileAnswers,
  profileReport,
} from '../../../src/core/flight/profiles/report.ts';
import { parseProfile, PROFILE_TEMPLATE_IDS, releasedBy } from '../../../src/core/flight/profiles/settings.ts';
import { profileFor } from '../../../src/core/flight/profiles/templates.ts';
import { planMission } from '../../../src/core/flight/routes/planner.ts';
import { missionReport } from '../../../src/core/flight/routes/report.ts';
import { holdFrame } from '../../../src/core/design/frame-sizing.ts';
import { hoverPerformance } from '../../../src/core/propulsion/hover.ts';
import { flyMission } from '../../../src/core/simulation/missions/flight.ts';
import { hoverTrim } from '../../../src/core/vehicle/trim.ts';
import { resolveVehicle } from '../../../src/core/vehicle/vehicle.ts';
import { describeProfileCase } from '../../../src/present/missions/profiles.ts';
import { ringDesign } from '../../support/designs.ts';
import { examples } from '../tuning/vehicles.ts';

const octo = holdFrame(examples[4]);
const carrying = (...payloads) => resolveVehicle({ ...octo, payloads });
const CAMERA = { massKg: 0.3, positionM: [0, 0, 0.1] };
const CARGO = { massKg: 1.5, positionM: [0.03, 0, 0.16] };
const vehicle = carrying(CAMERA, CARGO);
const delivery = (job = {}, outing = {}) =>
  profileFor({ id: 'delivery', distanceM: 2000, cargoKg: 1.5, ...job }, { windMS: 5, ...outing });
const reportOf = (profile, on = vehicle) => profileReport(on, parseProfile(profile)).report;
const cruise = (speedMS, headingDeg = 0, distanceM = 2000) => ({ kind: 'cruise', distanceM, speedMS, headingDeg });

describe('segments', () => {
  test('wind is speed through the air', () => {
    const power = (segment, outing) => reportOf({ segments: [segment], ...outing }).segments[0].powerW;
    const still = power(cruise(13, 0, 13));
    expect(power(cruise(5, 90, 5), { windMS: 8, windFromDeg: 90 })).toBeCloseTo(still, 3);
    expect(power(cruise(21, 180, 21), { windMS: 8 })).toBeCloseTo(still, 3);
    expect(power(cruise(12, 0, 12), { windMS: 5, windFromDeg: 270 })).toBeCloseTo(still, 3);
    expect(power({ kind: 'hover', timeS: 1 }, { windMS: 13 })).toBeCloseTo(still, 3);
  });

  test('after a drop it is the design without that payload: mass, balance, inertia and power', () => {
    const rest = [cruise(12)];
    const [, after] = reportOf({ segments: [{ kind: 'drop', massKg: 1.5 }, ...rest] }).segments;
    const [edited] = reportOf({ segments: rest }, carrying(CAMERA)).segments;
    const figures = ({ massKg, centreOfMassM, inertiaKgM2, energyJ }) => [
      massKg,
      ...centreOfMassM,
      ...inertiaKgM2,
      energyJ / 1e6,
    ];
    expect(figures(after)).toEqual(figures(edited).map((value) => expect.closeTo(value, 6)));
  });

  test('a spray takes the energy of many small drops', () => {
    const [spray] = reportOf({ segments: [{ ...cruise(5), kind: 'spray', massKg: 1.5 }] }).segments;
    const half = cruise(5, 0, 2000 / 120);
    const drops = reportOf({
      segments: Array(60)
        .fill([half, { kind: 'drop', massKg: 1.5 / 60 }, half])
        .flat(),
    });
    expect(spray.energyJ / drops.healthy.energyJ).toBeCloseTo(1, 3);
    expect(spray.massKg).toBeCloseTo(vehicle.mass - 1.5, 9);
  });

  test('a hover lasts the hover time, and a reserve in minutes is that much less', () => {
    const lasts = (reserve) => {
      const { powertrain } = vehicle;
      return 60 * hoverPerformance({ powertrain: { ...powertrain, reserve } }, hoverTrim(vehicle).thrusts).timeMin;
    };
    const end = (outing) => reportOf({ segments: [{ kind: 'hover', timeS: 5000 }], ...outing }).healthy.broken;
    const holds = (timeS, outing) => tryProfile(vehicle, { segments: [{ kind: 'hover', timeS }], ...outing }).flies;
    for (const [outing, timeS] of [
      [{}, lasts(0.2)],
      [{ reserveFraction: 0.4 }, lasts(0.4)],
      [{ reserveS: 300 }, lasts(0.05) - 300],
    ]) {
      expect([holds(0.995 * timeS, outing), holds(1.005 * timeS, outing)]).toEqual([true, false]);
      expect(end(outing)).toMatchObject({ limit: 'battery', segment: 1, timeS: expect.closeTo(timeS, -1) });
    }
  });

  test.each([
    [
      { kind: 'drop', massKg: 3 },
      /^Segment 2 \(drop\) runs out of payload: the profile releases 3.00 kg, and the design carries 1.80 kg/,
    ],
    [cruise(60), /^Segment 2 \(cruise\) needs .*° of tilt/],
    [
      { kind: 'climb', heightM: 100, speedMS: 40 },
      /^Segment 2 \(climb\) (needs \d+ % of the throttle|makes the battery sag)/,
    ],
    [cruise(10, 0, 90_000), /^Segment 2 \(cruise\) takes the battery below its reserve/],
  ])('one that cannot be flown is named: %j', (segment, words) => {
    const { healthy } = reportOf({ segments: [{ kind: 'hover', timeS: 5 }, segment] });
    expect([healthy.verdict, describeProfileCase(healthy)]).toEqual(['infeasible', expect.stringMatching(words)]);
  });

  test.each([
    [{ segments: [] }, /segments: must have at least 1/],
    [{ segments: [{ kind: 'glide' }] }, /segments\[0\]\.kind: must be one of climb, .*not "glide"/],
    [{ segments: [{ kind: 'hover', timeS: 1, speed: 2 }] }, /segments\[0\]: unknown field "speed"/],
    [{ segments: [cruise(0)] }, /segments\[0\]\.speedMS: must be at least/],
    [{ wind: 3, segments: [cruise(5)] }, /unknown field "wind"/],
  ])('bad profile %#', (profile, message) => expect(() => parseProfile(profile)).toThrow(message));

  test('ideal propulsors are judged without energy', () => {
    const { healthy, warnings } = reportOf({ segments: [cruise(8)] }, resolveVehicle(ringDesign('PNPNPN')));
    expect([healthy.verdict, healthy.energyJ, warnings[0].code]).toEqual(['feasible', null, 'no-energy']);
  });
});

test.each(PROFILE_TEMPLATE_IDS)('the template %s is valid, comes home, and releases its cargo', (id) => {
  const profile = parseProfile(profileFor({ id }));
  expect(wayHome(profile)).toBeNull();
  expect(releasedBy(profile.segments)).toBeCloseTo(profile.template.cargoKg ?? 0, 9);
  expect(reportOf(profile, resolveVehicle(examples[5])).segments.at(-1).heightM).toBeCloseTo(0, 9);
});

describe.each([
  ['healthy', false],
  ['rotorOut', true],
])('each limit, %s, can be flown, and a little more cannot', (way, isRotorOut) => {
  const answers = profileAnswers(vehicle, delivery())[way];
  const flies = (profile, on = vehicle) => tryProfile(on, profile, isRotorOut).flies;
  const edge = (profileAt, limit) =>
    expect([flies(profileAt(limit)), flies(profileAt(1.01 * limit))]).toEqual([true, false]);

  test('radius and range', () => {
    edge((distanceM) => delivery({ distanceM }), answers.radiusM);
    expect(answers.rangeM / answers.radiusM).toBeCloseTo(2, 2);
  });

  test('wind', () => {
    edge((windMS) => delivery({}, { windMS }), answers.strongestWindMS);
    for (let windFromDeg = 0; windFromDeg < 360; windFromDeg += 30)
      expect(flies(delivery({}, { windMS: answers.strongestWindAnyWayMS, windFromDeg }))).toBe(true);
  });

  test('payload against range is the edited design', () => {
    const { payloadKg, radiusM } = payloadCurves(vehicle, delivery())[way][3];
    const share = payloadKg / 1.8;
    const edited = carrying(...[CAMERA, CARGO].map((payload) => ({ ...payload, massKg: share * payload.massKg })));
    expect(tryProfile(edited, delivery({ cargoKg: 1.5 * share }), isRotorOut).radiusM() / radiusM).toBeCloseTo(1, 3);
  });
});

test('the best speeds take less than slower or faster ones, and the way out against the wind is the slower', () => {
  const speeds = bestProfileSpeeds([new Carrier(vehicle)], delivery());
  const energy = (change) =>
    tryProfile(
      vehicle,
      atSpeeds(
        delivery(),
        speeds.map((speed) => speed && speed + change),
      ),
    ).energyJ;
  expect(energy(0)).toBeLessThan(Math.min(energy(-1), energy(1)));
  expect(speeds[1]).toBeLessThan(speeds[4]);
});

test('turning back at the point of no return lands on the reserve', () => {
  const outward = { windMS: 5, windFromDeg: 180, segments: [cruise(12, 0, 40_000)] };
  const { distanceM } = profileAnswers(vehicle, outward).healthy.noReturn;
  const turned = { ...outward, segments: [cruise(12, 0, distanceM), cruise(12, 180, distanceM)] };
  const [, home] = bestProfileSpeeds([new Carrier(vehicle)], turned);
  expect(tryProfile(vehicle, atSpeeds(turned, [12, home])).spareCharge).toBeCloseTo(0, 2);
  expect(profileAnswers(vehicle, delivery({ distanceM: 300 })).rotorOut.noReturn).toBeNull();
});

test('a rotor out never saves energy, and leaves a quadcopter no limits', () => {
  for (const design of examples) {
    const { healthy, failures } = reportOf(
      { segments: [cruise(8, 0, 500), { kind: 'hover', timeS: 30 }, cruise(5, 0, 1)] },
      resolveVehicle(design),
    );
    for (const { energyJ } of failures) expect(energyJ ?? Infinity).toBeGreaterThan(0.999 * healthy.energyJ);
  }
  expect(profileAnswers(resolveVehicle(examples[1]), delivery({ cargoKg: 0 })).rotorOut).toMatchObject({
    inControl: false,
    radiusM: null,
  });
});

test("the metrics are those of the design's own mission, a route or a profile", () => {
  const trial = (mission) => tryMission(resolveVehicle({ ...octo, mission }), false);
  const waypoints = [0, 3000].map((northM) => ({ northM, eastM: 0, upM: 10 }));
  const mission = { waypoints, speedMS: 10, windMS: 4, legs: 'straight' };
  const profile = { windMS: 4, segments: [cruise(10, 0, 3000)] };
  const { healthy } = missionReport(resolveVehicle(octo), planMission(mission, 9.80665)).report;
  expect([trial(undefined), trial(mission).energyJ]).toEqual([null, healthy.energyJ]);
  expect(Math.abs(trial({ ...mission, profile }).energyJ / healthy.energyJ - 1)).toBeLessThan(0.025);
});

test('the simulator flies a profile with wind, a drop and a spray on its energy, to 3 %', { timeout: 30_000 }, () => {
  const profile = {
    windMS: 6,
    windFromDeg: 30,
    segments: [
      { kind: 'climb', heightM: 40, speedMS: 2 },
      cruise(8, 0, 1400),
      { kind: 'hover', timeS: 15 },
      { kind: 'drop', massKg: 1 },
      { ...cruise(6, 90, 300), kind: 'spray', massKg: 0.5 },
      cruise(10, 190, 1400),
      { kind: 'descend', heightM: 40, speedMS: 2 },
    ],
  };
  const { flight } = flyMission(vehicle, planProfile(profile, vehicle.gravity));
  expect([flight.outcome, flight.arrived]).toEqual(['held', true]);
  const { healthy, durationS } = reportOf(profile);
  // The flight ends with 3 s of hover that the profile does not have.
  const foreseen = (healthy.energyJ * (durationS + 3)) / durationS;
  expect(Math.abs(flight.metrics.energyJ / foreseen - 1)).toBeLessThan(0.03);
});

test('the best speeds with a rotor out are within the lean limit of the sound vehicle, which leans more', () => {
  const leaning = resolveVehicle({ ...vehicle.design, operation: { ...octo.operation, maxTiltRad: 0.35 } });
  const job = delivery({ distanceM: 500 });
  const quickest = atSpeeds(job, profileAnswers(leaning, job).rotorOut.bestSpeedsMS);
  expect(reportOf(quickest, leaning).healthy.tiltMarginDeg).toBeGreaterThanOrEqual(2);
});
