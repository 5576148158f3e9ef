import { countOf } from '../../core/common/index.ts';
import { formatQuantity, type UnitSystem } from '../../core/math/index.ts';
import type { SimulationResult } from '../../core/simulation/index.ts';
import { badge, type TextColumn } from '../columns.ts';
import { boardInWords, OUTCOME_LABELS, OUTCOME_TONES } from './wording.ts';

/** One rotor's failure, in the real firmware and in our model of it. */
export interface FirmwareFailure extends Record<'real' | 'model', Omit<SimulationResult, 'trace'>> {
  /** From 1. */
  rotor: number;
}

const realName = ([{ real }]: readonly FirmwareFailure[]): string => (real.board ? boardInWords(real.board) : '');

export function firmwareFailureColumns(
  rows: readonly FirmwareFailure[],
  units: UnitSystem,
): TextColumn<FirmwareFailure>[] {
  const columnsOf = (side: 'real' | 'model', header: string, height: string): TextColumn<FirmwareFailure>[] => [
    { header, text: (row) => badge(OUTCOME_LABELS[row[side].outcome], OUTCOME_TONES[row[side].outcome]) },
    {
      header: height,
      value: ({ [side]: { outcome, metrics } }) =>
        formatQuantity(outcome === 'lost' ? null : metrics.altitudeLostM, 'altitude', units, 2),
    },
  ];
  return [
    { header: 'Rotor stopped', text: ({ rotor }) => String(rotor) },
    ...columnsOf('real', realName(rows), 'Height lost'),
    ...columnsOf('model', 'Our model', 'Height lost in it'),
  ];
}

export function describeFirmwareFailures(rows: readonly FirmwareFailure[]): string {
  const up = rows.filter(({ real }) => real.outcome !== 'lost').length;
  const others = rows.filter(({ real, model }) => real.outcome !== model.outcome).length;
  const agreement =
    others === 0
      ? 'Our model gives the same outcome each time.'
      : `Our model gives another outcome in ${others}. It leaves out the firmware’s estimator and its checks’ timing, which decide close cases: go by the worse of the two.`;
  return `${realName(rows)} stays up in ${up} of ${countOf(rows.length, 'failure')}. ${agreement}`;
}
