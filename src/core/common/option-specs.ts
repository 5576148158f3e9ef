import type { OptionSpec } from './options.ts';

export function numberOption(
  key: string,
  label: string,
  unit: string,
  [min, usual, max]: [least: number, usual: number, most: number],
  help: string,
): OptionSpec {
  return { key, label, help, type: 'number', default: usual, min, max, ...(unit && { unit }) };
}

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
