import type { ScenarioTable } from '../scenarios/scenario.ts';
import type { Waypoint } from '../../flight/index.ts';

/** Waypoints as a scenario's table. A time, a hold or a speed that is negative or left off is not given. */
export const WAYPOINT_COLUMNS = [
  { key: 'north', unit: 'm' },
  { key: 'east', unit: 'm' },
  { key: 'up', unit: 'm' },
  { key: 'time', unit: 's' },
  { key: 'hold', unit: 's' },
  { key: 'speed', unit: 'm/s' },
  { key: 'vertical', unit: 'm/s' },
] as const;

export const tableOfWaypoints = (waypoints: readonly Waypoint[]): number[][] =>
  waypoints.map(({ northM, eastM, upM, timeS = -1, holdS = -1, speedMS, climbSpeedMS }) => [
    northM,
    eastM,
    upM,
    timeS,
    holdS,
    ...(speedMS || climbSpeedMS ? [speedMS ?? -1, climbSpeedMS ?? -1] : []),
  ]);

export const waypointsOfTable = (table: ScenarioTable): Waypoint[] =>
  table.map(([northM, eastM, upM, timeS = -1, holdS = -1, speedMS = -1, climbSpeedMS = -1]) => ({
    northM,
    eastM,
    upM,
    ...(timeS >= 0 && { timeS }),
    ...(holdS >= 0 && { holdS }),
    ...(speedMS > 0 && { speedMS }),
    ...(climbSpeedMS > 0 && { climbSpeedMS }),
  }));
