import type { WarningOf } from '../common/index.ts';
import type { Firmware } from '../firmware/index.ts';
import type { FlightSeries, TimeSpan } from './series.ts';

export const LOG_FORMATS = ['ULog', 'DataFlash binary', 'DataFlash text', 'Blackbox', 'CSV'] as const;
export type LogFormat = (typeof LOG_FORMATS)[number];

/** What a reader has to say of the file itself. */
export interface ReadingFigures {
  'log-cut-off': { atS: number };
  /** `places` counts the damaged spots. A binary log gives the bytes that they cost, and a text log the first line. */
  'log-damaged': { places: number; bytes?: number; firstLine?: number };
  /** The logger itself could not keep up. */
  'log-dropouts': { count: number; totalS: number };
  'log-sessions': { session: number; sessions: number };
  /** Several monitors measured a current, and the figures are those of one. */
  'log-batteries': { batteries: number; battery: number };
  'log-assumption': { text: string };
}

/** Means over a span. A figure that the log lacks is null. */
export interface ElectricMeans extends TimeSpan {
  voltageV: number | null;
  currentA: number | null;
  powerW: number | null;
}

/** How the autopilot turns thrust into a motor's output: thrust = expo · x² + (1 - expo) · x, x running from `least` to `most`. */
export interface OutputCurve {
  least: number;
  most: number;
  /** Null where the autopilot knows nothing of thrust, and sends its demand as it is. */
  expo: number | null;
}

/** All that is kept of a log, whatever its format. Plain JSON, without a latitude or a longitude. */
export interface FlightLog {
  format: LogFormat;
  /** As the log names itself, such as "ArduCopter V4.5.7". */
  firmware: string | null;
  autopilot: Firmware | null;
  simulated: boolean;
  /** Which of the file's sessions this is, from 1, and how many it has. */
  session: number;
  sessions: number;
  /** The first sample's time on the log's own clock. */
  startS: number;
  durationS: number;
  /** The trapezoid sum of the current's samples. */
  usedAh: number | null;
  /** When the autopilot's land detector took it to be flying. Null when the log has none. */
  detectedAirborne: TimeSpan[] | null;
  /** From the motors that were logged, or else from the settings. */
  motorCount: number | null;
  outputCurve: OutputCurve;
  /** The autopilot's settings that bear on the design, by its own names. */
  parameters: Record<string, number | string>;
  series: FlightSeries;
  /** Of the samples themselves, over the times that the reader was asked for. */
  window: ElectricMeans | null;
  notes: WarningOf<ReadingFigures>[];
}
