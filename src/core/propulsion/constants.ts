/** y = factor · x₁^exponents[0] · x₂^exponents[1] ..., in SI. */
export interface PowerLaw {
  factor: number;
  exponents: number[];
}

export function powerLaw({ factor, exponents }: PowerLaw, ...inputs: number[]): number {
  return inputs.reduce((product, input, index) => product * input ** exponents[index], factor);
}

/** A figure that a part does not state, and that was taken from a trend instead. */
export interface Estimate {
  part: 'motor' | 'propeller' | 'esc' | 'battery';
  /** The design file's field that would replace the estimate. */
  field: string;
  value: number;
}
