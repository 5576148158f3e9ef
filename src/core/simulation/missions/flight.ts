import type { Vehicle } from '../../vehicle/index.ts';
import { pilotFor } from '../pilot.ts';
import { fly } from '../fly.ts';
import type { Run } from '../results/run.ts';
import { tune } from '../../control/index.ts';
import { positionOf, type PlannedMission } from '../../flight/index.ts';
import { missionFlight, type RotorLoss } from './scenario.ts';

export interface MissionFlight extends Omit<Run, 'trace' | 'axes'> {
  /** The greatest distance from where the path is at that moment, and that distance's integral over time. */
  peakErrorM: number;
  errorIntegralMS: number;
  /** From the last waypoint, when the flight ends. */
  endErrorM: number;
  /** Whether it ended in the air, at the last waypoint. */
  arrived: boolean;
}

export type FlownTrack = Record<'timeS' | 'northM' | 'eastM' | 'upM' | 'errorM', number[]>;

const TRACE_SAMPLES = 3000;
/** [m] */
const ARRIVAL_RADIUS = 1;

/** Flies the mission in the simulator, with the design's own set-up. */
export function flyMission(
  vehicle: Vehicle,
  planned: PlannedMission,
  loss?: RotorLoss,
  onProgress?: (fraction: number) => void,
): { flight: MissionFlight; track: FlownTrack } {
  const plan = missionFlight(vehicle, planned, loss);
  const { gains, timing } = tune(vehicle);
  const { trace, axes, ...run } = fly(vehicle, plan, {
    ...pilotFor(vehicle),
    gains,
    timing,
    onProgress,
    traceSamples: TRACE_SAMPLES,
  });
  const [flown, wanted] = [trace.channels, trace.references].map(({ north = [], east = [], altitude = [] }) => [
    north,
    east,
    altitude,
  ]);
  const errorM = trace.time.map((_, k) => Math.hypot(...flown.map((axis, index) => axis[k] - wanted[index][k])));
  const errorIntegralMS = errorM.reduce(
    (total, error, k) => total + error * (trace.time[k] - (trace.time[k - 1] ?? 0)),
    0,
  );
  const last = positionOf(planned.waypoints[planned.waypoints.length - 1]);
  const endErrorM = Math.hypot(...flown.map((axis, index) => axis[axis.length - 1] - last[index]));
  return {
    flight: {
      ...run,
      peakErrorM: Math.max(...errorM),
      errorIntegralMS,
      endErrorM,
      arrived: run.outcome !== 'lost' && endErrorM <= ARRIVAL_RADIUS,
      warnings: run.warnings.filter(({ code }) => code !== 'no-step' && code !== 'not-settled'),
    },
    track: { timeS: trace.time, northM: flown[0], eastM: flown[1], upM: flown[2], errorM },
  };
}
