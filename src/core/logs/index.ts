export type { FlightLog, LogFormat, OutputCurve, ReadingFigures } from './flight-log.ts';
export {
  combineTraces,
  FLIGHT_CHANNELS,
  type FlightChannel,
  type FlightSeries,
  type MotorTraces,
  type TimeSpan,
  type Trace,
} from './series.ts';
