import { formatNumber, formatQuantity, NO_VALUE } from '../../core/math/units.ts';
import { listOf } from '../../core/common/words.ts';
import type { CantPattern } from '../../core/structure/tilt-pattern.ts';
import { LOST_MOTIONS } from '../../core/authority/tilt/singular-tilts.ts';
import type { TiltSweep } from '../../core/authority/tilt/tilt-sweep.ts';
import type { WrenchColumn } from '../../core/authority/tilt/wrench-matrix.ts';

export const PATTERN_NAMES: Record<CantPattern, string> = {
  'with-spin': 'By spin',
  alternating: 'Alternating',
  same: 'All one way',
};

export const WRENCH_NAMES = ['Thrust up', 'Roll', 'Pitch', 'Yaw', 'Forward', 'Right'];

export const TILT_HELP = {
  rank: 'How many of the three forces and three torques the rotors can change independently: 4 on a flat multirotor, and 6 on a fully actuated one.',
  sixAxisAcai:
    'ACAI with the two side forces counted as well. It is above 0 only on a fully actuated vehicle, and below 0 where no level hover exists.',
  sideForce:
    'The horizontal force that it can make in its weakest direction while it stays level, carries its weight and makes no torque.',
  yaw: 'The yaw acceleration that it can make both ways at hover, with height, roll and pitch held.',
  lean: 'Where the hover trim leaves a side force, the vehicle leans by this much to stay in place.',
};

export const columnName = ({ rotor, along }: WrenchColumn): string =>
  ({ axis: `Rotor ${rotor}`, servo: `${rotor}, across`, side: `${rotor}, sideways` })[along];

/** With servos, the range in which the true value lies. */
export function acaiInWords(value: number | null, ceiling: number | null): string {
  if (value === null) return NO_VALUE;
  const [least, most] = [formatNumber(value), formatNumber(ceiling ?? value)];
  return least === most ? least : `${least} to ${most}`;
}

export const sweepTitle = ({ angle, isChange }: TiltSweep): string =>
  isChange ? `Change of ${angle}` : angle === 'cant' ? 'Cant' : 'Dihedral';

export function singularInWords(sweep: TiltSweep, digits = 3): string {
  const losses = [...Map.groupBy(sweep.singular, ({ lost }) => lost)].map(([lost, found]) => {
    const angles = found.map(({ angleRad }) => formatQuantity(angleRad, 'angle', 'metric', digits));
    return `${LOST_MOTIONS[lost]} at ${listOf(angles)}`;
  });
  const subject = sweepTitle(sweep).toLowerCase();
  return losses.length === 0 ? `No ${subject} is singular.` : `Singular ${subject}: it loses ${losses.join('; ')}.`;
}

export function gimbalsInWords({ mixer, augmented }: { mixer: number; augmented: number }): string {
  const share = (value: number): string => formatQuantity(value, 'percent', 'metric');
  return `The weighted mixer reaches ${share(mixer)} of what the gimbals can do, and ${share(augmented)} with augmentation.`;
}

/** With a fixed number of decimals, so that a matrix lines up. */
export const wrenchEntry = (entry: number): string => (Math.abs(entry) < 5e-5 ? '0' : entry.toFixed(4));
