import { scaleCurve, type Operation } from '../parts/index.ts';
import type { DriveModel } from './drive-model.ts';

/** What a drive loses between the thrust stand and the aircraft. These are typical figures, not fitted ones. */
export const INSTALLATION = {
  /** Of the thrust: the wash presses on an arm that covers about 4 % of the disc, at half the disc loading. */
  download: 0.02,
  /** Of the power: leads, connectors and the distribution board. */
  wiring: 0.005,
  /** Of the power: the rotors never stop correcting, and power grows faster than thrust. */
  control: 0.005,
} as const;

/**
 * Beyond that, built aircraft have taken up to this much more power in hover, as a logarithm, and none much less. The likely
 * ranges allow for it.
 */
export const UNEXPLAINED_LOSS = 0.24;

/** The drive as it works on an aircraft. It never gives more thrust, nor takes less power, than on the stand. */
export function installed(model: DriveModel, { installationFactor = 1, maxThrottle = 1 }: Operation = {}): DriveModel {
  const { download, wiring, control } = INSTALLATION;
  const kept = 1 - installationFactor * download;
  return {
    ...model,
    maxThrottle,
    thrustFactor: kept * model.thrustFactor,
    thrustScale: kept * model.thrustScale,
    powerCorrection: scaleCurve(model.powerCorrection, 1 + installationFactor * (wiring + control)),
  };
}
