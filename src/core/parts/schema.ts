import { z } from 'zod';
import { between, label, positive } from '../common/validation.ts';

/** What ties a part's embedded figures to the catalogue. The figures alone decide every result. */
const identity = {
  id: label.optional(),
  name: label.optional(),
  /** Where the figures came from, in words. */
  source: z.string().max(500).optional(),
  /** In the user's own currency. */
  price: between(0, 1e9).optional(),
};

const cells = z.int().min(1).max(200);

export const motorSchema = z.strictObject({
  ...identity,
  kvRpmPerV: positive(100_000),
  resistanceOhm: positive(100).optional(),
  noLoadCurrentA: between(0, 100).optional(),
  noLoadVoltageV: positive(1000).optional(),
  massKg: positive(100).optional(),
  diameterM: positive(1).optional(),
  maxCurrentA: positive(5000).optional(),
  maxPowerW: positive(1e6).optional(),
  cellsMin: cells.optional(),
  cellsMax: cells.optional(),
  magnetPoles: z.int().min(2).max(200).optional(),
  rotorInertiaKgM2: positive(10).optional(),
});

export const propellerSchema = z.strictObject({
  ...identity,
  diameterM: positive(5),
  pitchM: positive(5),
  blades: z.int().min(1).max(12),
  /** T = ct ρ n² D⁴ and P = cp ρ n³ D⁵, with n in rev/s. */
  ct: positive(2).optional(),
  cp: positive(2).optional(),
  /** How `ct`, `cp` and `points` were obtained. Unstated figures count as measured. */
  basis: z.enum(['measured', 'computed', 'bench-fit']).optional(),
  points: z
    .array(z.strictObject({ rpm: positive(500_000), ct: positive(2), cp: positive(2) }))
    .max(500)
    .optional(),
  /** Sets the figures above, and any bench run, aside for a formula: our estimate from size, or Du and Quan's. */
  model: z.enum(['size', 'du-quan']).optional(),
  massKg: positive(50).optional(),
  inertiaKgM2: positive(100).optional(),
});

export const escSchema = z.strictObject({
  ...identity,
  continuousCurrentA: positive(5000).optional(),
  burstCurrentA: positive(10_000).optional(),
  maxVoltageV: positive(1000).optional(),
  cellsMin: cells.optional(),
  cellsMax: cells.optional(),
  resistanceOhm: between(0, 10).optional(),
  massKg: between(0, 50).optional(),
});

/** The figures are those of one pack; the vehicle carries `packsInSeries` × `packsInParallel` of them. */
export const batterySchema = z.strictObject({
  ...identity,
  chemistry: z.enum(['lipo', 'lihv', 'li-ion']).optional(),
  cellsInSeries: cells,
  capacityAh: positive(1000),
  massKg: positive(500).optional(),
  continuousC: positive(500).optional(),
  burstC: positive(1000).optional(),
  resistanceOhm: between(0, 10).optional(),
  packsInSeries: z.int().min(1).max(32).optional(),
  packsInParallel: z.int().min(1).max(64).optional(),
});

/** Thrust-stand points of one motor and propeller pair. Voltage and current are at the ESC's input. */
export const benchRunSchema = z.strictObject({
  ...identity,
  airDensityKgM3: positive(2).optional(),
  points: z
    .array(
      z.strictObject({
        thrustN: positive(10_000),
        rpm: positive(500_000).optional(),
        voltageV: positive(1000).optional(),
        currentA: positive(5000).optional(),
        torqueNm: positive(1000).optional(),
        /** The command from 0 to 1, which is not a duty cycle. */
        throttle: between(0, 1).optional(),
      }),
    )
    .min(1)
    .max(2000),
});

const idealPropulsorSchema = z.strictObject({
  kind: z.literal('ideal'),
  maxThrustN: positive(1e5),
  torqueRatioM: between(0, 10),
  timeConstantS: between(1e-4, 100),
  /** For drawing and clearance only. */
  diameterM: positive(5).optional(),
  massKg: between(0, 100).optional(),
});

const electricPropulsorSchema = z.strictObject({
  kind: z.literal('electric'),
  motor: motorSchema,
  propeller: propellerSchema,
  esc: escSchema.optional(),
  benchRun: benchRunSchema.optional(),
});

export const propulsorSchema = z.discriminatedUnion('kind', [idealPropulsorSchema, electricPropulsorSchema], {
  error: (issue) => (issue.code === 'invalid_union' ? 'must be "ideal" or "electric"' : undefined),
});

/** How the vehicle is flown, as far as its endurance depends on it. */
export const operationSchema = z.strictObject({
  /** The share of the capacity that is left at landing. */
  reserveFraction: between(0, 0.9).optional(),
  accessoryPowerW: between(0, 1e5).optional(),
  /** Drag coefficient times frontal area. */
  dragAreaM2: between(0, 100).optional(),
});

export type Motor = z.infer<typeof motorSchema>;
export type Propeller = z.infer<typeof propellerSchema>;
export type Esc = z.infer<typeof escSchema>;
export type Battery = z.infer<typeof batterySchema>;
export type BenchRun = z.infer<typeof benchRunSchema>;
export type Propulsor = z.infer<typeof propulsorSchema>;
export type IdealPropulsor = z.infer<typeof idealPropulsorSchema>;
export type ElectricPropulsor = z.infer<typeof electricPropulsorSchema>;
export type Operation = z.infer<typeof operationSchema>;
