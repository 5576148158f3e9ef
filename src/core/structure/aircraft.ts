import { z } from 'zod';
import { environmentSchema } from '../aero/index.ts';
import { between, label, vector } from '../common/index.ts';
import { batterySchema, equipmentSchema, operationSchema, propulsorSchema } from '../parts/index.ts';
import { calibrationSchema } from './calibration-schema.ts';
import { frameSchema, LEAST_ROTORS, MOST_ROTORS, partlyStated, payloadSchema, rotorSchema } from './schema.ts';

/** The keys of a design file that describe the aircraft itself. Each analysis adds a section of its own. */
export const aircraftSchema = z.strictObject({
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
  centreOfMassM: partlyStated(between(-50, 50)).optional(),
  inertiaKgM2: partlyStated(between(1e-12, 1e6)).optional(),
  /** ∫xy dm, ∫xz dm and ∫yz dm. The tensor holds their negatives, which is what some CAD programs print. */
  productsOfInertiaKgM2: vector(between(-1e6, 1e6)).optional(),
  environment: environmentSchema.optional(),
  propulsors: z.record(label, propulsorSchema),
  rotors: z.array(rotorSchema).min(LEAST_ROTORS).max(MOST_ROTORS),
  /** In place of the pair's model: both rotors give this share of a lone rotor's thrust at the same speed and torque. */
  coaxialThrustFactor: between(0.3, 1).optional(),
  battery: batterySchema.optional(),
  frame: frameSchema.optional(),
  equipment: z.array(equipmentSchema).max(64).optional(),
  payloads: z.array(payloadSchema).max(32).optional(),
  operation: operationSchema.optional(),
  calibration: calibrationSchema.optional(),
});

/** A design as far as the floors below `design/` know it. */
export type Aircraft = z.infer<typeof aircraftSchema>;
