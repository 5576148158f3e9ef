import { z } from 'zod';
import { flyMission } from '../../core/simulation/missions/flight.ts';
import { planMission } from '../../core/flight/routes/planner.ts';
import { missionReport } from '../../core/flight/routes/report.ts';
import { LONGEST_MISSION, missionSchema } from '../../core/flight/routes/settings.ts';
import { tiltFlightSchema } from '../../core/flight/least-energy/tilt-flight-options.ts';
import { compareTiltFlights } from '../../core/flight/least-energy/tilt-flight.ts';
import { tuningPlots, tuningReport } from '../../core/control/tuning/report.ts';
import { startingGains } from '../../core/control/starting-gains/starting-gains.ts';
import { GAIN_FIRMWARES } from '../../core/control/starting-gains/stock-filters.ts';
import { tune } from '../../core/control/tuning/tune.ts';
import { between } from '../../core/common/validation.ts';
import { designSchema } from '../../core/design/schema.ts';
import { MOST_ROTORS } from '../../core/structure/schema.ts';
import { resolveVehicle } from '../../core/vehicle/vehicle.ts';
import { gainsFile } from '../../formats/gains/gains-file.ts';
import { decodeText } from '../../formats/text/decode.ts';
import { readWaypoints, writeWaypoints } from '../../formats/waypoints.ts';
import { job, task } from '../task.ts';

const withDesign = z.object({ design: designSchema });
const withMission = withDesign.extend({ mission: missionSchema });
/** The rotor counts from 1. */
const rotorLoss = z.object({ rotor: z.int().min(1).max(MOST_ROTORS), timeS: between(0, LONGEST_MISSION) });

export const tuningTasks = {
  'tuning.report': task(withDesign, ({ design }) => {
    const tuning = tune(resolveVehicle(design));
    const report = tuningReport(tuning);
    return { report, plots: tuningPlots(tuning, report) };
  }),

  'tuning.convert': task(withDesign.extend({ firmware: z.enum(GAIN_FIRMWARES) }), ({ design, firmware }) => {
    const vehicle = resolveVehicle(design);
    const gains = startingGains(vehicle, tune(vehicle), firmware);
    return gains.ok ? { ...gains, file: gainsFile(design.name, gains) } : gains;
  }),

  'mission.check': task(withMission, ({ design, mission }) => {
    const vehicle = resolveVehicle(design);
    return missionReport(vehicle, planMission(mission, vehicle.gravity));
  }),

  'mission.fly': job(
    withMission.extend({ loss: rotorLoss.optional() }),
    ({ design, mission, loss }, progress: (fraction: number) => void) => {
      const vehicle = resolveVehicle(design);
      const planned = planMission(mission, vehicle.gravity);
      return flyMission(vehicle, planned, loss && { rotor: loss.rotor - 1, time: loss.timeS }, progress);
    },
  ),

  'mission.read': task(z.object({ base64: z.string() }), ({ base64 }) => {
    const { text, note } = decodeText(Buffer.from(base64, 'base64'));
    const { waypoints, notes } = readWaypoints(text);
    return { waypoints, notes: note ? [note, ...notes] : notes };
  }),

  'mission.write': task(missionSchema, ({ waypoints }) => writeWaypoints(waypoints)),

  'mission.compareTilts': task(withDesign.extend({ options: tiltFlightSchema }), ({ design, options }) =>
    compareTiltFlights(resolveVehicle(design), options),
  ),
};
