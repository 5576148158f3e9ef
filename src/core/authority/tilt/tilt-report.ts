import { acai } from '../acai.ts';
import { holds, axisMargins } from '../margins.ts';
import { range, sum } from '../../math/scalar.ts';
import { hoverPerformance } from '../../propulsion/hover.ts';
import { hasServos } from '../../vehicle/actuators.ts';
import { authorityOf, healthWithout, hoverWrench } from '../../vehicle/effectiveness.ts';
import { hoverTrim, type Trim } from '../../vehicle/trim.ts';
import { weightOf, type Vehicle } from '../../vehicle/vehicle.ts';
import type { Warning } from '../../common/warning.ts';
import { leanOf, type Lean } from './lean.ts';
import { acaiCeiling } from './servo-bound.ts';
import { sideForceOf, type SideForce } from './side-force.ts';
import { tiltWarnings } from './warnings.ts';
import { spectrumOf, wrenchMatrix, type WrenchColumn } from './wrench-matrix.ts';

export interface TiltReport {
  name: string;
  headline: string;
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
/** Of the weight: what a lean of 4° gives. */
const SLIGHT_SIDE_FORCE = 0.07;

export function tiltReport(vehicle: Vehicle): TiltReport {
  const { rank, singularValues } = spectrumOf(vehicle.rotors, 6);
  const authority = authorityOf(vehicle, undefined, 6);
  const four = acai(authorityOf(vehicle), hoverWrench(vehicle));
  const six = authority.columns.length <= MOST_ACTUATORS ? acai(authority, hoverWrench(vehicle, 6)) : null;
  const sideForce = sideForceOf(vehicle);
  const trim = hoverTrim(vehicle);
  const warnings = tiltWarnings(vehicle);
  if (!six) {
    const message = `Six-axis ACAI is left out: it takes at most ${MOST_ACTUATORS} actuators, and these rotors and servos count as ${authority.columns.length}.`;
    warnings.push({ code: 'no-six-axis-acai', severity: 'note', message });
  }
  return {
    name: vehicle.design.name,
    headline: headlineOf(four.controllable, rank, (sideForce?.leastN ?? 0) / weightOf(vehicle)),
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
function headlineOf(controllable: boolean, rank: number, sideShare: number): string {
  if (sideShare >= SLIGHT_SIDE_FORCE) return 'Fully actuated: it can move sideways while it stays level';
  if (sideShare > 0) return 'Fully actuated, but with so little side force that it will mostly lean to move';
  if (!controllable) return 'Not under full control at hover';
  return rank === 6
    ? 'Leans to move: it cannot push every way from a level hover'
    : 'Leans to move, like any flat multirotor';
}

/** The yaw acceleration that can be had both ways at hover [rad/s²]. */
export function yawAuthority(vehicle: Vehicle): number {
  const yaw = holds(vehicle, undefined, 'full') ? axisMargins(vehicle, undefined, 'full').yaw : null;
  return yaw ? Math.min(yaw.positive, yaw.negative) : 0;
}

/** From the battery [W], or with ideal propulsors Σ T^1.5, which momentum theory makes proportional to it. */
export function hoverEffort(vehicle: Vehicle, { thrusts }: Trim): { powerW: number | null; effort: number } {
  const powerW = hoverPerformance(vehicle, thrusts)?.powerW ?? null;
  return { powerW, effort: powerW ?? sum(thrusts.map((thrust) => Math.abs(thrust) ** 1.5)) };
}
