/**
 * The cascade's gains. They ask for accelerations, which the controller multiplies by inertia and mass, so equal gains
 * mean an equal response on any vehicle.
 *
 * One rotation axis, for small motions, at sample k with period Ts = 1 / rateHz:
 *
 *     e[k]   = angleP · (angleRef[k] - angle[k]) - rate[k]
 *     d[k]   = d[k-1] + β · ((rate[k] - rate[k-1]) / Ts - d[k-1])        β = 1 - exp(-2π · derivativeCutoffHz · Ts)
 *     α[k]   = rateP · e[k] + I[k] - rateD · d[k]
 *     I[k+1] = I[k] + Ts · rateI · e[k]
 *
 * α[k] takes effect `delay` later, is held for Ts, and acts on the plant of `AxisModel`.
 *
 * One translation axis:
 *
 *     e[k]   = velocityRef[k] + positionP · (positionRef[k] - position[k]) - velocity[k]
 *     a[k]   = accelerationRef[k] + velocityP · e[k] + I[k]
 *     I[k+1] = I[k] + Ts · velocityI · e[k]
 *
 * A vertical `a` acts through the rotors' lag, and a horizontal one through the closed roll or pitch loop.
 */
export interface CascadeGains {
  roll: RotationGains;
  pitch: RotationGains;
  yaw: RotationGains;
  horizontal: TranslationGains;
  vertical: TranslationGains;
}

export interface RotationGains {
  /** [1/s] */
  angleP: number;
  /** [1/s] */
  rateP: number;
  /** [1/s²] */
  rateI: number;
  /** On the measured rate alone; dimensionless. */
  rateD: number;
}

export interface TranslationGains {
  /** [1/s] */
  positionP: number;
  /** [1/s] */
  velocityP: number;
  /** [1/s²] */
  velocityI: number;
}

/** Every loop of the cascade runs at the one rate. */
export interface LoopTiming {
  rateHz: number;
  /** From a measurement to the command that it causes, besides the hold [s]. It need not be a whole number of samples. */
  delay: number;
  derivativeCutoffHz: number;
}

export const DEFAULT_TIMING: LoopTiming = { rateHz: 500, delay: 0.004, derivativeCutoffHz: 40 };

/** β above: the share by which the derivative's filter moves towards its input at each sample. */
export const derivativeBlend = ({ rateHz, derivativeCutoffHz }: LoopTiming): number =>
  -Math.expm1((-2 * Math.PI * derivativeCutoffHz) / rateHz);

export const ROTATION_AXES = ['roll', 'pitch', 'yaw'] as const;
export type RotationAxis = (typeof ROTATION_AXES)[number];

export function byRotation<T>(work: (axis: RotationAxis, index: number) => T): Record<RotationAxis, T> {
  const [roll, pitch, yaw] = ROTATION_AXES.map(work);
  return { roll, pitch, yaw };
}
