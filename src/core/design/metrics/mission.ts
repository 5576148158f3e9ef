import { tryMission, type MissionTrial } from '../../flight/index.ts';
import type { Vehicle } from '../../vehicle/index.ts';
import { metric, type Metric } from './metric.ts';

type Read = (trial: MissionTrial) => number | null;

const soundTrial = (vehicle: Vehicle): MissionTrial | null => tryMission(vehicle, false);
const failedTrial = (vehicle: Vehicle): MissionTrial | null => tryMission(vehicle, true);

const from =
  (analysis: typeof soundTrial) =>
  (read: Read): Metric['of'] =>
  (analyses) => {
    const trial = analyses.of(analysis);
    return trial && read(trial);
  };
const [healthy, failed] = [from(soundTrial), from(failedTrial)];

/** Of the design's own mission; null without one. */
// prettier-ignore
export const MISSION_METRICS = {
  missionChargeLeft: metric('Battery to spare', 'percent', 'higher', healthy((it) => it.spareCharge)),
  missionChargeLeftFailed: metric('Battery to spare, one rotor out', 'percent', 'higher', failed((it) => it.spareCharge)),
  missionEnergy: metric('Mission energy', 'energy', 'lower', healthy((it) => it.energyJ)),
  missionEnergyPerKgKm: metric('Energy per kilogram and kilometre', 'energy', 'lower', healthy((it) => it.energyPerKgKmJ)),
  missionRadius: metric('Radius of action', 'distance', 'higher', healthy((it) => it.radiusM())),
  missionRadiusFailed: metric('Radius of action, one rotor out', 'distance', 'higher', failed((it) => it.radiusM())),
  missionRange: metric('Mission range', 'distance', 'higher', healthy((it) => it.rangeM())),
  missionRangeFailed: metric('Mission range, one rotor out', 'distance', 'higher', failed((it) => it.rangeM())),
  missionWind: metric('Strongest wind', 'speed', 'higher', healthy((it) => it.strongestWindMS())),
  missionWindFailed: metric('Strongest wind, one rotor out', 'speed', 'higher', failed((it) => it.strongestWindMS())),
};

export const MISSION_METRIC_IDS = Object.keys(MISSION_METRICS) as (keyof typeof MISSION_METRICS)[];
