import { groupBy, listOf } from '../../core/common/index.ts';
import { formatNumber, formatQuantity, NO_VALUE, type UnitSystem } from '../../core/math/index.ts';
import type { CantPattern } from '../../core/structure/index.ts';
import type {
  Deflection,
  GimbalReport,
  Lean,
  LostMotion,
  Mobility,
  SideForce,
  TiltReport,
  TiltSweep,
  WrenchColumn,
} from '../../core/authority/index.ts';
import type { TextColumn } from '../columns.ts';
import { HELP } from '../failures/labels.ts';
import { capitalised } from '../failures/wording.ts';
import { showIn } from '../wording.ts';

export const PATTERN_NAMES: Record<CantPattern, string> = {
  'with-spin': 'By spin',
  alternating: 'Alternating',
  same: 'All one way',
};

export const LOST_MOTIONS: Record<LostMotion, string> = {
  yaw: 'yaw',
  'roll-pitch': 'roll and pitch',
  thrust: 'lift',
  'side-force': 'side force',
};

export const MOBILITY_HEADLINES: Record<Mobility, string> = {
  level: 'Fully actuated: it can move sideways while it stays level',
  slight: 'Fully actuated, but with so little side force that it will mostly lean to move',
  'leans-at-full-rank': 'Leans to move: it cannot push every way from a level hover',
  leans: 'Leans to move, like any flat multirotor',
  uncontrollable: 'Does not keep control at hover',
};

export const leanInWords = ({ angleRad, lowSide }: Lean): string =>
  `The trim leaves a side force, so it hovers leaning by ${formatQuantity(angleRad, 'angle', 'metric', 2)}, ${lowSide} down.`;

export const TILT_HELP = {
  rank: 'How many of the three forces and three torques the rotors can change independently: 4 on a flat multirotor, and 6 on a fully actuated one.',
  sixAxisAcai:
    'ACAI with the two side forces counted as well. It is above 0 only on a fully actuated vehicle, and below 0 where no level hover exists.',
  sideForce:
    'The horizontal force that it can make in its weakest direction while it stays level, carries its weight and makes no torque.',
  yaw: 'The yaw acceleration that it can make both ways at hover, with height, roll and pitch held.',
  lean: 'Where the hover trim leaves a side force, the vehicle leans by this much to stay in place.',
};

export const WRENCH_MATRIX_COLUMNS: TextColumn<WrenchColumn>[] = [
  {
    header: 'Per newton',
    text: ({ rotor, along }) =>
      ({ axis: `Rotor ${rotor}`, servo: `${rotor}, across`, side: `${rotor}, sideways` })[along],
  },
  ...['Thrust up', 'Roll', 'Pitch', 'Yaw', 'Forward', 'Right'].map((header, axis) => ({
    header,
    // A fixed number of decimals makes the matrix line up.
    value: ({ wrench }: WrenchColumn) => (Math.abs(wrench[axis]) < 5e-5 ? '0' : wrench[axis].toFixed(4)),
  })),
];

/** With servos, the range in which the true value lies. */
function acaiInWords(value: number | null, ceiling: number | null): string {
  if (value === null) return NO_VALUE;
  const [least, most] = [formatNumber(value), formatNumber(ceiling ?? value)];
  return least === most ? least : `${least} to ${most}`;
}

export const sweepTitle = ({ angle, isChange }: TiltSweep): string =>
  isChange ? `Change of ${angle}` : angle === 'cant' ? 'Cant' : 'Dihedral';

export function singularInWords(sweep: TiltSweep, digits = 3): string {
  const losses = [...groupBy(sweep.singular, ({ lost }) => lost)].map(([lost, found]) => {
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

export const UNATTAINABLE = 'No deflections within the limits make this command.';

/** For the rows `rotors` of a gimbal report. */
export const deflectionColumns = (
  rotors: number[],
  allocation: NonNullable<GimbalReport['allocation']>,
): TextColumn<number>[] => [
  { header: 'Rotor', text: String },
  ...(['mixer', 'augmented'] as const).flatMap((method): TextColumn<number>[] => {
    const of = (rotor: number): Deflection => allocation[method][rotors.indexOf(rotor)];
    const used = (share: number): string => `${formatQuantity(share, 'percent')}${share > 1 + 1e-9 ? ', over' : ''}`;
    return [
      { header: `${capitalised(method)}: angle`, value: (rotor) => formatQuantity(of(rotor).angleRad, 'angle') },
      { header: 'Side angle', value: (rotor) => formatQuantity(of(rotor).sideAngleRad, 'angle') },
      { header: 'Of its limit', value: (rotor) => used(of(rotor).limitUsed) },
    ];
  }),
];

export function tiltScores(
  report: TiltReport,
  units: UnitSystem,
): { label: string; value: string; detail?: string; help: string }[] {
  const show = showIn(units);
  const { sideForce, lean } = report;
  const acaiScore = (value: number | null, ceiling: number | null) => ({
    value: acaiInWords(value, ceiling),
    detail: ceiling === null ? undefined : 'the true value is in this range',
  });
  return [
    { label: 'Yaw authority', value: show(report.yawAccelerationRadS2, 'angularAcceleration'), help: TILT_HELP.yaw },
    {
      label: 'Side force',
      value: sideForce ? show(sideForce.leastN, 'force') : 'None',
      detail: sideForce ? `${show(report.sideAccelerationMS2, 'acceleration')} while level` : undefined,
      help: TILT_HELP.sideForce,
    },
    {
      label: 'Lean in hover',
      value: show(lean?.angleRad, 'angle', 2),
      detail: lean ? (lean.lowSide ? `${lean.lowSide} down` : 'level') : 'no hover',
      help: TILT_HELP.lean,
    },
    { label: 'Rank', value: `${report.rank} of 6`, help: TILT_HELP.rank },
    { label: 'ACAI', ...acaiScore(report.acai, report.acaiCeiling), help: HELP.acai },
    {
      label: 'Six-axis ACAI',
      ...acaiScore(report.sixAxisAcai, report.sixAxisAcaiCeiling),
      help: TILT_HELP.sixAxisAcai,
    },
  ];
}

export const sideForceInWords = ({ leastN, greatestN }: SideForce, units: UnitSystem): string =>
  `It can push ${formatQuantity(leastN, 'force', units)} in every direction, and ${formatQuantity(greatestN, 'force', units)} at best.`;

export const spareRotorsInWords = (spare: readonly number[]): string =>
  spare.length === 0
    ? 'With any one rotor stopped, it is no longer fully actuated.'
    : `It stays fully actuated if rotor ${listOf(spare, 'or')} stops.`;
