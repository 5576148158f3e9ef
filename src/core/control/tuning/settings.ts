import { z } from 'zod';
import { between } from '../../common/index.ts';
import { DEFAULT_TIMING, type LoopTiming } from '../gains.ts';
import type { Aircraft } from '../../structure/index.ts';

/** The design file's `tuning` section. */
export const tuningSchema = z.strictObject({
  /** From 0, gentle, to 1, aggressive. */
  aggressiveness: between(0, 1).optional(),
  loopRateHz: between(20, 4000).optional(),
  /** From a measurement to the command that it causes, besides the hold and an autopilot's gyro filter. */
  delayS: between(0, 0.1).optional(),
  derivativeCutoffHz: between(5, 200).optional(),
  /** Whether the margins must also hold behind PX4's and ArduPilot's stock filters. */
  stockFilters: z.boolean().optional(),
});

export type TuningSettings = Required<z.infer<typeof tuningSchema>>;

export function tuningSettings(given: Partial<TuningSettings> = {}): TuningSettings {
  return {
    aggressiveness: given.aggressiveness ?? 0.5,
    loopRateHz: given.loopRateHz ?? DEFAULT_TIMING.rateHz,
    delayS: given.delayS ?? DEFAULT_TIMING.delay,
    derivativeCutoffHz: given.derivativeCutoffHz ?? DEFAULT_TIMING.derivativeCutoffHz,
    stockFilters: given.stockFilters ?? true,
  };
}

export function timingOf({ loopRateHz, delayS, derivativeCutoffHz }: TuningSettings): LoopTiming {
  return { rateHz: loopRateHz, delay: delayS, derivativeCutoffHz };
}

export const tuningOf = (design: Aircraft & { tuning?: Partial<TuningSettings> }): TuningSettings =>
  tuningSettings(design.tuning);
