import type { WarningOf } from '../common/index.ts';
import { calibrationInForce, type CalibrationBasis, type FittedKey } from '../structure/index.ts';
import type { Vehicle } from './vehicle.ts';

export interface CalibratedFigures {
  'calibration-lapsed': { lapsed: FittedKey[]; changed: CalibrationBasis[] };
  'calibrated-on-simulation': object;
}

export function calibrationWarnings({ design }: Vehicle): WarningOf<CalibratedFigures>[] {
  const inForce = calibrationInForce(design);
  if (!inForce) return [];
  const { fitted, lapsed, changed } = inForce;
  const warnings: WarningOf<CalibratedFigures>[] = [];
  if (lapsed.length > 0) warnings.push({ code: 'calibration-lapsed', severity: 'note', figures: { lapsed, changed } });
  if (Object.keys(fitted).length > 0 && design.calibration?.flights?.some(({ simulated }) => simulated))
    warnings.push({ code: 'calibrated-on-simulation', severity: 'caution', figures: {} });
  return warnings;
}
