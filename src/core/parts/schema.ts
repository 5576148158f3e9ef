import { z } from 'zod';
import { between, positive } from '../common/index.ts';
import { battery } from './kinds/battery.ts';
import { cell } from './kinds/cell.ts';
import { identity } from './kinds/descriptor.ts';
import { esc } from './kinds/esc.ts';
import { motor } from './kinds/motor.ts';
import { propeller } from './kinds/propeller.ts';

export const motorSchema = motor.schema;
export const escSchema = esc.schema;

export const propellerSchema = propeller.schema.extend({
  /** Sets its coefficients, and any bench run, aside for a formula: our estimate from size, or Du and Quan's. */
  model: z.enum(['size', 'du-quan']).optional(),
});

export const MOST_CELLS_IN_PARALLEL = 64;

/** The vehicle carries `packsInSeries` × `packsInParallel` packs. */
export const batterySchema = battery.schema.extend({
  packsInSeries: z.int().min(1).max(32).optional(),
  packsInParallel: z.int().min(1).max(64).optional(),
  /** What `packOfCells` built the pack from, for the shopping list. The pack's own figures decide every result. */
  cell: cell.schema.optional(),
  cellsInParallel: z.int().min(1).max(MOST_CELLS_IN_PARALLEL).optional(),
});

const poweredPoint = z.strictObject({ thrustN: positive(10_000), voltageV: positive(1000), currentA: positive(5000) });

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
  /** The user's own readings, too few for a curve. They scale the power of `points`, and leave the thrust alone. */
  spotChecks: z.array(poweredPoint).max(8).optional(),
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

/** A duct or a guard around one propeller. What it does not state is estimated. */
const shroudSchema = z.strictObject({
  kind: z.enum(['duct', 'guard']),
  massKg: between(0, 100).optional(),
  outerDiameterM: positive(6).optional(),
  /** The thrust with it over that without, at the same speed and torque. */
  thrustFactor: between(0.3, 2).optional(),
});

const electricPropulsorSchema = z.strictObject({
  kind: z.literal('electric'),
  motor: motorSchema,
  propeller: propellerSchema,
  esc: escSchema.optional(),
  benchRun: benchRunSchema.optional(),
  shroud: shroudSchema.optional(),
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
  /** Scales what installation costs: 1 is usual, and 0 leaves the thrust stand's figures. */
  installationFactor: between(0, 10).optional(),
  /** The greatest duty that the ESCs are let give. */
  maxThrottle: between(0.3, 1).optional(),
  /** Of the pack at take-off; by default the air's. */
  batteryTemperatureC: between(-60, 80).optional(),
  /** The share of its rated capacity that the pack has left. */
  batteryHealth: between(0.1, 1).optional(),
  /** The most that the autopilot leans. */
  maxTiltRad: between(0.01, Math.PI / 2).optional(),
});

export type Motor = z.infer<typeof motorSchema>;
export type Propeller = z.infer<typeof propellerSchema>;
export type Esc = z.infer<typeof escSchema>;
export type Shroud = z.infer<typeof shroudSchema>;
export type Battery = z.infer<typeof batterySchema>;
export type BenchRun = z.infer<typeof benchRunSchema>;
export type Propulsor = z.infer<typeof propulsorSchema>;
export type IdealPropulsor = z.infer<typeof idealPropulsorSchema>;
export type ElectricPropulsor = z.infer<typeof electricPropulsorSchema>;
export type Operation = z.infer<typeof operationSchema>;
