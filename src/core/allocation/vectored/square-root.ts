/**
 * A positive definite matrix kept as the upper triangle R of Rᵀ R, and built up from squares by Givens rotations.
 * Near a limit a barrier's curvature spans more orders than a double holds; its square root does not.
 */
export class SquareRoot {
  private readonly size: number;
  private readonly entries: Float64Array;

  constructor(size: number) {
    this.size = size;
    this.entries = new Float64Array(size * size);
  }

  /** Starts again from the diagonal matrix `diagonal`. */
  reset(diagonal: ArrayLike<number>): void {
    const { size, entries } = this;
    for (let at = 0; at < entries.length; at++) entries[at] = 0;
    for (let k = 0; k < size; k++) entries[k * size + k] = Math.sqrt(diagonal[k]);
  }

  /** Adds weight · row rowᵀ, and spoils `row`. */
  add(row: Float64Array, weight: number): void {
    const { size, entries } = this;
    const root = Math.sqrt(weight);
    for (let k = 0; k < size; k++) row[k] *= root;
    for (let k = 0, at = 0; k < size; k++, at += size) {
      if (row[k] === 0) continue;
      const length = Math.sqrt(entries[at + k] * entries[at + k] + row[k] * row[k]);
      const cosine = entries[at + k] / length;
      const sine = row[k] / length;
      for (let j = k; j < size; j++) {
        const old = entries[at + j];
        entries[at + j] = cosine * old + sine * row[j];
        row[j] = cosine * row[j] - sine * old;
      }
    }
  }

  /** Solves Rᵀ y = x in place, for the values from `at`, `stride` apart. */
  forward(values: Float64Array, at = 0, stride = 1): void {
    const { size, entries } = this;
    for (let k = 0; k < size; k++) {
      let value = values[at + k * stride];
      for (let j = 0; j < k; j++) value -= entries[j * size + k] * values[at + j * stride];
      values[at + k * stride] = value / entries[k * size + k];
    }
  }

  /** Solves R y = x in place, for the values from `at`. */
  backward(values: Float64Array, at = 0): void {
    const { size, entries } = this;
    for (let k = size - 1; k >= 0; k--) {
      let value = values[at + k];
      for (let j = k + 1; j < size; j++) value -= entries[k * size + j] * values[at + j];
      values[at + k] = value / entries[k * size + k];
    }
  }
}
