import type { ScenarioTable } from '../scenarios/scenario.ts';
import type { Waypoint } from '../../flight/index.ts';

/** Waypoints as a scenario's table. A time or a hold that is negative or left off is not given. */
export const WAYPOINT_COLUMNS = [
  { key: 'north', unit: 'm' },
  { key: 'east', unit: 'm' },
  { key: 'up', unit: 'm' },
  { key: 'time', unit: 's' },
  { key: 'hold', unit: 's' },
] as const;

export const tableOfWaypoints = (waypoints: readonly Waypoint[]): number[][] =>
  waypoints.map(({ northM, eastM, upM, timeS = -1, holdS = -1 }) => [northM, eastM, upM, timeS, holdS]);

export const waypointsOfTable = (table: ScenarioTable): Waypoint[] =>
  table.map(([northM, eastM, upM, timeS = -1, holdS = -1]) => ({
    northM,
    eastM,
    upM,
    ...(timeS >= 0 && { timeS }),
    ...(holdS >= 0 && { holdS }),
  }));
