import type { CaseReport } from '../../core/authority/failure-analysis/case-report.ts';
import type { FailureReport } from '../../core/authority/failure-analysis/failure-report.ts';
import type { AxisMargins } from '../../core/authority/margins.ts';
import {
  capitalised,
  fragilityInWords,
  leastHealthInWords,
  LEVEL_LABELS,
  MOTIONS,
  oneIn,
  rotorsNamed,
  signed,
  VERDICT_LABELS,
} from '../../present/failures/wording.ts';
import { leanInWords } from '../../core/authority/tilt/warnings.ts';
import { formatNumber, formatQuantity, NO_VALUE } from '../../core/math/units.ts';
import { paragraphs, table, warningLines } from '../table.ts';

export function accelerationTable({ vertical, roll, pitch, yaw }: AxisMargins): string {
  const rows = [vertical, roll, pitch, yaw].map((margin, axis) => {
    const quantity = axis === 0 ? 'acceleration' : 'angularAcceleration';
    const [forwards, backwards] = MOTIONS[axis].map(capitalised);
    return [
      forwards,
      formatQuantity(margin?.positive, quantity),
      backwards,
      formatQuantity(margin?.negative, quantity),
    ];
  });
  return `Greatest acceleration from hover, with the other axes held\n${table(rows, { header: false })}`;
}

type NamedCase = CaseReport & { name?: string };

const titleOf = ({ name, rotors }: NamedCase): string => name ?? (rotors.join('+') || 'None');

function caseTable(cases: NamedCase[]): string {
  const rows = cases.map((entry) => {
    const { verdict, fragility, trim, centreOfMassM } = entry;
    const limits = verdict === 'lost' ? null : entry.limits[verdict];
    return [
      titleOf(entry),
      `${VERDICT_LABELS[verdict]}${fragility.worse ? ', fragile' : fragility.better ? ', on the edge' : ''}`,
      formatNumber(entry.acai),
      formatNumber(entry.doc),
      trim
        ? `${formatQuantity(trim.hardest.throttle, 'percent', 'metric', 2)} (rotor ${trim.hardest.rotor})`
        : NO_VALUE,
      formatQuantity(trim?.hardest.currentA, 'current'),
      formatQuantity(trim?.timeMin == null ? null : 60 * trim.timeMin, 'flightTime'),
      signed(limits?.extraPayloadKg ?? null, 'mass'),
      formatQuantity(limits?.voltageV, 'voltage'),
      formatQuantity(centreOfMassM && Math.min(...Object.values(centreOfMassM)), 'offset'),
      trim && leanInWords(trim.lean) ? formatQuantity(trim.lean.angleRad, 'angle', 'metric', 2) : NO_VALUE,
    ];
  });
  const all = [
    [
      'Stopped',
      'Verdict',
      'ACAI',
      'DOC',
      'Top throttle',
      'Current',
      'Hover',
      'Payload',
      'Down to',
      'CoM shift',
      'Lean',
    ],
    ...rows,
  ];
  // A design with ideal propulsors has no currents, times or voltages at all, and a flat one never leans.
  return table(all.map((row) => row.filter((_, column) => rows.some((other) => other[column] !== NO_VALUE))));
}

function caseInFull(entry: CaseReport, report: FailureReport): string {
  const { trim, centreOfMassM: shift, limits } = entry;
  const limitRows = (['full', 'no-yaw'] as const).map((level) => [
    LEVEL_LABELS[level],
    formatQuantity(limits[level].massKg, 'mass'),
    signed(limits[level].extraPayloadKg, 'mass'),
    formatQuantity(limits[level].voltageV, 'voltage'),
  ]);
  return paragraphs(
    [
      `${capitalised(rotorsNamed(entry.rotors))}: ${entry.explanation}`,
      entry.remark,
      trim && leanInWords(trim.lean),
      fragilityInWords(entry.fragility, report.buildTolerance),
    ]
      .filter(Boolean)
      .join('\n'),
    trim &&
      table([
        ['Rotor', 'Thrust', 'Throttle', 'Current'],
        ...trim.thrustsN.map((thrust, index) => [
          index + 1,
          formatQuantity(thrust, 'force'),
          formatQuantity(trim.throttles[index], 'percent'),
          formatQuantity(trim.currentsA?.[index], 'current'),
        ]),
      ]),
    table([['Limits', 'Greatest mass', 'Payload', 'Lowest voltage'], ...limitRows]),
    shift &&
      `The centre of mass may move ${Object.entries(shift)
        .map(([way, limit]) => `${formatQuantity(limit, 'offset')} ${way}`)
        .join(', ')}.`,
    entry.accelerations && accelerationTable(entry.accelerations),
  );
}

/** Cases with the same explanation share a line. */
function reasons(cases: NamedCase[]): string {
  const titles = Map.groupBy(
    cases.filter(({ cause }) => cause),
    ({ explanation }) => explanation,
  );
  const remarks = new Set(cases.flatMap(({ remark }) => remark ?? []));
  return [
    ...[...titles].map(([explanation, alike]) => `${alike.map(titleOf).join(', ')}: ${explanation}`),
    ...remarks,
  ].join('\n');
}

export function failuresText(report: FailureReport, isOneCase: boolean): string {
  const { batteryV, reliability } = report;
  const cases = [report.sound, ...report.cases, ...report.groups];
  const battery =
    batteryV &&
    `, battery at ${formatQuantity(batteryV.mid, 'voltage')} (full ${formatNumber(batteryV.full)}, reserve ${formatNumber(batteryV.empty)})`;
  const opening = paragraphs(
    `${report.name}: ${formatQuantity(report.massKg, 'mass')}${battery ?? ''}\n${report.headline}.`,
    caseTable(cases),
  );
  if (isOneCase) return paragraphs(opening, caseInFull(report.cases[0], report), warningLines(report.warnings));
  return paragraphs(
    opening,
    'Each verdict holds up to that much more payload, down to that voltage, and within that shift of the centre of mass (CoM).',
    reasons(cases),
    table([
      ['Rotors at once', 'Sets', ...Object.values(VERDICT_LABELS)],
      ...report.tallies.map((tally) => [tally.size, tally.sets, tally.full, tally['no-yaw'], tally.lost]),
    ]),
    table([
      ['Rotor', 'Least health for full control', 'To stay upright'],
      ...report.leastHealth.map((least, index) => [
        index + 1,
        leastHealthInWords(least.full),
        leastHealthInWords(least['no-yaw']),
      ]),
    ]),
    [
      `Per flight of ${formatQuantity(reliability.flightTimeS, 'flightTime')}, at ${formatNumber(reliability.failureRatePerHour, 2)} failures per hour of each propulsor`,
      table(
        [
          ['Any rotor stops', oneIn(reliability.anyFailure)],
          ['Loses yaw', oneIn(reliability.losesYaw)],
          ['Loses control', oneIn(reliability.losesControl)],
        ],
        { header: false },
      ),
      ...reliability.assumptions.map((assumption) => `- ${assumption}`),
    ].join('\n'),
    warningLines(report.warnings),
  );
}
