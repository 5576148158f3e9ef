/** The share by which a first-order filter moves towards its input at each sample. A cut-off of Infinity is no filter. */
export const blendOf = (cutoffHz: number, rateHz: number): number => 1 / (1 + rateHz / (2 * Math.PI * cutoffHz));

/** A second-order Butterworth low-pass on three axes, by the bilinear transform. It starts at rest. */
export class GyroFilter {
  readonly rate_B = new Float64Array(3);
  private readonly memory = new Float64Array(6);
  private readonly gain: number;
  private readonly first: number;
  private readonly second: number;

  constructor(cutoffHz: number, rateHz: number) {
    const warped = Math.tan((Math.PI * cutoffHz) / rateHz);
    const divisor = 1 + Math.SQRT2 * warped + warped ** 2;
    this.gain = warped ** 2 / divisor;
    this.first = (2 * (warped ** 2 - 1)) / divisor;
    this.second = (1 - Math.SQRT2 * warped + warped ** 2) / divisor;
  }

  update(measured_B: Float64Array): Float64Array {
    const { rate_B, memory } = this;
    for (let axis = 0; axis < 3; axis++) {
      const input = this.gain * measured_B[axis];
      rate_B[axis] = input + memory[axis];
      memory[axis] = 2 * input - this.first * rate_B[axis] + memory[axis + 3];
      memory[axis + 3] = input - this.second * rate_B[axis];
    }
    return rate_B;
  }
}
