import { isNoticeable, LEVELS, type AxisMargins } from '../../core/authority/index.ts';
import {
  capitalised,
  fragilityInWords,
  leastHealthInWords,
  oneIn,
  rotorsNamed,
  VERDICT_LABELS,
  LEAST_HEALTH_HEADERS,
} from '../../present/failures/wording.ts';
import { formatNumber, range, type UnitSystem } from '../../core/math/index.ts';
import type { FailureFlights } from '../../core/simulation/index.ts';
import { flownCaption, flownColumns, gapsOf } from '../../present/failures/flown.ts';
import { paragraphs, table, warningLines } from '../table.ts';
import { chancesOf, type WordedFailureReport } from '../../present/failures/reports.ts';
import {
  accelerationRows,
  allowedMass,
  caseColumns,
  LEVEL_AIMS,
  firmnessOf,
  trimColumns,
} from '../../present/failures/tables.ts';
import { leanInWords } from '../../present/tilt/wording.ts';
import { showIn } from '../../present/wording.ts';
import { columnTable } from './columns.ts';
import { reasonsOf } from '../../present/failures/diagnosis.ts';
import { formatLimit, formatSpare } from '../../present/limits.ts';

export const accelerationTable = (margins: AxisMargins, units: UnitSystem): string =>
  `Greatest acceleration from hover, with the other axes held\n${table(accelerationRows(margins, units), { header: false })}`;

type NamedCase = WordedFailureReport['sound'] & { name?: string };

const titleOf = ({ name, rotors }: NamedCase): string => name ?? (rotors.join('+') || 'None');

function caseTable(cases: NamedCase[], flown: FailureFlights, units: UnitSystem): string {
  const verdictOf = (entry: NamedCase): string =>
    [VERDICT_LABELS[entry.verdict], firmnessOf(entry)].filter(Boolean).join(', ');
  const columns = [
    { header: 'Stopped', text: titleOf },
    { header: 'Verdict', text: verdictOf },
    ...flownColumns(flown),
    ...caseColumns(cases, units),
  ];
  return columnTable(columns, cases);
}

function caseInFull(entry: NamedCase, report: WordedFailureReport, units: UnitSystem): string {
  const { trim, centreOfMassM: shift, limits } = entry;
  const limitRows = LEVELS.map((level) => [
    LEVEL_AIMS[level],
    formatLimit('most', allowedMass(limits[level]), 'mass', units),
    formatSpare(limits[level].sparePayloadKg, units),
    formatLimit('least', limits[level].voltageV, 'voltage', units),
  ]);
  return paragraphs(
    [
      `${capitalised(rotorsNamed(entry.rotors))}: ${entry.explanation}`,
      entry.remark,
      trim && isNoticeable(trim.lean) && leanInWords(trim.lean),
      fragilityInWords(entry.fragility, report.buildTolerance, units),
    ]
      .filter(Boolean)
      .join('\n'),
    trim && columnTable(trimColumns(trim, units), range(trim.thrustsN.length)),
    table([['Limits', 'Greatest mass', 'Spare payload', 'Lowest voltage'], ...limitRows]),
    shift &&
      `The centre of mass may move ${Object.entries(shift)
        .map(([way, limit]) => `${formatLimit('most', limit, 'offset', units)} ${way}`)
        .join(', ')}.`,
    entry.accelerations && accelerationTable(entry.accelerations, units),
  );
}

export function failuresText(
  report: WordedFailureReport,
  flown: FailureFlights,
  isOneCase: boolean,
  units: UnitSystem,
): string {
  const show = showIn(units);
  const warnings = warningLines(report.warnings, units);
  const { batteryV, reliability } = report;
  const cases = [report.sound, ...report.cases, ...report.groups];
  const battery =
    batteryV &&
    `, battery at ${show(batteryV.mid, 'voltage')} (full ${formatNumber(batteryV.full)}, reserve ${formatNumber(batteryV.empty)})`;
  const opening = paragraphs(
    `${report.name}: ${show(report.massKg, 'mass')}${battery ?? ''}\n${report.headline}.`,
    caseTable(cases, flown, units),
    [flownCaption(flown, units), ...gapsOf(flown, units).map(({ text }) => text)].join('\n'),
  );
  if (isOneCase) return paragraphs(opening, caseInFull(report.cases[0], report, units), warnings);
  const { reasons, remarks } = reasonsOf(cases.map((entry) => ({ ...entry, name: titleOf(entry) })));
  return paragraphs(
    opening,
    'Each verdict holds up to that much more payload, down to that voltage, and with the centre of mass that far off.',
    [...reasons.map(({ names, explanation }) => `${names}: ${explanation}`), ...remarks].join('\n'),
    table([
      ['Rotors at once', 'Sets', ...Object.values(VERDICT_LABELS)],
      ...report.tallies.map((tally) => [tally.size, tally.sets, tally.full, tally['no-yaw'], tally.lost]),
    ]),
    table([
      ['Health of rotor', ...LEVELS.map((level) => LEAST_HEALTH_HEADERS[level])],
      ...report.leastHealth.map((least, index) => [
        index + 1,
        ...LEVELS.map((level) => leastHealthInWords(least[level])),
      ]),
    ]),
    [
      `Per flight of ${show(reliability.flightTimeS, 'flightTime')}, at ${formatNumber(reliability.failureRatePerHour, 2)} failures per hour of each propulsor`,
      table(
        chancesOf(reliability).map(([label, chance]) => [label, oneIn(chance)]),
        { header: false },
      ),
      ...reliability.assumptions.map((assumption) => `- ${assumption}`),
    ].join('\n'),
    warnings,
  );
}
