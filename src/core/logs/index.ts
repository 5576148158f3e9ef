/** A flight's reduced series, its steady stretches, its findings, and calibration. */
export { airborneSpans } from './airborne.ts';
export { airframeOfBoard, airframeOfVehicle, rotorsOfBoard, wheelbaseOf, type FlownAirframe } from './airframe.ts';
export { flownHoverShare, survivalOf, type Survival } from './as-flown.ts';
export type { Balance, BalanceFigures, MotorShare } from './balance.ts';
export { calibrateOnFlights, type CalibrationFigures, type WhyNotFitted } from './calibration/calibrate.ts';
export { compareAlongPath, type PathComparison } from './calibration/comparison.ts';
export { CRUISE_SPEED, figureKeyOf, fittedFigures, type FigureKey, type FittedFigure } from './calibration/figures.ts';
export { designAsFlown } from './calibration/flights.ts';
export type { CurrentFigures } from './current-sensor.ts';
export type { FlightLog, LogFormat, OutputCurve, ReadingFigures } from './flight-log.ts';
export { reportFlight, type FlightFigures, type FlightReport } from './report.ts';
export { flightLogSchema } from './schema.ts';
export {
  combineTraces,
  durationOf,
  FLIGHT_CHANNELS,
  groundSpeedTrace,
  timeOfStep,
  type FlightChannel,
  type FlightSeries,
  type MotorTraces,
  type TimeSpan,
  type Trace,
} from './series.ts';
export type { SteadyStretch, StretchKind } from './stretches.ts';
