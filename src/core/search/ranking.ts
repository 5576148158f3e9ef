/** Drops the digits that hold only rounding, so that scores which are equal in theory tie. */
export function rounded(value: number, digits = 9): number {
  if (value === 0 || !Number.isFinite(value)) return value;
  const unit = 10 ** (digits - 1 - Math.floor(Math.log10(Math.abs(value))));
  return Math.round(value * unit) / unit;
}

/** Negative when `a` ranks first: higher is better, and earlier entries count for more. */
export function compareKeys(a: readonly number[], b: readonly number[]): number {
  for (let k = 0; k < a.length; k++) if (a[k] !== b[k]) return a[k] > b[k] ? -1 : 1;
  return 0;
}
