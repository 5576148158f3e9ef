/** What flights have shown of an aircraft, kept beside its parts' own figures. logs/calibration fits it. */
import { z } from 'zod';
import { between, label, positive } from '../common/index.ts';

/** Each `spread` is two standard deviations, in the unit of its `value`; of a factor, on the wider, upper side. */
const factor = z.strictObject({ value: between(0.05, 20), spread: between(0, 100) }).optional();
const shift = z.strictObject({ value: between(-10, 10), spread: between(0, 100) }).optional();

/** Factors are flown over predicted, so they carry over to another mass, air and speed. */
const fittedSchema = z.strictObject({
  /** Of the power that the drives take. */
  power: factor,
  /** Of the fresh air that level speed brings the rotors, and with it the power that it saves. */
  freshAir: factor,
  /** Of the command that a thrust takes. */
  command: factor,
  dragArea: factor,
  rotorDrag: factor,
  packResistance: factor,
  packCapacity: factor,
  /** Of the centre of mass [m]. */
  centreForward: shift,
  centreRight: shift,
});

export type Fitted = z.infer<typeof fittedSchema>;
export type FittedKey = keyof Fitted;
export const FITTED_KEYS = Object.keys(fittedSchema.shape) as FittedKey[];

const BASES = ['propulsors', 'battery', 'airframe', 'placement'] as const;
export type CalibrationBasis = (typeof BASES)[number];

export const MOST_CALIBRATION_FLIGHTS = 30;
export const takeOffMass = between(0.005, 10_000);
/** Read off a meter or the telemetry, at the battery. */
export const typedHoverSchema = z.strictObject({ voltageV: positive(1000), currentA: positive(5000) });

export const calibrationSchema = z.strictObject({
  /** True by default. */
  enabled: z.boolean().optional(),
  fitted: fittedSchema,
  flights: z
    .array(
      z.strictObject({
        name: label,
        massKg: takeOffMass,
        simulated: z.boolean().optional(),
        hover: typedHoverSchema.optional(),
      }),
    )
    .max(MOST_CALIBRATION_FLIGHTS + 1)
    .optional(),
  /** Digests of what flew. A figure lapses when one that it rests on differs, and never without them. */
  restsOn: z.partialRecord(z.enum(BASES), z.string().max(16)).optional(),
});

export type FlightCalibration = z.infer<typeof calibrationSchema>;
