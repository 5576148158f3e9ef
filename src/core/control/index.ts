/** Control loops and their tuning. */
export { axisModels } from './axis-models.ts';
export { LARGE_TILT_ERROR } from './boards/ardupilot-attitude.ts';
export { ArdupilotLoops } from './boards/ardupilot-loops.ts';
export type { BoardParameters } from './boards/board-gains.ts';
export { Px4Loops } from './boards/px4-loops.ts';
export { Cascade } from './cascade/cascade.ts';
export { defaultGains } from './cascade/default-gains.ts';
export { flightMode, isSaturated, type AxesChoice, type FlightMode } from './cascade/flight-mode.ts';
export { PidPositionLoop, PidRateLoop } from './cascade/pid-loops.ts';
export type { ControlContext, Controller, PositionLoop } from './controller.ts';
export {
  byRotation,
  DEFAULT_TIMING,
  ROTATION_AXES,
  type CascadeGains,
  type LoopTiming,
  type RotationAxis,
  type RotationGains,
  type TranslationGains,
} from './gains.ts';
export { LEAST_GAIN_MARGIN_DB, LEAST_PHASE_MARGIN_DEG, meetsMargins, type StabilityMargins } from './linear/margins.ts';
export { rangeAtHover, torqueAuthority } from './reach.ts';
export { CONTROLLERS } from './registry.ts';
export { NEUTRAL_PARAMETERS } from './starting-gains/firmware-ranges.ts';
export { startingGains, type StartingGains } from './starting-gains/starting-gains.ts';
export { GAIN_FIRMWARES, stockFilters, type GainFirmware } from './starting-gains/stock-filters.ts';
export { hoverReference, restingState, type FlightState, type Reference } from './state.ts';
export type { LoopRateCheck, SampledLoopFigures } from './tuning/loop-rate.ts';
export {
  tuningPlots,
  tuningReport,
  tuningSummary,
  type AxisPlots,
  type ByAxis,
  type TuningReport,
  type TuningSummary,
} from './tuning/report.ts';
export { tuningSchema, tuningSettings, type TuningSettings } from './tuning/settings.ts';
export { bandwidthsHz, tune, TUNED_AXES, type TunedAxis } from './tuning/tune.ts';
export type { TuningFigures } from './tuning/warnings.ts';
