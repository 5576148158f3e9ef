import type { NumberType } from '../messages.ts';

/** What an FMT message declares: a letter for each field's type, and the fields' names. */
export interface MessageFormat {
  name: string;
  types: string;
  fields: string[];
}

/** By letter: the size in bytes, and for a number its type and the factor that the binary form leaves to the reader. */
export const FIELD_TYPES: Record<string, [size: number, type?: NumberType, factor?: number] | undefined> = {
  b: [1, 'i8'],
  B: [1, 'u8'],
  M: [1, 'u8'],
  h: [2, 'i16'],
  H: [2, 'u16'],
  c: [2, 'i16', 0.01],
  C: [2, 'u16', 0.01],
  i: [4, 'i32'],
  I: [4, 'u32'],
  e: [4, 'i32', 0.01],
  E: [4, 'u32', 0.01],
  q: [8, 'i64'],
  Q: [8, 'u64'],
  f: [4, 'f32'],
  d: [8, 'f64'],
  // A half-precision float, a latitude or longitude, three lengths of text, and an array: never read as numbers.
  g: [2],
  L: [4],
  n: [4],
  N: [16],
  Z: [64],
  a: [64],
};

/** NaN when a letter is unknown. */
export const sizeOfFields = (types: string): number =>
  types.split('').reduce((total, letter) => total + (FIELD_TYPES[letter]?.[0] ?? NaN), 0);
