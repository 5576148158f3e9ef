import { z } from 'zod';
import { InputError } from './errors.ts';
import { label } from './validation.ts';

/** An option of an allocator, a scenario or an exporter. Forms and `--set key=value` are both driven by it. */
export type OptionSpec = { key: string; label: string; help: string } & (
  | {
      type: 'number';
      default: number;
      min: number;
      max: number;
      unit?: string;
      integer?: boolean;
      /** It is also a switch: "on" stands for `max`, and "off" for `min`. */
      switches?: boolean;
    }
  | { type: 'choice'; default: string; choices: readonly { id: string; name: string; aliases?: readonly string[] }[] }
  | { type: 'flag'; default: boolean }
);

export const optionValuesSchema = z.record(label, z.union([z.number(), label, z.boolean()]));
export type OptionValues = z.infer<typeof optionValuesSchema>;

const FLAG_WORDS = new Map([
  ...['true', 'yes', 'on', '1'].map((word) => [word, true] as const),
  ...['false', 'no', 'off', '0'].map((word) => [word, false] as const),
]);

/** Every option's value, checked and with defaults filled in. Text is converted, as the command line gives only text. */
export function resolveOptions(specs: readonly OptionSpec[], given: OptionValues = {}): OptionValues {
  const unknown = Object.keys(given).find((key) => !specs.some((spec) => spec.key === key));
  if (unknown !== undefined) {
    const known = specs.length > 0 ? `the options are ${specs.map((spec) => spec.key).join(', ')}` : 'there are none';
    throw new InputError(`unknown option "${unknown}": ${known}`);
  }
  return Object.fromEntries(specs.map((spec) => [spec.key, convert(spec, given[spec.key] ?? spec.default)]));
}

function convert(spec: OptionSpec, value: OptionValues[string]): OptionValues[string] {
  const text = String(value).trim().toLowerCase();
  const refusal = (wanted: string): InputError =>
    new InputError(`option ${spec.key} must be ${wanted}, not "${value}"`);
  const flag = FLAG_WORDS.get(text);
  if (spec.type === 'flag') {
    if (flag === undefined) throw refusal('true or false');
    return flag;
  }
  if (spec.type === 'choice') {
    const choice = spec.choices.find(({ id, aliases = [] }) => [id, ...aliases].some((n) => n.toLowerCase() === text));
    if (!choice) throw refusal(`one of ${spec.choices.map(({ id }) => id).join(', ')}`);
    return choice.id;
  }
  if (spec.switches && flag !== undefined) return flag ? spec.max : spec.min;
  const number = text === '' ? NaN : Number(text);
  if (!(number >= spec.min && number <= spec.max) || (spec.integer && !Number.isInteger(number))) {
    throw refusal(`a ${spec.integer ? 'whole ' : ''}number from ${spec.min} to ${spec.max}`);
  }
  return number;
}
