import { z } from 'zod';
import { SEVERITIES } from '../common/index.ts';
import { FIRMWARES } from '../firmware/index.ts';
import { LOG_FORMATS, type FlightLog } from './flight-log.ts';
import { FLIGHT_CHANNELS, type Trace } from './series.ts';

const figure = z.number().nullable();
const span = z.object({ fromS: z.number(), toS: z.number() });
/** A schema for each of half a million values would take longer than the analysis. */
const trace = z.custom<Trace>(
  (values) => Array.isArray(values) && values.every((value) => value === null || Number.isFinite(value)),
  'must be a list of numbers',
);
const note = z.object({ code: z.string(), severity: z.enum(SEVERITIES), figures: z.record(z.string(), z.unknown()) });

/** For a log that comes back from the window or the database. */
export const flightLogSchema: z.ZodType<FlightLog, FlightLog> = z.object({
  format: z.enum(LOG_FORMATS),
  firmware: z.string().max(100).nullable(),
  autopilot: z.enum(FIRMWARES).nullable(),
  simulated: z.boolean(),
  session: z.int().min(1),
  sessions: z.int().min(1),
  startS: z.number(),
  durationS: z.number().min(0),
  usedAh: figure,
  detectedAirborne: z.array(span).nullable(),
  motorCount: z.int().min(1).max(32).nullable(),
  outputCurve: z.object({ least: z.number().min(0).max(0.4), most: z.number().min(0.5).max(1), expo: figure }),
  parameters: z.record(z.string(), z.union([z.number(), z.string()])),
  series: z
    .object({
      startS: z.number(),
      stepS: z.number().positive(),
      steps: z.int().min(1).max(100_000),
      channels: z.partialRecord(z.enum(FLIGHT_CHANNELS), trace),
      motors: z.array(z.object({ output: trace, rpm: trace, currentA: trace }).partial()).max(32),
    })
    .refine(
      ({ steps, channels, motors }) =>
        [channels, ...motors].flatMap(Object.values).every((values) => values?.length === steps),
      'has traces of different lengths',
    ),
  window: span.extend({ voltageV: figure, currentA: figure, powerW: figure }).nullable(),
  notes: z.array(z.custom<FlightLog['notes'][number]>((value) => note.safeParse(value).success)),
});
