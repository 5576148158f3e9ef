import { METRICS, senseOf, type Analyses, type MetricId, type Report } from '../../core/design/index.ts';
import { NO_VALUE, type UnitSystem } from '../../core/math/index.ts';
import { analysisOf, DOC_STATES } from '../../core/authority/index.ts';
import type { Aircraft } from '../../core/structure/index.ts';
import type { Vehicle } from '../../core/vehicle/index.ts';
import { formatMetric, METRIC_WORDING } from '../design/metrics.ts';
import type { Tone } from '../columns.ts';

export interface Cell {
  text: string;
  /** The highest of a row is marked as best. Null takes no part. */
  merit: number | null;
  /** Where the merit is known only to lie between this and `merit`. */
  leastMerit?: number;
  /** The settings behind the merit, where cells with different ones do not compare. */
  basis?: string;
  tone?: Tone;
}

/** One figure of a design, worded once for the screens, the terminal and saved reports. */
export interface Row {
  label: string;
  help?: string;
  cell(analyses: Analyses, units: UnitSystem): Cell;
}

export interface RowGroup {
  title: string;
  rows: Row[];
  /** A row is shown only where some design has a text for it. */
  sparse?: boolean;
}

export const isShown = (
  { sparse }: { sparse?: boolean },
  cells: readonly { text: string; muted?: boolean }[],
): boolean => !sparse || cells.some(({ text, muted }) => text !== NO_VALUE && !muted);

/** `valueOf` gives any metric of the same design. */
export function metricCell<Id extends MetricId>(
  id: Id,
  valueOf: (id: Id | 'rotorCount') => number | null,
  units: UnitSystem,
): Cell {
  const [value, sense] = [valueOf(id), senseOf(METRICS[id])];
  const merit = value === null || sense === 0 || METRIC_WORDING[id].unmarked ? null : sense * value;
  if (id !== 'survived') return { text: formatMetric(id, value, units), merit };
  const rotors = valueOf('rotorCount') ?? 0;
  return { text: `${Math.round((value ?? 0) * rotors)} of ${rotors}`, merit };
}

export function docCell(doc: Omit<Report['doc'], 'limitedBy'>, design?: Aircraft): Cell {
  const scales = DOC_STATES.map((state) => (design && analysisOf(design).stateScales?.[state]) ?? 1);
  const basis = [doc.recoveryTimeS, doc.steps, ...scales].join();
  return { text: formatMetric('doc', doc.value, 'metric'), merit: doc.value, leastMerit: doc.lowerBound, basis };
}

export const metricRows = (...ids: MetricId[]): Row[] =>
  ids.map((id) => ({
    label: METRICS[id].name,
    help: METRIC_WORDING[id].help,
    cell: (analyses, units) =>
      id === 'doc'
        ? docCell(analyses.provedDoc, analyses.vehicle.design)
        : metricCell(id, (wanted) => METRICS[wanted].of(analyses), units),
  }));

/** Makes rows that are no one number, such as "3 of 15, 6 spinning", from the result of an analysis. */
export const rowsFrom =
  <Result>(analysis: (vehicle: Vehicle) => Result) =>
  (
    label: string,
    help: string | undefined,
    read: (result: Result, vehicle: Vehicle) => string | Partial<Cell>,
  ): Row => ({
    label,
    help,
    cell(analyses) {
      const content = read(analyses.of(analysis), analyses.vehicle);
      return { text: '', merit: null, ...(typeof content === 'string' ? { text: content } : content) };
    },
  });

/** Which of a row's cells are the best. Cells that read alike or overlap tie; none is best if all tie, or bases differ. */
export function bestOf(cells: readonly (Cell | undefined)[]): boolean[] {
  const ranked = cells.flatMap((cell) => (cell && cell.merit !== null ? { ...cell, merit: cell.merit } : []));
  const best = ranked.toSorted((first, second) => second.merit - first.merit)[0];
  const isBest = (cell: Cell | undefined): boolean =>
    cell?.merit != null &&
    (cell.text === best.text || (best.leastMerit ?? best.merit) - cell.merit <= 1e-9 * Math.abs(best.merit));
  const comparable = ranked.every(({ basis }) => basis === best.basis);
  return !comparable || ranked.every(isBest) ? cells.map(() => false) : cells.map(isBest);
}
