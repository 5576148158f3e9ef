import { clamp } from '../../math/index.ts';
import type { Vehicle } from '../../vehicle/index.ts';
import { axisModels, type AxisModel, type AxisModels } from '../axis-models.ts';
import {
  DEFAULT_TIMING,
  type CascadeGains,
  type LoopTiming,
  type RotationGains,
  type TranslationGains,
} from '../gains.ts';

/** Each loop is this many times slower than the one inside it, which leaves the pair well damped. */
const LOOP_SEPARATION = 2.8;
/** An angle error of this size asks for all of an axis's authority, at most [rad]. */
const LINEAR_RANGE = 0.15;
/** Of a rate loop [rad/s]. Past the upper bound, a real frame's vibration would set the limit. */
const BANDWIDTH_RANGE = [1, 40] as const;

/** Gains by one rule from each axis's lag and authority, so that vehicles of any size are flown alike. */
export function defaultGains(
  vehicle: Vehicle,
  timing: LoopTiming = DEFAULT_TIMING,
  models: AxisModels = axisModels(vehicle),
): CascadeGains {
  const delay = timing.delay + 0.5 / timing.rateHz;
  const filterLag = 1 / (2 * Math.PI * timing.derivativeCutoffHz);
  const roll = rotationGains(models.roll, 0.5, delay + filterLag);
  const pitch = rotationGains(models.pitch, 0.5, delay + filterLag);
  return {
    roll,
    pitch,
    // The motors' spin-up torque already acts as a derivative term in yaw.
    yaw: rotationGains(models.yaw, 0, delay),
    horizontal: translationGains(Math.min(3, Math.min(roll.angleP, pitch.angleP) / 2)),
    vertical: translationGains(Math.min(6, 1 / (3 * (models.vertical.lag + delay)))),
  };
}

function rotationGains({ lag, lead, authority }: AxisModel, rateD: number, delay: number): RotationGains {
  // Feeding back acceleration divides both the lag and the loop's gain by this.
  const stiffening = 1 + rateD;
  // Canted against their torque, rotors first turn the vehicle the wrong way as they speed up. No loop can outrun that.
  const wrongWay = Math.max(0, -lead);
  const byLag = 1 / (2 * (lag / stiffening + delay + 2 * wrongWay));
  const byLead = Math.max(lag, delay) / (3 * delay * Math.max(lead, delay));
  const byAuthority = Math.sqrt((LOOP_SEPARATION * authority) / (stiffening * LINEAR_RANGE));
  const bandwidth = Math.min(byLag, byLead, clamp(byAuthority, ...BANDWIDTH_RANGE));
  const rateP = stiffening * bandwidth;
  return { angleP: bandwidth / LOOP_SEPARATION, rateP, rateI: (rateP * bandwidth) / 6, rateD };
}

function translationGains(bandwidth: number): TranslationGains {
  return { positionP: bandwidth / LOOP_SEPARATION, velocityP: bandwidth, velocityI: bandwidth ** 2 / 5 };
}
