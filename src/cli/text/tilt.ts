import type { Deflection, GimbalReport } from '../../core/authority/tilt/gimbal-report.ts';
import { LOST_MOTIONS } from '../../core/authority/tilt/singular-tilts.ts';
import type { TiltReport } from '../../core/authority/tilt/tilt-report.ts';
import type { TiltSweep } from '../../core/authority/tilt/tilt-sweep.ts';
import {
  acaiInWords,
  columnName,
  gimbalsInWords,
  PATTERN_NAMES,
  singularInWords,
  sweepTitle,
  WRENCH_NAMES,
  wrenchEntry,
} from '../../present/tilt/wording.ts';
import { formatNumber, formatQuantity, type Quantity } from '../../core/math/units.ts';
import { listOf } from '../../core/common/words.ts';
import { paragraphs, table, warningLines } from '../table.ts';

const metric = (value: number | null | undefined, quantity: Quantity, digits = 3): string =>
  formatQuantity(value, quantity, 'metric', digits);

export function tiltText(report: TiltReport & { sweep: TiltSweep }): string {
  const { sideForce, fullyActuatedWithout: spare } = report;
  const scores = [
    ['Rank of the wrench matrix', `${report.rank} of 6`],
    ['ACAI', acaiInWords(report.acai, report.acaiCeiling)],
    ['Six-axis ACAI', acaiInWords(report.sixAxisAcai, report.sixAxisAcaiCeiling)],
    [
      'Side force at level hover',
      sideForce
        ? `${metric(sideForce.leastN, 'force')} every way, ${metric(sideForce.greatestN, 'force')} at best`
        : 'none',
    ],
    ['Yaw authority', metric(report.yawAccelerationRadS2, 'angularAcceleration')],
    ['Lean in hover', metric(report.lean?.angleRad, 'angle')],
    ...(sideForce ? [['Fully actuated without', spare.length > 0 ? `rotor ${listOf(spare, 'or')}` : 'no rotor']] : []),
  ];
  const matrix = report.matrix.map((column) => [columnName(column), ...column.wrench.map(wrenchEntry)]);
  return paragraphs(
    `${report.name}\n${report.headline}`,
    table(scores, { header: false }),
    table([['Per newton (N, N m)', ...WRENCH_NAMES], ...matrix]),
    sweepTable(report.sweep),
    `${singularInWords(report.sweep, 6)} Cant pattern: ${PATTERN_NAMES[report.sweep.pattern].toLowerCase()}.`,
    warningLines(report.warnings),
  );
}

function sweepTable(sweep: TiltSweep): string {
  const isAt = (first: number, second: number): boolean => Math.abs(first - second) < 1e-7;
  const rows = sweep.points.map((point) => [
    metric(point.angleRad, 'angle'),
    point.hoverPowerW === null ? metric(point.hoverPowerRatio, 'percent') : metric(point.hoverPowerW, 'power'),
    metric(point.yawAccelerationRadS2, 'angularAcceleration'),
    formatNumber(point.worstFailureAcai),
    metric(point.sideForceN, 'force'),
    [
      ...(isAt(point.angleRad, sweep.presentRad) ? ['now'] : []),
      ...sweep.singular
        .filter(({ angleRad }) => isAt(angleRad, point.angleRad))
        .map(({ lost }) => `no ${LOST_MOTIONS[lost]}`),
    ].join(', '),
  ]);
  return table([[sweepTitle(sweep), 'Hover power', 'Yaw authority', 'Worst-failure ACAI', 'Side force', ''], ...rows]);
}

export function gimbalsText({ name, rotors, volumes, efficiency, allocation }: GimbalReport): string {
  const cells = ({ angleRad, sideAngleRad, limitUsed }: Deflection): string[] => [
    metric(angleRad, 'angle'),
    metric(sideAngleRad, 'angle'),
    metric(limitUsed, 'percent'),
  ];
  return paragraphs(
    `${name}\n${gimbalsInWords(efficiency)}`,
    table([
      ['Set', 'Volume, (rad/s²)³', 'Efficiency'],
      ['Attainable', formatNumber(volumes.attainable, 4), ''],
      ['Weighted mixer', formatNumber(volumes.mixer, 4), metric(efficiency.mixer, 'percent')],
      ['Augmented', formatNumber(volumes.augmented, 4), metric(efficiency.augmented, 'percent')],
    ]),
    allocation &&
      table([
        ['Rotor', 'Mixer: angle', 'Side angle', 'Of limit', 'Augmented: angle', 'Side angle', 'Of limit'],
        ...rotors.map((rotor, i) => [rotor, ...cells(allocation.mixer[i]), ...cells(allocation.augmented[i])]),
      ]),
    allocation?.isAttainable === false && 'No deflections within the limits make this command.',
  );
}
