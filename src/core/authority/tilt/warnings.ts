import { radians } from '../../math/index.ts';
import { hasServos, hoverTrim, type Vehicle } from '../../vehicle/index.ts';
import type { WarningOf } from '../../common/index.ts';
import { leanOf, type Lean, isNoticeable } from './lean.ts';
import { tiltOf, tiltPatternOf } from '../../structure/index.ts';
import { singularities, type LostMotion } from './singular-tilts.ts';

/** Within this of a singular cant [rad], mounting errors and bending arms can take the rest. */
const NEAR_SINGULAR = radians(2.5);

export interface TiltFigures {
  /** `gapRad` is from the present cant. */
  'near-singular-tilt': { gapRad: number; lost: LostMotion };
  'hover-leans': Lean;
  'servo-approximation': object;
  'no-six-axis-acai': { actuators: number; most: number };
}

export type TiltWarning = WarningOf<TiltFigures>;

const isTilted = ({ rotors }: Vehicle): boolean =>
  rotors.some(({ axis_B: [x, y], servo }) => x !== 0 || y !== 0 || servo !== null);

/** What every report says of tilted rotors and servos; nothing on a flat vehicle. */
export function tiltWarnings(vehicle: Vehicle): TiltWarning[] {
  if (!isTilted(vehicle)) return [];
  const trim = hoverTrim(vehicle);
  const lean = trim && leanOf(vehicle, trim);
  const warnings = nearSingular(vehicle);
  if (lean && isNoticeable(lean)) warnings.push({ code: 'hover-leans', severity: 'note', figures: lean });
  if (hasServos(vehicle)) warnings.push({ code: 'servo-approximation', severity: 'note', figures: {} });
  return warnings;
}

function nearSingular(vehicle: Vehicle): TiltWarning[] {
  const { rotors } = vehicle.design;
  if (rotors.every((rotor) => Math.abs(tiltOf(rotor).cant) < 1e-9)) return [];
  const pattern = tiltPatternOf(rotors)?.pattern ?? 'with-spin';
  const [near] = singularities(vehicle, 'cant', pattern, [-NEAR_SINGULAR, NEAR_SINGULAR], 4);
  if (!near) return [];
  const figures = { gapRad: Math.abs(near.change), lost: near.lost };
  return [{ code: 'near-singular-tilt', severity: figures.gapRad < radians(1) ? 'danger' : 'caution', figures }];
}
