import { countOf, InputError, parseWith } from '../../../src/core/common/index.ts';
import { degrees, radians, range, sum } from '../../../src/core/math/index.ts';
import { placesOf, type Spin } from '../../../src/core/firmware/index.ts';
import {
  measurementSchema,
  pairsToMeasure,
  solveFrame,
  type MeasuredFrame,
  type Measurement,
  type MeasurementInput,
  type MotorPair,
  type Point,
  type Survey,
} from '../../../src/core/structure/index.ts';
import type { Vehicle } from '../../../src/core/vehicle/index.ts';
import { capitalised } from '../../../src/present/failures/wording.ts';
import { withPlainKeys } from '../../../src/present/plain-keys.ts';

export type BalanceMethod = 'front' | 'middle' | 'motors';

/** Either a frame, or what is still to do. */
type Progress = { measurement: Measurement; frame: MeasuredFrame } | { waiting: string } | { problem: string };

/** What has been typed into "Measure my frame". It starts with as many arms as the design has. Lengths in m. */
export class Measuring {
  method = $state<Measurement['method']>('distances');
  motors = $state(4);
  nose = $state<Survey['nose']>('between');
  symmetric = $state(true);
  coaxial = $state(false);
  firstSpin = $state<Spin | 'kept'>('kept');
  toleranceM = $state(0.002);
  /** By pair, as "1,2". */
  distances = $state<Record<string, number | undefined>>({});
  /** These three by the motor's index. Angles in radians. */
  armLengths = $state<Record<number, number | undefined>>({});
  armAngles = $state<Record<number, number | undefined>>({});
  toBalance = $state<Record<number, number | undefined>>({});
  balanceMethod = $state<BalanceMethod>('front');
  balanceAlong = $state<number>();
  balanceRight = $state<number>();

  readonly survey: Survey = $derived({ motors: this.motors, nose: this.nose, symmetric: this.symmetric });
  readonly pairs = $derived(pairsToMeasure(this.survey));
  readonly progress: Progress = $derived.by(() => {
    // An optional distance can stand in for a needed one.
    const missing =
      this.method === 'arms'
        ? range(this.motors).filter((motor) => this.original(motor) === motor && !this.armLength(motor)).length
        : sum(this.pairs.map(({ between, needed }) => Number(needed) - (this.distance(between) ? 1 : 0)));
    if (missing > 0)
      return { waiting: `${countOf(missing, this.method === 'arms' ? 'arm length' : 'distance')} still to enter.` };
    try {
      const measurement = parseWith(measurementSchema, this.#input());
      return { measurement, frame: solveFrame(measurement) };
    } catch (error) {
      if (error instanceof InputError) return { problem: `${capitalised(withPlainKeys(error.message))}.` };
      throw error;
    }
  });

  constructor({ rotors }: Vehicle) {
    const places = placesOf(rotors);
    this.coaxial = rotors.length >= 6 && places.every(({ layer }) => layer !== null);
    this.motors = rotors.length / (this.coaxial ? 2 : 1);
    this.nose = places.some(({ x, y }) => x > 0 && Math.abs(y) < 0.09 * x) ? 'motor' : 'between';
  }

  distance(pair: MotorPair): number | undefined {
    return this.distances[pair.join()];
  }

  /** Of the regular frame, clockwise from the nose [rad]. */
  usualAngle(motor: number): number {
    return radians((360 * (motor + (this.nose === 'between' ? 0.5 : 0))) / this.motors);
  }

  /** The motor on the right whose figures a symmetric frame repeats for this one, or the motor itself. */
  original(motor: number): number {
    const mirror = (2 * this.motors - motor - (this.nose === 'between' ? 1 : 0)) % this.motors;
    return this.symmetric ? Math.min(motor, mirror) : motor;
  }

  armLength(motor: number): number | undefined {
    return this.armLengths[this.original(motor)];
  }

  /** The regular frame, to show until the measurements fix one. */
  sketch(): Point[] {
    return range(this.motors).map((motor) => [Math.cos(this.usualAngle(motor)), Math.sin(this.usualAngle(motor))]);
  }

  #input(): MeasurementInput {
    const common = {
      coaxial: this.coaxial,
      firstSpin: this.firstSpin === 'kept' ? undefined : this.firstSpin,
      balance: this.#balance(),
    };
    if (this.method === 'arms') {
      const arms = range(this.motors).map((motor) => {
        const original = this.original(motor);
        const angleDeg = degrees(this.armAngles[original] ?? this.usualAngle(original));
        return { lengthM: this.armLength(motor) ?? 0, angleDeg: original === motor ? angleDeg : -angleDeg };
      });
      return { method: 'arms', arms, ...common };
    }
    const distances = this.pairs.flatMap(({ between }) => {
      const lengthM = this.distance(between);
      return lengthM ? [{ between, lengthM }] : [];
    });
    return { method: 'distances', ...this.survey, distances, toleranceM: this.toleranceM, ...common };
  }

  #balance(): MeasurementInput['balance'] {
    const [along, rightM = 0] = [this.balanceAlong, this.balanceRight];
    if (this.balanceMethod === 'front')
      return along === undefined ? undefined : { from: 'front', behindM: along, rightM };
    if (this.balanceMethod === 'middle')
      return along === undefined && rightM === 0 ? undefined : { from: 'middle', forwardM: along ?? 0, rightM };
    const distances = range(this.motors).flatMap((motor) => {
      const lengthM = this.toBalance[motor];
      return lengthM ? [{ motor: motor + 1, lengthM }] : [];
    });
    return distances.length < 2 ? undefined : { from: 'motors', distances };
  }
}
