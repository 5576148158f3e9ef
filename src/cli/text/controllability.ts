import type { ControllabilityReport, DocCurvePoint } from '../../core/authority/index.ts';
import { LIMIT_NAMES, limitInWords, rotorsNamed, VERDICT_LABELS } from '../../present/failures/wording.ts';
import { formatNumber, NO_VALUE, type UnitSystem } from '../../core/math/index.ts';
import { paragraphs, table, warningLines } from '../table.ts';
import { accelerationTable } from './failures.ts';
import type { WordedDiagnosis } from '../../present/failures/diagnosis.ts';
import { bestChangesInWords, sensitivityTable, type WordedSensitivity } from '../../present/failures/sensitivity.ts';

type Report = WordedDiagnosis<ControllabilityReport> & {
  method: string;
  curve: DocCurvePoint[];
  sensitivity: WordedSensitivity;
};

export function controllabilityText(report: Report, units: UnitSystem): string {
  const { doc, scaledDoc, sensitivity } = report;
  const stopped = report.rotors.length > 0 ? `, with ${rotorsNamed(report.rotors)} stopped` : '';
  const scores = [
    ['ACAI', formatNumber(report.acai, 5)],
    [`DOC (${doc.recoveryTimeS} s, ${doc.steps} steps, ${report.method})`, formatNumber(doc.value, 6)],
    ['DOC proved to be at least', formatNumber(doc.lowerBound, 6)],
    ['DOC without motor lag', formatNumber(report.docWithoutLag.value, 6)],
    ...(scaledDoc ? [['DOC with scales per state', formatNumber(scaledDoc.value, 6)]] : []),
  ];
  const curve = report.curve.map((point) => [
    `${point.recoveryTimeS} s`,
    formatNumber(point.doc),
    formatNumber(point.docWithoutLag),
    point.limit ? LIMIT_NAMES[point.limit] : NO_VALUE,
  ]);
  const { labels, columns } = sensitivityTable(sensitivity);
  return paragraphs(
    [`${report.name}${stopped}`, `${VERDICT_LABELS[report.verdict]}. ${report.explanation}`, report.remark]
      .filter(Boolean)
      .join('\n'),
    table(scores, { header: false }),
    doc.limit && limitInWords(doc.limit, doc.recoveryTimeS, units),
    scaledDoc?.limit && `With the scales: ${limitInWords(scaledDoc.limit, doc.recoveryTimeS, units)}`,
    report.accelerations && accelerationTable(report.accelerations, units),
    report.verdict === 'full' && table([['Recovery time', 'DOC', 'Without lag', 'Limit'], ...curve]),
    table([
      ['Change, with every rotor working', ...columns.map(({ header }) => header)],
      ...labels.map((label, row) => [label, ...columns.map(({ cells }) => cells[row].text)]),
    ]),
    [bestChangesInWords(sensitivity.best), ...sensitivity.notes].join('\n'),
    warningLines(report.warnings, units),
  );
}
