import { z } from 'zod';
import { between, type WarningOf } from '../../common/index.ts';
import type { Vehicle } from '../../vehicle/index.ts';
import { steadyFlight, type FlightLimit } from '../steady-flight.ts';
import { ownWake, type WakeFigures } from '../own-wake.ts';

const MOST_SPEEDS = 1000;

export const speedsSchema = z.object({
  /** Level, through still air. */
  speedsMS: z.array(between(0, 200)).max(MOST_SPEEDS).optional(),
  /** At each of them; negative in a descent. */
  climbMS: between(-100, 100).optional(),
});

export type Speeds = z.infer<typeof speedsSchema>;

/** Steady flight on a half-full pack. Beyond a limit, what it would take; null where it cannot even hover. */
export interface AtSpeed {
  speedMS: number;
  climbMS: number;
  /** From the battery. Null with ideal propulsors too. */
  powerW: number | null;
  tiltRad: number | null;
  /** Of the hardest-worked rotor. */
  throttle: number | null;
  reachable: boolean;
  limitedBy: FlightLimit | null;
  inOwnWake: boolean;
}

/** A climb without speeds is straight up or down. */
export function atSpeeds(
  vehicle: Vehicle,
  { speedsMS, climbMS }: Speeds,
): { points: AtSpeed[]; warnings: WarningOf<WakeFigures>[] } {
  const speeds = speedsMS ?? (climbMS === undefined ? [] : [0]);
  const fly = speeds.length > 0 ? steadyFlight(vehicle) : null;
  const points = speeds.map((speedMS): AtSpeed => {
    const asked = { speedMS, climbMS: climbMS ?? 0 };
    if (!fly) {
      const none = { powerW: null, tiltRad: null, throttle: null };
      return { ...asked, ...none, reachable: false, limitedBy: 'throttle', inOwnWake: false };
    }
    const { powerW, tiltRad, throttle, reachable, limitedBy, inOwnWake } = fly({
      velocity: [speedMS, 0, asked.climbMS],
    });
    return { ...asked, powerW, tiltRad, throttle, reachable, limitedBy, inOwnWake };
  });
  const sinking = points.find(({ inOwnWake }) => inOwnWake);
  return { points, warnings: sinking ? [ownWake(vehicle, -sinking.climbMS)] : [] };
}
