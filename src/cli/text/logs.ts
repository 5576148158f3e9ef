import type { Design } from '../../core/design/index.ts';
import type { FlightReport, Survival } from '../../core/logs/index.ts';
import type { UnitSystem } from '../../core/math/index.ts';
import { clockText } from '../../present/logs/reading-warnings.ts';
import {
  describeFlight,
  describeSurvival,
  flightFigures,
  logSource,
  motorShareColumns,
  stretchColumns,
} from '../../present/logs/wording.ts';
import { showIn } from '../../present/wording.ts';
import { paragraphs, table, warningLines } from '../table.ts';
import { columnTable } from './columns.ts';

const MOST_STRETCHES = 20;

export function flightText(report: FlightReport, units: UnitSystem): string {
  const show = showIn(units);
  const { findings, window, stretches, balance } = report;
  const figures = flightFigures(report, units).map(({ label, value, note = '' }) => [label, value, note]);
  const more = stretches.length - MOST_STRETCHES;
  return paragraphs(
    `${logSource(report)}\n${describeFlight(report, units)}`,
    warningLines(findings, units),
    table(figures, { header: false }),
    window &&
      `From ${clockText(window.fromS)} to ${clockText(window.toS)}: ${show(window.voltageV, 'voltage', 4)}, ${show(window.currentA, 'current', 4)}, ${show(window.powerW, 'power', 4)}.`,
    stretches.length > 0 &&
      columnTable(stretchColumns(report, units), stretches.slice(0, MOST_STRETCHES)) +
        (more > 0 ? `\n… and ${more} more; --json lists all.` : ''),
    balance && columnTable(motorShareColumns(balance.motors, units), balance.motors),
  );
}

export const flownDesignText = (
  { design, survival }: { design: Design; survival: Survival },
  units: UnitSystem,
  out?: string,
): string =>
  paragraphs(
    `As flown: ${describeSurvival(survival, units)}`,
    `Assumed:\n${design.assumptions?.map((text) => `- ${text}`).join('\n')}`,
    out ? `Wrote ${out}. For each failure: rotorsmith failures ${out}` : 'Add --out FILE to get the design.',
  );
