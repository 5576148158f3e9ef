export const clamp = (value: number, least: number, most: number): number =>
  value < least ? least : value > most ? most : value;

export const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

/** 0, 1, ... `count` - 1. */
export const range = (count: number): number[] => Array.from({ length: count }, (_, index) => index);

/** `count` evenly spaced values, both ends included. */
export const linspace = (from: number, to: number, count: number): number[] =>
  range(count).map((index) => from + ((to - from) * index) / (count - 1));

export const radians = (angleDeg: number): number => (angleDeg * Math.PI) / 180;
export const degrees = (angle: number): number => (angle * 180) / Math.PI;

/** The same direction as `angle`, between -π and π. */
export const wrapAngle = (angle: number): number => angle - 2 * Math.PI * Math.round(angle / (2 * Math.PI));

/** The last value from `inside` towards `outside` at which `holds` is true, given that it changes once between them. */
export function bisect(holds: (value: number) => boolean, inside: number, outside: number, halvings = 50): number {
  for (let step = 0; step < halvings; step++) {
    const middle = (inside + outside) / 2;
    if (holds(middle)) inside = middle;
    else outside = middle;
  }
  return inside;
}
