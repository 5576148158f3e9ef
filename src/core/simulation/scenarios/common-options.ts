import { InputError } from '../../common/errors.ts';
import type { OptionSpec, OptionValues } from '../../common/options.ts';

/** The longest run [s]. */
export const LONGEST_DURATION = 1800;

export function numberOption(
  key: string,
  label: string,
  unit: string,
  [min, usual, max]: [least: number, usual: number, most: number],
  help: string,
): OptionSpec {
  return { key, label, help, type: 'number', default: usual, min, max, ...(unit && { unit }) };
}

export const durationOption = (usual: number, least = 2): OptionSpec =>
  numberOption('duration', 'Duration', 's', [least, usual, LONGEST_DURATION], 'How long the run lasts.');

export function wholeNumberOption(
  key: string,
  label: string,
  [min, usual, max]: [least: number, usual: number, most: number],
  help: string,
): OptionSpec {
  return { key, label, help, type: 'number', default: usual, min, max, integer: true };
}

/** `names` maps ids to names. The first is the default. */
export function choiceOption(key: string, label: string, names: Record<string, string>, help: string): OptionSpec {
  const choices = Object.entries(names).map(([id, name]) => ({ id, name }));
  return { key, label, help, type: 'choice', default: choices[0].id, choices };
}

/** A manoeuvre begins after this long in hover [s]. */
export const LEAD_IN = 1;

export const eventTimeOption = (label: string): OptionSpec =>
  numberOption('time', label, 's', [0, 2, LONGEST_DURATION], 'From the start of the run.');

/** The `time` option, which must leave a second in which to judge the outcome. */
export function eventTime(options: OptionValues): number {
  const time = Number(options.time);
  if (time + 1 <= Number(options.duration)) return time;
  throw new InputError(`option time must be at least 1 s before the end of the run, which lasts ${options.duration} s`);
}
