import { z } from 'zod';
import { between, direction, label, positive, vector } from '../common/index.ts';
import { boughtFrameSchema } from '../parts/index.ts';

export const LEAST_ROTORS = 3;
export const MOST_ROTORS = 16;

/** Body axes [m]: x forward, y right, z down. */
export const position = vector(between(-50, 50));
/** Three figures, of which those that are null are worked out. */
export type PartlyStated = [number | null, number | null, number | null];
export const partlyStated = (figure: z.ZodNumber): z.ZodType<PartlyStated, PartlyStated> => vector(figure.nullable());

const boxSize = vector(between(0, 50));

/**
 * A servo turns the rotor's axis towards `towards` by a positive angle. With `sideLimitRad` it is a gimbal that also
 * turns at right angles to that, and the two limits are the half-axes of an ellipse.
 */
const servoSchema = z.strictObject({
  towards: direction,
  limitRad: between(0.01, Math.PI),
  sideLimitRad: between(0.01, Math.PI).optional(),
  maxRateRadS: positive(1000).optional(),
  timeConstantS: between(1e-3, 10).optional(),
});

export const rotorSchema = z.strictObject({
  positionM: position,
  /** The direction of thrust, of any length. Upright, [0, 0, -1], by default. */
  axis: direction.optional(),
  /** Seen from the side that the thrust points to. */
  spin: z.enum(['cw', 'ccw']),
  propulsor: label,
  /** Greatest reverse thrust over greatest forward thrust. Absent or 0 on a rotor that cannot reverse. */
  reverseThrustRatio: between(0, 1).optional(),
  servo: servoSchema.optional(),
});

/** The lines of a frame's mass that can be stated one by one. The arms are stated by their length. */
export const WEIGHABLE = ['plates', 'mounts', 'landingGear', 'wiring', 'connectors', 'avionics'] as const;
export type Weighable = (typeof WEIGHABLE)[number];

const amount = between(0, 1e12);

/** What sizing gave for the design as it then stood. It stands in for the masses that the frame does not state. */
const sizedFrameSchema = z.strictObject({
  platesKg: amount,
  armMassKgPerM: amount,
  mountsKg: amount,
  landingGearKg: amount,
  wiringKg: amount,
  connectorsKg: amount,
  /** All that an aircraft of this size needs, before any is listed as equipment. */
  avionicsKg: amount,
  /** In a long climb: it picks the wire and the connector. */
  currentA: amount,
  leadAwg: z.int(),
  /** These two are absent on a frame of plates. The tube is given by its outer and inner diameter. */
  armAwg: z.int().optional(),
  tubeM: z.tuple([positive(1e3), positive(1e3)]).optional(),
});

export const frameSchema = z.strictObject({
  /** The template that the rotors were laid out from. A label only: the rotors are the truth. */
  template: label.optional(),
  /** It stands for the plates, the arms, the mounts and the landing gear. */
  bought: boughtFrameSchema.optional(),
  weighedKg: z.partialRecord(z.enum(WEIGHABLE), between(0, 5000)).optional(),
  /** Added to the frame's estimated masses. */
  growthFraction: between(0, 1).optional(),
  /** All of the frame but its arms, with wiring and unlisted avionics. It stands for those lines. */
  bodyMassKg: between(0, 5000).optional(),
  bodyPositionM: position.optional(),
  bodySizeM: partlyStated(between(0, 50)).optional(),
  /** Arms run from the origin to each rotor or coaxial pair. */
  armMassKgPerM: between(0, 100).optional(),
  sized: sizedFrameSchema.optional(),
  batteryPositionM: position.optional(),
  price: between(0, 1e9).optional(),
});

export const payloadSchema = z.strictObject({
  name: label.optional(),
  massKg: between(0, 5000),
  positionM: position.optional(),
  sizeM: boxSize.optional(),
});

export type DesignRotor = z.infer<typeof rotorSchema>;
export type DesignServo = z.infer<typeof servoSchema>;
export type Frame = z.infer<typeof frameSchema>;
export type Payload = z.infer<typeof payloadSchema>;
export type SizedFrame = z.infer<typeof sizedFrameSchema>;
