/** The plant as a stepper, its autopilots, and scenarios. */
export { Airfield, SITL_RATES_HZ } from './airfield/airfield.ts';
export { SITL_FIRMWARES, type SitlFirmware, type SitlSetup } from './airfield/wiring.ts';
export type { Autopilot, AutopilotStatus, RotorOrders, StandingStart } from './autopilots/autopilot.ts';
export { CascadeAutopilot } from './autopilots/cascade-autopilot.ts';
export { BOARD_STEP_DEG, boardSteps, type BoardStep } from './board-steps.ts';
export { CONDITION_OPTIONS } from './conditions.ts';
export {
  failureFlights,
  MOST_FLOWN_SETS,
  type FailureFlights,
  type FlownCase,
  type Remedy,
} from './failure-flights.ts';
export { findById } from './find-by-id.ts';
export { flyMission, type FlownTrack, type MissionFlight } from './missions/flight.ts';
export { tableOfWaypoints } from './missions/waypoint-table.ts';
export type { BoardName } from './pilot.ts';
export { AIRFIELD_PLACE } from './plant/instruments.ts';
export { PlantStepper } from './plant/stepper.ts';
export { TOLERANCES } from './plant/tolerances.ts';
export type { Weather } from './plant/wind.ts';
export { MOST_RUNS, requestSchema, sharedRequestSchema } from './request-schema.ts';
export type { RunMetric } from './results/metrics.ts';
export { GREATEST_DROP, YAW_RATE_TOLERANCE } from './results/outcome.ts';
export type { Outcome, Run } from './results/run.ts';
export { compactTrace, type Channel, type Channels, type Trace } from './results/trace.ts';
export type { Shortfall, SimulationFigures, SimulationWarning } from './results/warnings.ts';
export { DEFAULT_TRIALS, GREATEST_SPREAD, MOST_TRIALS, robustness, type Robustness } from './robustness.ts';
export { SCENARIOS } from './scenarios/registry.ts';
export type { FlightPlan, Scenario, TableSpec } from './scenarios/scenario.ts';
export { prepareRun, simulate, type SimulationRequest, type SimulationResult } from './simulate.ts';
