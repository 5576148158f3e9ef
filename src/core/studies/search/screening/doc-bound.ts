import {
  alignedSeeds,
  AXES,
  DEFAULT_RECOVERY_TIME,
  DEFAULT_STEPS,
  quietestF,
  recoveryInputs,
  RecoveryRegion,
  type AnalysisSettings,
  type RecoveryInput,
} from '../../../authority/index.ts';
import { frameRadius } from '../../../design/index.ts';
import type { Vehicle } from '../../../vehicle/index.ts';
import type { FrameGeometry } from './frame-geometry.ts';

const UNIT_SCALES = [1, 1, 1, 1, 1, 1, 1, 1, 1];
/** Covers the rounding between a bound and the score that it bounds. */
const SLACK = 1 + 1e-6;

/** What the DOC of a vehicle on a known frame depends on. */
export interface Dynamics {
  /** One for each of the frame's kinds of rotor; `acceleration` is not read. */
  inputs: RecoveryInput[];
  torqueRatios: number[];
  /** The mass; then the roll, pitch and yaw inertias, the first two over the radius. None may exceed the true one. */
  inertias: number[];
}

/**
 * Upper bounds on the DOC of candidates on one frame. Every direction gives one. Candidates that follow each other are
 * much alike, so the direction that was weakest for the last one is nearly the weakest for the next, at a hundredth of
 * the cost of finding that.
 */
export class DocBound {
  readonly #frame: FrameGeometry;
  readonly #recoveryTime: number;
  readonly #steps: number;
  /** A wrench direction at unit radius, with its yaw per unit of the first rotor's torque ratio. */
  #normal = [1, 0, 0, 0];
  #ratio: number;

  constructor(frame: FrameGeometry, analysis: AnalysisSettings = {}) {
    this.#frame = frame;
    this.#recoveryTime = analysis.recoveryTimeS ?? DEFAULT_RECOVERY_TIME;
    this.#steps = analysis.steps ?? DEFAULT_STEPS;
    this.#ratio = this.#recoveryTime / 2;
  }

  /** Along the remembered direction, on a frame whose rotors share the weight equally. */
  quick({ inputs, torqueRatios, inertias }: Dynamics): number {
    const { columns, kindOf } = this.#frame;
    const [lift, roll, pitch, yaw] = this.#normal;
    const ratio = this.#ratio;
    const region = this.#region(inputs);
    const body = (lift * inertias[0]) ** 2 + (roll * inertias[1]) ** 2 + (pitch * inertias[2]) ** 2;
    let squared = (body + ((yaw * inertias[3]) / torqueRatios[0]) ** 2) * (1 + ratio * ratio);
    let reach = 0;
    for (let kind = 0; kind < inputs.length; kind++) {
      const torque = (yaw * torqueRatios[kind]) / torqueRatios[0];
      for (let sign = 1; sign >= -1; sign -= 2) {
        let total = 0;
        let squares = 0;
        for (let rotor = 0; rotor < columns.length; rotor++) {
          const column = columns[rotor];
          const along = sign * (lift + roll * column[1] + pitch * column[2] + torque * column[3]);
          if (kindOf[rotor] !== kind || along <= 0) continue;
          total += along;
          squares += along * along;
        }
        if (total === 0) continue;
        const f = quietestF(region, kind, sign, ratio);
        reach += total * region.reachOf(kind, sign, sign * ratio, f);
        squared += squares * region.thrustComponent(kind, sign, sign * ratio, f) ** 2;
      }
    }
    return (SLACK * reach) / Math.sqrt(squared);
  }

  /** The best of the fast method's own seeds, from the full model. Its direction is then remembered. */
  close(vehicle: Vehicle): number {
    const inputs = recoveryInputs(vehicle);
    if (!inputs) return 0;
    const region = this.#region(inputs);
    const { mass, inertia_B, rotors, design } = vehicle;
    const radius = frameRadius(design.rotors);
    const inertias = [mass, inertia_B[0][0] / radius, inertia_B[1][1] / radius, inertia_B[2][2]];
    const [{ distance, direction }] = alignedSeeds(region, 1);
    this.#normal = inertias.map((inertia, axis) => (direction[axis] * region.bodyWeights[axis]) / inertia);
    this.#normal[3] *= rotors[0].torqueRatio;
    this.#ratio = Math.hypot(...direction.slice(AXES, 2 * AXES)) / Math.hypot(...direction.slice(0, AXES));
    return SLACK * distance;
  }

  #region(inputs: RecoveryInput[]): RecoveryRegion {
    return new RecoveryRegion({
      inputs,
      recoveryTime: this.#recoveryTime,
      steps: this.#steps,
      lagged: true,
      scales: UNIT_SCALES,
    });
  }
}
