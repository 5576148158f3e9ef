/** The package's library API. Whatever is exported here is kept working in every later release. */
import { predict as predictPoint, predictionPointsSchema } from '../core/propulsion/predict.ts';
import type { Prediction, PredictionPoint } from '../core/propulsion/predict.ts';
import { evaluateOptionsSchema, evaluateVehicle, type EvaluateOptions, type Report } from '../core/design/evaluate.ts';
import { parseWith } from '../core/common/validation.ts';
import { parseDesign, type Design } from '../core/design/schema.ts';
import { resolveVehicle } from '../core/vehicle/vehicle.ts';
import { addMessages } from '../present/warnings.ts';

export { InputError } from '../core/common/errors.ts';
export { parseDesign };
export type { Design, EvaluateOptions, Prediction, PredictionPoint, Report };

/** Scores a design, as `rotorsmith evaluate` does. Throws an `InputError` that names any faulty field or option. */
export function evaluate(design: Design, options: EvaluateOptions = {}): Report {
  return addMessages(evaluateVehicle(resolveVehicle(parseDesign(design)), parseWith(evaluateOptionsSchema, options)));
}

/** What it takes each motor and propeller to give a thrust, as `rotorsmith predict` tells. */
export function predict(points: readonly PredictionPoint[]): Prediction[] {
  return parseWith(predictionPointsSchema, points).map(predictPoint);
}
