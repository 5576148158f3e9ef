import { byRotation, type GainFirmware, type RotationAxis } from '../control/index.ts';
import type { Vehicle } from '../vehicle/index.ts';
import { LEAD_IN } from './scenarios/common-options.ts';
import { channelOf } from './scenarios/steps.ts';
import { simulate } from './simulate.ts';
import { radians } from '../math/index.ts';

export const BOARD_STEP_DEG = 10;
const DURATION = 7;

/** From 10 % to 90 % [s], until it stays within 5 % [s], and the share by which it goes too far. Null where it never does. */
export type BoardStep = Record<'riseTimeS' | 'settlingTimeS' | 'overshoot', number | null>;

/** A step on each axis as this firmware flies it on the exported gains: through its own shaping, limits and filters. */
export function boardSteps(vehicle: Vehicle, firmware: GainFirmware): Record<RotationAxis, BoardStep> {
  return byRotation((axis) => {
    const options = { axis, angleDeg: BOARD_STEP_DEG, duration: DURATION };
    const request = { scenario: 'attitude-step', options, allocator: { id: firmware } };
    const { metrics, trace } = simulate(vehicle, request, { traceSamples: 400 * DURATION });
    const angles = trace.channels[channelOf(axis)] ?? [];
    const [from, to] = [0.1, 0.9].map((share) =>
      trace.time.find((time, sample) => time > LEAD_IN && angles[sample] >= share * radians(BOARD_STEP_DEG)),
    );
    const riseTimeS = from === undefined || to === undefined ? null : to - from;
    return { riseTimeS, settlingTimeS: metrics.settlingTimeS ?? null, overshoot: metrics.overshoot ?? null };
  });
}
