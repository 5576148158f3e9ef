import { InputError, type Severity, type Warning } from '../core/common/index.ts';
import type { UnitSystem } from '../core/math/index.ts';
import { DESIGN_WARNINGS } from './design/warnings.ts';
import { MEASURING_WARNINGS } from './design/measuring-warnings.ts';
import { PERFORMANCE_WARNINGS } from './performance/warnings.ts';
import { FAILURE_WARNINGS } from './failures/warnings.ts';
import { TILT_WARNINGS } from './tilt/warnings.ts';
import { ALLOCATION_WARNINGS } from './allocation/warnings.ts';
import { FIRMWARE_WARNINGS } from './firmware/warnings.ts';
import { TUNING_WARNINGS } from './tuning/warnings.ts';
import { SIMULATION_WARNINGS } from './simulation/warnings.ts';
import { MISSION_WARNINGS } from './missions/warnings.ts';
import { SEARCH_WARNINGS } from './search/warnings.ts';
import { PRICE_WARNINGS } from './parts/price.ts';
import { CALIBRATION_WARNINGS } from './calibration/wording.ts';
import { LOG_WARNINGS } from './logs/warnings.ts';
import { showIn, type Show } from './wording.ts';
import { STUDY_WARNINGS } from './studies/warnings.ts';

export const SEVERITY_WORDS: Record<Severity, string> = { danger: 'Danger', caution: 'Caution', note: 'Note' };

/** A code belongs to one table. An analysis that needs other words for it adds a `topic` figure, and tables `code@topic`. */
export const WARNING_TABLES: Record<string, (figures: never, show: Show) => string>[] = [
  DESIGN_WARNINGS,
  MEASURING_WARNINGS,
  PERFORMANCE_WARNINGS,
  FAILURE_WARNINGS,
  TILT_WARNINGS,
  ALLOCATION_WARNINGS,
  FIRMWARE_WARNINGS,
  TUNING_WARNINGS,
  SIMULATION_WARNINGS,
  MISSION_WARNINGS,
  SEARCH_WARNINGS,
  STUDY_WARNINGS,
  PRICE_WARNINGS,
  LOG_WARNINGS,
  CALIBRATION_WARNINGS,
];

const WORDS = new Map(WARNING_TABLES.flatMap((table) => Object.entries(table)));

/** A warning as results give it to scripts. */
export type WordedWarning = Warning & { message: string };

export function warningMessage(warning: Warning | WordedWarning, units: UnitSystem = 'metric'): string {
  const { code, figures } = warning as Warning<string, { topic?: string }>;
  const words = figures && WORDS.get(figures.topic ? `${code}@${figures.topic}` : code);
  if (words) return words(figures as never, showIn(units));
  if (warning.message === undefined) throw new Error(`The warning ${warning.code} has no words.`);
  return warning.message;
}

const isWarning = (value: object): value is Warning => 'code' in value && 'severity' in value && 'figures' in value;

/** Gives every warning in a result, at any depth, the `message` that JSON and the library promise. In place. */
export function addMessages<Result>(result: Result): Result {
  if (typeof result !== 'object' || result === null || ArrayBuffer.isView(result)) return result;
  if (Array.isArray(result) && typeof result[0] === 'number') return result;
  if (isWarning(result)) Object.assign(result, { message: warningMessage(result) });
  else Object.values(result).forEach(addMessages);
  return result;
}

/** Runs `work`, and completes the message of an input error whose cause is a warning. */
export function withCauseWorded<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError && error.cause && isWarning(error.cause))) throw error;
    throw new InputError(`${error.message} ${warningMessage(error.cause)}`);
  }
}
