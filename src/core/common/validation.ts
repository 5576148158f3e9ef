import { z } from 'zod';
import { InputError } from './errors.ts';

// Zod would otherwise probe for `eval`, which the app's content security policy forbids.
z.config({ jitless: true });

/** Below this, a figure's fifth power would vanish in the models. */
const SMALLEST = 1e-15;

/** A number above zero and no greater than `most`. The upper bounds catch a figure typed in the wrong unit. */
export const positive = (most: number): z.ZodNumber =>
  z
    .number()
    .positive()
    .max(most)
    .refine((value) => value <= 0 || value >= SMALLEST, 'is too small to be real');
export const between = (least: number, most: number): z.ZodNumber => z.number().min(least).max(most);
export const label = z.string().max(200);

export function vector<Figure extends z.ZodType>(component: Figure): z.ZodTuple<[Figure, Figure, Figure], null> {
  return z.tuple([component, component, component], {
    error: (issue) => (issue.input === undefined ? undefined : 'must be a list of three numbers'),
  });
}

export const direction = vector(between(-1e6, 1e6)).refine((v) => Math.hypot(...v) > 1e-9, 'must not be zero');

const MOST_PROBLEMS_SHOWN = 5;

/** Checks `value` against `schema`. Throws an `InputError` that names each faulty field and the cause. */
export function parseWith<T>(schema: z.ZodType<T>, value: unknown): T {
  const parsed = schema.safeParse(value, { error: describeIssue });
  if (parsed.success) return parsed.data;
  const { issues } = parsed.error;
  const problems = issues.slice(0, MOST_PROBLEMS_SHOWN).map((issue) => `${fieldName(issue.path)}${issue.message}`);
  if (issues.length > problems.length) problems.push(`and ${issues.length - problems.length} more`);
  throw new InputError(problems.join('; '));
}

function fieldName(path: readonly PropertyKey[]): string {
  if (path.length === 0) return '';
  const name = z.core.toDotPath(path);
  const rotor = path.indexOf('rotors');
  const index = rotor < 0 ? undefined : path[rotor + 1];
  return typeof index === 'number' ? `${name} (rotor ${index + 1}): ` : `${name}: `;
}

const TYPE_NAMES: Record<string, string> = {
  number: 'a number',
  int: 'a whole number',
  string: 'text',
  boolean: 'true or false',
  array: 'a list',
  tuple: 'a list',
  object: 'an object',
  record: 'an object',
};

function describeIssue(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.input === undefined && issue.code !== 'custom') return 'is missing';
  switch (issue.code) {
    case 'invalid_type':
      return `must be ${TYPE_NAMES[issue.expected] ?? issue.expected}, not ${quote(issue.input)}`;
    case 'invalid_value':
      return `must be ${issue.values.map(quote).join(' or ')}, not ${quote(issue.input)}`;
    case 'unrecognized_keys':
      return `unknown field ${issue.keys.slice(0, MOST_PROBLEMS_SHOWN).map(quote).join(', ')}; check the spelling`;
    case 'too_small':
      return describeBound(issue.input, issue.inclusive ? 'at least' : 'more than', issue.minimum);
    case 'too_big':
      return describeBound(issue.input, issue.inclusive ? 'at most' : 'less than', issue.maximum);
    default:
      return undefined;
  }
}

function describeBound(input: unknown, relation: string, bound: number | bigint): string {
  if (Array.isArray(input)) return `must have ${relation} ${bound} entries, not ${input.length}`;
  if (typeof input === 'string') return `must have ${relation} ${bound} characters, not ${input.length}`;
  return `must be ${relation} ${bound}, not ${quote(input)}`;
}

function quote(value: unknown): string {
  if (Array.isArray(value)) return 'a list';
  if (typeof value === 'object' && value !== null) return 'an object';
  if (typeof value !== 'string') return String(value);
  return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
}
