import { SCORE_GROUPS } from '../../src/core/report/score-rows.ts';
import type { Report } from '../../src/core/report/evaluate.ts';
import type { Design } from '../../src/core/vehicle/design.ts';
import { allocationGroups } from '../allocation/compare-rows.ts';
import { failuresGroups } from '../failures/compare-rows.ts';
import { propulsionGroups } from '../propulsion/compare-rows.ts';
import { call } from '../shared/api.ts';
import { compareGroup, type CompareGroup } from '../shared/comparison.ts';
import { preferences } from '../shared/preferences.svelte.ts';
import { tuningGroups } from '../tuning/compare-rows.ts';

let latest: { text: string; report: Promise<Report> }[] = [];
const REMEMBERED = 12;

/** Several groups, the column heads and the charts all show one report. */
export function reportOf(design: Design): Promise<Report> {
  const text = JSON.stringify(design);
  const known = latest.find((entry) => entry.text === text);
  if (known) return known.report;
  const report = call('design.evaluate', { design });
  latest = [{ text, report }, ...latest].slice(0, REMEMBERED);
  report.catch(() => (latest = []));
  return report;
}

const [control, flight, mixer] = SCORE_GROUPS.map(({ title, rows }) =>
  compareGroup<Report>({
    title,
    load: reportOf,
    rows: rows.map((row) => ({ ...row, text: (report) => row.text(report, preferences.units) })),
  }),
);

export const COMPARE_GROUPS: CompareGroup[] = [
  control,
  flight,
  ...failuresGroups,
  ...propulsionGroups,
  mixer,
  ...allocationGroups,
  ...tuningGroups,
];
