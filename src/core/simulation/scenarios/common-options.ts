import { InputError, numberOption, type OptionSpec, type OptionValues } from '../../common/index.ts';

/** The longest run [s]. */
export const LONGEST_DURATION = 1800;

export const durationOption = (usual: number, least = 2): OptionSpec =>
  numberOption('duration', 'Duration', 's', [least, usual, LONGEST_DURATION], 'How long the run lasts.');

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
