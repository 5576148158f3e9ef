/** The package's library API. Whatever is exported here is kept working in every later release. */
import {
  predict as predictPoint,
  predictionPointsSchema,
  type Prediction,
  type PredictionPoint,
} from '../core/propulsion/index.ts';
import {
  evaluateOptionsSchema,
  evaluateVehicle,
  parseDesign,
  type Design,
  type EvaluateOptions,
  type Report as ReportData,
} from '../core/design/index.ts';
import { parseWith } from '../core/common/index.ts';
import { resolveVehicle } from '../core/vehicle/index.ts';
import { warningMessage, type WordedWarning } from '../present/warnings.ts';
import { wordReport } from '../present/design/summary.ts';

export { InputError } from '../core/common/index.ts';
export { parseDesign };
export type { Design, EvaluateOptions, Prediction, PredictionPoint };

/** A design's scores. A value that does not exist is null, and a warning says why. */
export interface Report extends ReportData {
  /** What one stopped rotor means, in words. */
  summary: string;
  warnings: WordedWarning[];
}

/** Scores a design, as `rotorsmith evaluate` does. Throws an `InputError` that names any faulty field or option. */
export function evaluate(design: Design, options: EvaluateOptions = {}): Report {
  const report = evaluateVehicle(resolveVehicle(parseDesign(design)), parseWith(evaluateOptionsSchema, options));
  const warnings = report.warnings.map((warning) => ({ ...warning, message: warningMessage(warning) }));
  return { ...wordReport(report), warnings };
}

/** What it takes each motor and propeller to give a thrust, as `rotorsmith predict` tells. */
export function predict(points: readonly PredictionPoint[]): Prediction[] {
  return parseWith(predictionPointsSchema, points).map(predictPoint);
}
