import { z } from 'zod';
import { flyMission } from '../../core/simulation/index.ts';
import {
  compareTiltFlights,
  LONGEST_MISSION,
  missionReport,
  missionSchema,
  parseProfile,
  payloadCurves,
  planMission,
  planProfile,
  profileAnswers,
  profileIn,
  profileReport,
  profileSchema,
  routeAnswers,
  tiltFlightSchema,
  tryProfile,
} from '../../core/flight/index.ts';
import { between } from '../../core/common/index.ts';
import { designSchema } from '../../core/design/index.ts';
import { MOST_ROTORS } from '../../core/structure/index.ts';
import { resolveVehicle } from '../../core/vehicle/index.ts';
import { decodeText } from '../../formats/text/decode.ts';
import { readWaypoints, writeWaypoints } from '../../formats/routes/waypoints.ts';
import { parseJson } from '../../formats/json.ts';
import { job, task } from '../task.ts';
import { describeProfileCase } from '../../present/missions/profiles.ts';
import { describeCase, withCaseSummaries } from '../../present/missions/wording.ts';
import { withRunSummary } from '../../present/simulation/wording.ts';
import { withTiltReasons } from '../../present/missions/tilt-flights.ts';

const withDesign = z.object({ design: designSchema });
const withMission = withDesign.extend({ mission: missionSchema });
const withProfile = withDesign.extend({ profile: profileSchema });
/** The rotor counts from 1. */
const rotorLoss = z.object({ rotor: z.int().min(1).max(MOST_ROTORS), timeS: between(0, LONGEST_MISSION) });

export const missionTasks = {
  'mission.check': task(withMission, ({ design, mission }) => {
    const vehicle = resolveVehicle(design);
    const { report, ...drawn } = missionReport(vehicle, planMission(mission, vehicle.gravity));
    return { report: withCaseSummaries(report, describeCase), ...drawn };
  }),

  'mission.answers': task(withMission, ({ design, mission }) => {
    const vehicle = resolveVehicle(design);
    return { answers: routeAnswers(vehicle, planMission(mission, vehicle.gravity)) };
  }),

  'profile.check': task(withProfile, ({ design, profile }) => {
    const { report, trace } = profileReport(resolveVehicle(design), profile);
    return { report: withCaseSummaries(report, describeProfileCase), trace };
  }),

  /** For a row among other designs. */
  'profile.compare': task(withProfile, ({ design, profile }) => {
    const vehicle = resolveVehicle(design);
    const [healthy, rotorOut] = [false, true].map((isOut) => ({
      radiusM: tryProfile(vehicle, profile, isOut).radiusM(),
    }));
    return { report: { ...profileReport(vehicle, profile).report, answers: { healthy, rotorOut } } };
  }),

  'profile.answers': task(withProfile, ({ design, profile }) => {
    const vehicle = resolveVehicle(design);
    return { answers: profileAnswers(vehicle, profile), payloadRange: payloadCurves(vehicle, profile) };
  }),

  'mission.fly': job(
    withMission.extend({ loss: rotorLoss.optional() }),
    ({ design, mission, loss }, progress: (fraction: number) => void) => {
      const vehicle = resolveVehicle(design);
      const profile = profileIn(mission);
      const planned = profile ? planProfile(profile, vehicle.gravity) : planMission(mission, vehicle.gravity);
      const { flight, track } = flyMission(
        vehicle,
        planned,
        loss && { rotor: loss.rotor - 1, time: loss.timeS },
        progress,
      );
      return { flight: withRunSummary(flight), track };
    },
  ),

  'mission.read': task(z.object({ base64: z.string() }), ({ base64 }) => {
    const { text, note } = decodeText(Buffer.from(base64, 'base64'));
    const { notes, ...route } = readWaypoints(text);
    return { ...route, notes: note ? [note, ...notes] : notes };
  }),

  'profile.read': task(z.object({ base64: z.string() }), ({ base64 }) =>
    parseProfile(parseJson(decodeText(Buffer.from(base64, 'base64')).text)),
  ),

  'mission.write': task(missionSchema, ({ waypoints }) => writeWaypoints(waypoints)),

  'mission.compareTilts': task(withDesign.extend({ options: tiltFlightSchema }), ({ design, options }) =>
    withTiltReasons(compareTiltFlights(resolveVehicle(design), options)),
  ),
};
