/** Where the model has been tested, and how far off it was there. */
import { ERROR_BANDS, SIZE_RANGE, TESTED, type ErrorBand } from '../parts/index.ts';
import type { ElectricDrive } from './drive.ts';

export const outside = (value: number, [least, most]: readonly [number, number]): boolean =>
  value < least || value > most;

export type UntestedSize = 'diameter' | 'pitch' | 'blades';

/** What, of a propeller that is estimated from its size, lies beyond the sizes that the estimate was fitted to. */
export function untestedSize({ propulsor, model }: ElectricDrive): UntestedSize | null {
  if (model.evidence !== 'size') return null;
  const { diameterM, pitchM, blades } = propulsor.propeller;
  if (outside(diameterM, SIZE_RANGE.diameter)) return 'diameter';
  if (outside(pitchM / diameterM, SIZE_RANGE.pitchRatio)) return 'pitch';
  return outside(blades, SIZE_RANGE.blades) ? 'blades' : null;
}

export const isUntestedMotor = ({ model }: ElectricDrive): boolean =>
  model.evidence !== 'bench-run' && outside(model.motor.mass, TESTED.motorMass);

/** The bands that apply to a drive. The widest is the one to go by. */
export function errorBandsOf(drive: ElectricDrive): ErrorBand[] {
  const { evidence, propeller } = drive.model;
  const bands = [ERROR_BANDS[evidence]];
  if (evidence !== 'bench-run' && propeller.diameter < TESTED.leastDiameter) bands.push(ERROR_BANDS.small);
  if (untestedSize(drive) || isUntestedMotor(drive)) bands.push(ERROR_BANDS.untested);
  return bands;
}
