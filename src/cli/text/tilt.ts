import type { GimbalReport, TiltReport, TiltSweep } from '../../core/authority/index.ts';
import {
  gimbalsInWords,
  PATTERN_NAMES,
  singularInWords,
  sweepTitle,
  deflectionColumns,
  LOST_MOTIONS,
  sideForceInWords,
  spareRotorsInWords,
  tiltScores,
  UNATTAINABLE,
  WRENCH_MATRIX_COLUMNS,
} from '../../present/tilt/wording.ts';
import { formatNumber, formatQuantity, type UnitSystem } from '../../core/math/index.ts';
import { paragraphs, table, warningLines } from '../table.ts';
import { showIn, type Show } from '../../present/wording.ts';
import { columnTable } from './columns.ts';

export function tiltText(report: TiltReport & { headline: string; sweep: TiltSweep }, units: UnitSystem): string {
  const { sideForce } = report;
  const scores = tiltScores(report, units).map(({ label, value, detail = '' }) => [label, value, detail]);
  return paragraphs(
    `${report.name}\n${report.headline}`,
    table(scores, { header: false }),
    sideForce && `${sideForceInWords(sideForce, units)} ${spareRotorsInWords(report.fullyActuatedWithout)}`,
    `Wrench matrix, in N and N m\n${columnTable(WRENCH_MATRIX_COLUMNS, report.matrix)}`,
    sweepTable(report.sweep, showIn(units)),
    `${singularInWords(report.sweep, 6)} Cant pattern: ${PATTERN_NAMES[report.sweep.pattern].toLowerCase()}.`,
    warningLines(report.warnings, units),
  );
}

function sweepTable(sweep: TiltSweep, show: Show): string {
  const isAt = (first: number, second: number): boolean => Math.abs(first - second) < 1e-7;
  const rows = sweep.points.map((point) => [
    show(point.angleRad, 'angle'),
    point.hoverPowerW === null ? show(point.hoverPowerRatio, 'percent') : show(point.hoverPowerW, 'power'),
    show(point.yawAccelerationRadS2, 'angularAcceleration'),
    formatNumber(point.worstFailureAcai),
    show(point.sideForceN, 'force'),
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
  return paragraphs(
    `${name}\n${gimbalsInWords(efficiency)}`,
    table([
      ['Set', 'Volume, (rad/s²)³', 'Efficiency'],
      ['Attainable', formatNumber(volumes.attainable, 4), ''],
      ['Weighted mixer', formatNumber(volumes.mixer, 4), formatQuantity(efficiency.mixer, 'percent')],
      ['Augmented', formatNumber(volumes.augmented, 4), formatQuantity(efficiency.augmented, 'percent')],
    ]),
    allocation && columnTable(deflectionColumns(rotors, allocation), rotors),
    allocation?.isAttainable === false && UNATTAINABLE,
  );
}
