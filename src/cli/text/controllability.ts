import type {
  ControllabilityReport,
  DocCurvePoint,
} from '../../core/authority/controllability/controllability-report.ts';
import type { Sensitivity } from '../../core/authority/controllability/sensitivity.ts';
import {
  bestChangesInWords,
  LIMIT_NAMES,
  limitInWords,
  rotorsNamed,
  signed,
  VERDICT_LABELS,
} from '../../present/failures/wording.ts';
import { formatNumber, NO_VALUE } from '../../core/math/units.ts';
import { paragraphs, table, warningLines } from '../table.ts';
import { accelerationTable } from './failures.ts';

type Report = ControllabilityReport & { method: string; curve: DocCurvePoint[]; sensitivity: Sensitivity };

export function controllabilityText(report: Report): string {
  const { doc, scaledDoc, sensitivity } = report;
  const stopped = report.rotors.length > 0 ? `, with ${rotorsNamed(report.rotors)} stopped` : '';
  const scores = [
    ['ACAI', formatNumber(report.acai, 5)],
    [`DOC (${doc.recoveryTimeS} s, ${doc.steps} steps, ${report.method})`, formatNumber(doc.value, 6)],
    ['DOC without motor lag', formatNumber(report.docWithoutLag.value, 6)],
    ...(scaledDoc ? [['DOC with scales per state', formatNumber(scaledDoc.value, 6)]] : []),
  ];
  const curve = report.curve.map((point) => [
    `${point.recoveryTimeS} s`,
    formatNumber(point.doc),
    formatNumber(point.docWithoutLag),
    point.limit ? LIMIT_NAMES[point.limit] : NO_VALUE,
  ]);
  return paragraphs(
    [`${report.name}${stopped}`, `${VERDICT_LABELS[report.verdict]}. ${report.explanation}`, report.remark]
      .filter(Boolean)
      .join('\n'),
    table(scores, { header: false }),
    doc.limit && limitInWords(doc.limit, doc.recoveryTimeS),
    scaledDoc?.limit && `With the scales: ${limitInWords(scaledDoc.limit, doc.recoveryTimeS)}`,
    report.accelerations && accelerationTable(report.accelerations),
    report.verdict === 'full' && table([['Recovery time', 'DOC', 'Without lag', 'Limit'], ...curve]),
    sensitivityTable(sensitivity),
    [bestChangesInWords(sensitivity.best), ...sensitivity.notes].join('\n'),
    warningLines(report.warnings),
  );
}

function sensitivityTable({ base, levers }: Sensitivity): string {
  const share = (value?: number | null, of?: number | null): string =>
    value != null && of ? signed(Number((value / of - 1).toFixed(4)), 'percent', 'metric', 2) : NO_VALUE;
  const rows = levers
    .flatMap(({ less, more }) => [less, more])
    .map(({ label, scores }) => [
      label,
      share(scores?.doc, base.doc),
      signed(scores && Number((scores.worstAcai - base.worstAcai).toFixed(9)), 'number'),
      share(scores?.hoverTimeMin, base.hoverTimeMin),
    ]);
  return table([['Change, with every rotor working', 'DOC', 'Worst single-failure ACAI', 'Hover time'], ...rows]);
}
