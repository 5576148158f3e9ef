import type { OptionSpec } from '../../options.ts';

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

export const durationOption = (usual: number): OptionSpec =>
  numberOption('duration', 'Duration', 's', [2, usual, LONGEST_DURATION], 'How long the run lasts.');
