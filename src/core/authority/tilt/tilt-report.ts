import { hoverAcai } from '../acai.ts';
import { holds, axisMargins, weakerSense } from '../margins.ts';
import { range } from '../../math/index.ts';
import { actuatorsOf, hasServos, healthWithout, hoverTrim, weightOf, type Vehicle } from '../../vehicle/index.ts';
import type { Warning } from '../../common/index.ts';
import { leanOf, type Lean } from './lean.ts';
import { acaiCeiling } from './servo-bound.ts';
import { sideForceOf, type SideForce, USEFUL_SIDE_FORCE } from './side-force.ts';
import { tiltWarnings } from './warnings.ts';
import { spectrumOf, wrenchMatrix, type WrenchColumn } from './wrench-matrix.ts';

/** How it moves sideways: `level`, level with `slight` force, or by leaning, with a matrix of rank 6 or less. */
export type Mobility = 'level' | 'slight' | 'leans-at-full-rank' | 'leans' | 'uncontrollable';

export interface TiltReport {
  name: string;
  mobility: Mobility;
  /** Whether it can push and turn every way from a level hover. */
  fullyActuated: boolean;
  matrix: WrenchColumn[];
  /** Of the six-axis matrix, with torques divided by the longest arm. */
  rank: number;
  singularValues: number[];
  /** On four axes and on six. The second is null past `MOST_ACTUATORS`. */
  acai: number;
  sixAxisAcai: number | null;
  /** With servos, what the true, curved set's ACAI cannot exceed; otherwise null. */
  acaiCeiling: number | null;
  sixAxisAcaiCeiling: number | null;
  /** Null unless fully actuated. */
  sideForce: SideForce | null;
  /** Of the weakest side force. */
  sideAccelerationMS2: number;
  /** The rotors, numbered from 1, that may each stop with the vehicle still fully actuated. */
  fullyActuatedWithout: number[];
  /** Both ways from hover; 0 without full control. */
  yawAccelerationRadS2: number;
  /** Null where nothing holds hover. */
  lean: Lean | null;
  warnings: Warning[];
}

/** Six-axis ACAI visits every set of five. A servo counts as two actuators, and a gimbal as four. */
const MOST_ACTUATORS = 32;

export function tiltReport(vehicle: Vehicle): TiltReport {
  const { rank, singularValues } = spectrumOf(vehicle.rotors, 6);
  const actuators = actuatorsOf(vehicle).length;
  const four = hoverAcai(vehicle);
  const six = actuators <= MOST_ACTUATORS ? hoverAcai(vehicle, undefined, 6) : null;
  const sideForce = sideForceOf(vehicle);
  const trim = hoverTrim(vehicle);
  const warnings = tiltWarnings(vehicle);
  if (!six) warnings.push({ code: 'no-six-axis-acai', severity: 'note', figures: { actuators, most: MOST_ACTUATORS } });
  return {
    name: vehicle.design.name,
    mobility: mobilityOf(four.controllable, rank, (sideForce?.leastN ?? 0) / weightOf(vehicle)),
    fullyActuated: sideForce !== null,
    matrix: wrenchMatrix(vehicle.rotors),
    rank,
    singularValues,
    acai: four.value,
    sixAxisAcai: six && six.value,
    acaiCeiling: hasServos(vehicle) ? acaiCeiling(vehicle, four.weakest) : null,
    sixAxisAcaiCeiling: hasServos(vehicle) && six && rank === 6 ? acaiCeiling(vehicle, six.weakest) : null,
    sideForce,
    sideAccelerationMS2: (sideForce?.leastN ?? 0) / vehicle.mass,
    fullyActuatedWithout: range(sideForce ? vehicle.rotors.length : 0)
      .filter((rotor) => sideForceOf(vehicle, healthWithout(vehicle, [rotor])))
      .map((rotor) => rotor + 1),
    yawAccelerationRadS2: yawAuthority(vehicle),
    lean: trim && leanOf(vehicle, trim),
    warnings,
  };
}

/** `sideShare` is the side force over the weight. */
function mobilityOf(controllable: boolean, rank: number, sideShare: number): Mobility {
  if (sideShare > 0) return sideShare >= USEFUL_SIDE_FORCE ? 'level' : 'slight';
  if (!controllable) return 'uncontrollable';
  return rank === 6 ? 'leans-at-full-rank' : 'leans';
}

/** The yaw acceleration that can be had both ways at hover [rad/s²]. */
export const yawAuthority = (vehicle: Vehicle): number =>
  holds(vehicle, undefined, 'full') ? weakerSense(axisMargins(vehicle, undefined, 'full').yaw) : 0;
