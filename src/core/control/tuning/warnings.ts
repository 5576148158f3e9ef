import type { WarningOf } from '../../common/index.ts';
import type { GainFirmware } from '../starting-gains/stock-filters.ts';
import type { TunedAxis } from './tune.ts';

export interface TuningFigures {
  'cannot-hover': { topic: 'tuning' };
  'no-yaw-control': { topic: 'tuning' };
  'thin-margins': { axes: TunedAxis[] };
  /** `allowedFor`: whether the tuning already allowed for stock filters. */
  'stock-filter-margins': { firmware: GainFirmware; axes: TunedAxis[]; stable: boolean; allowedFor: boolean };
  'gain-out-of-range': { firmware: GainFirmware; name: string; value: number; least: number; most: number | null };
}

export type TuningWarning = WarningOf<TuningFigures>;
