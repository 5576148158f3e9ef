import { z } from 'zod';
import { between, positive } from '../common/index.ts';
import { airOf } from '../aero/index.ts';
import {
  benchRunSchema,
  escSchema,
  FITTED,
  motorSchema,
  propellerSchema,
  type ModelConstants,
} from '../parts/index.ts';
import { steadyPoint } from './operating-point.ts';
import { prepareDriveModel } from './prepare.ts';

const MOST_PREDICTIONS = 100_000;

/** Scripts write a figure that is not known as null. */
const withoutNulls = (part: unknown): unknown =>
  part && typeof part === 'object' && !Array.isArray(part)
    ? Object.fromEntries(Object.entries(part).filter(([, figure]) => figure !== null))
    : part;

const pointSchema = z.object({
  motor: z.preprocess(withoutNulls, motorSchema),
  propeller: z.preprocess(withoutNulls, propellerSchema),
  esc: z.preprocess(withoutNulls, escSchema).optional(),
  benchRun: benchRunSchema.optional(),
  voltageV: positive(1000),
  airDensityKgM3: positive(2),
  thrustN: between(0, 100_000),
  /** The air's speed into the disc from ahead; negative in a descent. */
  axialSpeedMS: between(-200, 200).nullish(),
});

export const predictionPointsSchema = z.array(z.unknown()).max(MOST_PREDICTIONS).pipe(z.array(pointSchema));

export type PredictionPoint = z.infer<typeof pointSchema>;

/** Power and current are at the ESC's input. Beyond full throttle, what it would take. */
export interface Prediction {
  rpm: number;
  powerW: number;
  shaftPowerW: number;
  currentA: number;
  /** The ESC's duty cycle. */
  throttle: number;
  reachable: boolean;
}

/** For one motor and propeller on a steady supply, in air at 15 °C. Validation makes one from each fold's constants. */
export const predictorOf =
  (constants: ModelConstants) =>
  ({ voltageV, airDensityKgM3, thrustN, axialSpeedMS, ...parts }: PredictionPoint): Prediction => {
    const model = prepareDriveModel(parts, airOf({ airDensityKgM3 }), 1, constants);
    const { rpm, powerW, shaftPowerW, currentA, throttle } = steadyPoint(model, thrustN, voltageV, axialSpeedMS ?? 0);
    return { rpm, powerW, shaftPowerW, currentA, throttle, reachable: throttle <= 1 };
  };

export const predict = predictorOf(FITTED);
