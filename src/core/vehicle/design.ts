import { z } from 'zod';
import { allocatorChoiceSchema } from '../allocation/settings.ts';
import { analysisSchema } from '../controllability/settings.ts';
import { autopilotSchema } from '../mixing/settings.ts';
import { environmentSchema } from '../propulsion/atmosphere.ts';
import { batterySchema, operationSchema, propulsorSchema } from '../propulsion/parts.ts';
import { missionSchema } from '../simulation/missions/settings.ts';
import { tuningSchema } from '../simulation/tuning/settings.ts';
import { between, direction, label, parseWith, positive, vector } from '../validation.ts';

export const LEAST_ROTORS = 3;
export const MOST_ROTORS = 16;

/** Body axes [m]: x forward, y right, z down. */
const position = vector(between(-50, 50));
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

const rotorSchema = z.strictObject({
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

const frameSchema = z.strictObject({
  /** The template that the rotors were laid out from. A label only: the rotors are the truth. */
  template: label.optional(),
  /** Centre plates, landing gear, avionics and wiring. This and the arms' mass are estimated where absent. */
  bodyMassKg: between(0, 5000).optional(),
  bodyPositionM: position.optional(),
  bodySizeM: boxSize.optional(),
  /** Arms run from the origin to each rotor or coaxial pair. */
  armMassKgPerM: between(0, 100).optional(),
  batteryPositionM: position.optional(),
  price: between(0, 1e9).optional(),
});

const payloadSchema = z.strictObject({
  name: label.optional(),
  massKg: between(0, 5000),
  positionM: position.optional(),
  sizeM: boxSize.optional(),
});

export const designSchema = z
  .strictObject({
    $schema: z.string().max(500).optional(),
    format: z.literal('rotorsmith-design'),
    version: z.literal(1, {
      error: ({ input }) =>
        typeof input === 'number' && input > 1 ? `is ${input}: the file is from a newer Rotorsmith` : undefined,
    }),
    name: label,
    notes: z.string().max(20_000).optional(),
    /** What an import had to assume, for the user to check. */
    assumptions: z.array(z.string().max(1000)).max(100).optional(),
    /** These four override what the parts, the frame and the payloads add up to. */
    massKg: between(1e-4, 10_000).optional(),
    centreOfMassM: position.optional(),
    inertiaKgM2: vector(between(1e-12, 1e6)).optional(),
    /** ∫xy dm, ∫xz dm and ∫yz dm. The tensor holds their negatives, which is what some CAD programs print. */
    productsOfInertiaKgM2: vector(between(-1e6, 1e6)).optional(),
    environment: environmentSchema.optional(),
    propulsors: z.record(label, propulsorSchema),
    rotors: z.array(rotorSchema).min(LEAST_ROTORS).max(MOST_ROTORS),
    /** The thrust of each rotor in a coaxial pair, over that of the same rotor alone at the same speed. */
    coaxialThrustFactor: between(0.3, 1).optional(),
    battery: batterySchema.optional(),
    frame: frameSchema.optional(),
    payloads: z.array(payloadSchema).max(32).optional(),
    operation: operationSchema.optional(),
    analysis: analysisSchema.optional(),
    allocator: allocatorChoiceSchema.optional(),
    autopilot: autopilotSchema.optional(),
    tuning: tuningSchema.optional(),
    mission: missionSchema.optional(),
  })
  .superRefine((design, context) => {
    const refuse = (path: (string | number)[], message: string): void =>
      context.addIssue({ code: 'custom', path, message });
    const keys = Object.keys(design.propulsors);
    if (keys.length > MOST_ROTORS) refuse(['propulsors'], `must have at most ${MOST_ROTORS} entries`);
    design.rotors.forEach((rotor, index) => {
      if (keys.includes(rotor.propulsor)) return;
      refuse(['rotors', index, 'propulsor'], `"${rotor.propulsor}" is not among the propulsors (${keys.join(', ')})`);
    });
    if (design.massKg === undefined && !design.frame) {
      refuse(['massKg'], 'is missing; give it, or a "frame" to build the mass up from');
    }
    if (!design.battery && design.rotors.some(({ propulsor }) => design.propulsors[propulsor]?.kind === 'electric')) {
      refuse(['battery'], 'is missing; an electric propulsor needs one');
    }
  });

/** What the user typed: the content of a design file. */
export type Design = z.infer<typeof designSchema>;
export type DesignRotor = Design['rotors'][number];
export type DesignServo = z.infer<typeof servoSchema>;
export type Frame = z.infer<typeof frameSchema>;
export type Payload = z.infer<typeof payloadSchema>;

/** Checks parsed JSON. Throws an `InputError` that names the faulty field. */
export function parseDesign(value: unknown): Design {
  return parseWith(designSchema, value);
}
