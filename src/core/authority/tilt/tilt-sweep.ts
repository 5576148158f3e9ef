import { z } from 'zod';
import { acai } from '../acai.ts';
import { acaiWithout, failureSets } from '../failures.ts';
import { linspace, radians, sum } from '../../math/index.ts';
import { between, nullIfInvalid } from '../../common/index.ts';
import { authorityOf, hoverTrim, hoverWrench, resolveVehicle, type Trim, type Vehicle } from '../../vehicle/index.ts';
import { CANT_PATTERNS, tiltFurther, tiltPatternOf, type CantPattern, type Tilt } from '../../structure/index.ts';
import { sideForceOf } from './side-force.ts';
import { singularities, type LostMotion } from './singular-tilts.ts';
import { yawAuthority } from './tilt-report.ts';
import { spectrumOf } from './wrench-matrix.ts';
import { hoverPerformance } from '../../propulsion/index.ts';

export const GREATEST_TILT = radians(89);

export const tiltSweepSchema = z.strictObject({
  angle: z.enum(['cant', 'dihedral']).default('cant'),
  /** Which pattern the cant is read in, where more than one fits the design. */
  pattern: z.enum(CANT_PATTERNS).optional(),
  /** The sweep runs from minus this to this [rad]. */
  span: between(radians(1), GREATEST_TILT).default(radians(45)),
  points: z.int().min(3).max(361).default(61),
});

export interface SweepPoint {
  angleRad: number;
  /** Null with ideal propulsors, and where it cannot hover. */
  hoverPowerW: number | null;
  /** Over that at an angle of 0. With ideal propulsors, by momentum theory. */
  hoverPowerRatio: number | null;
  yawAccelerationRadS2: number;
  acai: number;
  /** The least over the single failures. */
  worstFailureAcai: number;
  /** In every direction, at level hover. */
  sideForceN: number;
  /** Of the six-axis matrix. */
  leastSingularValue: number;
}

export interface TiltSweep {
  angle: keyof Tilt;
  pattern: CantPattern;
  /** When the rotors each lean their own way, the angles are changes from how they lean now. */
  isChange: boolean;
  presentRad: number;
  /** Evenly spaced, with the present and the singular angles added. */
  points: SweepPoint[];
  /** All of them, also those beyond the span. */
  singular: { angleRad: number; lost: LostMotion }[];
}

export function tiltSweep(vehicle: Vehicle, options: z.input<typeof tiltSweepSchema> = {}): TiltSweep {
  const { angle, span, points, pattern: preferred } = tiltSweepSchema.parse(options);
  const { design } = vehicle;
  const shared = tiltPatternOf(design.rotors, preferred);
  const pattern = shared?.pattern ?? preferred ?? 'with-spin';
  const presentRad = shared?.[angle] ?? 0;

  const find = (axes: 4 | 6): TiltSweep['singular'] =>
    singularities(vehicle, angle, pattern, [-GREATEST_TILT - presentRad, GREATEST_TILT - presentRad], axes).map(
      ({ change, lost }) => ({ angleRad: Math.abs(presentRad + change) < 1e-7 ? 0 : presentRad + change, lost }),
    );
  const vital = find(4);
  const isNew = ({ angleRad }: { angleRad: number }): boolean =>
    vital.every((other) => Math.abs(other.angleRad - angleRad) > radians(0.5));
  const singular = [...vital, ...find(6).filter(isNew)].sort((a, b) => a.angleRad - b.angleRad);

  // A rotor may come to point along its own servo's direction.
  const at = (angleRad: number): Vehicle | null =>
    nullIfInvalid(() =>
      resolveVehicle({ ...design, rotors: tiltFurther(design.rotors, { [angle]: angleRad - presentRad }, pattern) }),
    );
  const untilted = at(0);
  const baseTrim = untilted && hoverTrim(untilted);
  const baseEffort = untilted && baseTrim && hoverEffort(untilted, baseTrim).effort;
  const angles = [...linspace(-span, span, points), presentRad, ...singular.map(({ angleRad }) => angleRad)]
    .filter((angleRad) => Math.abs(angleRad) <= span + 1e-9)
    .sort((a, b) => a - b)
    .filter((angleRad, index, all) => index === 0 || angleRad - all[index - 1] > 1e-9);
  return {
    angle,
    pattern,
    isChange: shared === null,
    presentRad,
    points: angles.flatMap((angleRad) => {
      const tilted = at(angleRad);
      return tilted ? { angleRad, ...scoresOf(tilted, baseEffort) } : [];
    }),
    singular,
  };
}

/** From the battery [W], or with ideal propulsors Σ T^1.5, which momentum theory makes proportional to it. */
function hoverEffort(vehicle: Vehicle, { thrusts }: Trim): { powerW: number | null; effort: number } {
  const powerW = hoverPerformance(vehicle, thrusts)?.powerW ?? null;
  return { powerW, effort: powerW ?? sum(thrusts.map((thrust) => Math.abs(thrust) ** 1.5)) };
}

function scoresOf(vehicle: Vehicle, baseEffort: number | null): Omit<SweepPoint, 'angleRad'> {
  const [authority, hover] = [authorityOf(vehicle), hoverWrench(vehicle)];
  const trim = hoverTrim(vehicle);
  const hovering = trim && hoverEffort(vehicle, trim);
  const failures = acaiWithout(authority, hover, failureSets(vehicle.rotors.length, 1));
  return {
    hoverPowerW: hovering && hovering.powerW,
    hoverPowerRatio: hovering && baseEffort ? hovering.effort / baseEffort : null,
    yawAccelerationRadS2: yawAuthority(vehicle),
    acai: acai(authority, hover).value,
    worstFailureAcai: Math.min(...failures.map(({ value }) => value)),
    sideForceN: sideForceOf(vehicle)?.leastN ?? 0,
    leastSingularValue: spectrumOf(vehicle.rotors, 6).singularValues[5],
  };
}
