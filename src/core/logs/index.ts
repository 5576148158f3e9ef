export type { FlightLog, ReadingFigures } from './flight-log.ts';
export {
  FLIGHT_CHANNELS,
  type FlightChannel,
  type FlightSeries,
  type MotorTraces,
  type TimeSpan,
  type Trace,
} from './series.ts';
