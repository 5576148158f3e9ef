import type { Severity, Warning, WarningOf } from '../../common/index.ts';
import type { FlightLimit } from '../../flight/index.ts';

/** The warnings that need no figures. */
type PlainCode =
  | 'uncontrollable'
  | 'no-yaw'
  | 'lost-in-recovery'
  | 'upright-by-chance'
  | 'not-six-axis'
  | 'not-settled'
  | 'no-electrical-model'
  | 'battery-empty'
  | 'side-force-ignored'
  | 'conditions-ignored'
  | 'example-demands';

export interface SimulationFigures extends Record<PlainCode, object> {
  'yaw-one-way': { side: 'left' | 'right'; canStop: boolean };
  'beyond-gyro-range': { rangeRadS: number };
  'allocator-not-told': { reason: Warning };
  'speed-out-of-reach': { limitedBy: FlightLimit };
  'no-step': { hasUpset: boolean };
}

export type SimulationWarning = WarningOf<SimulationFigures>;

export const plainWarning = (code: PlainCode, severity: Severity): SimulationWarning => ({
  code,
  severity,
  figures: {},
});
