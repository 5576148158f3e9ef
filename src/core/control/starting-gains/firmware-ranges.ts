import type { RotationAxis, RotationGains } from '../gains.ts';
import type { GainFirmware } from './stock-filters.ts';

/** A parameter, and the range that its firmware documents. The most is null where none is given. */
export type DocumentedGain = [name: string, least: number, most: number | null];

/**
 * From PX4's mc_att_control and mc_rate_control parameter definitions, and from the parameter comments of ArduPilot's
 * AC_AttitudeControl and AC_AttitudeControl_Multi.
 */
export const DOCUMENTED_GAINS: Record<
  GainFirmware,
  Record<RotationAxis, Record<keyof RotationGains, DocumentedGain>>
> = {
  px4: {
    roll: {
      angleP: ['MC_ROLL_P', 0, 12],
      rateP: ['MC_ROLLRATE_P', 0.01, 0.5],
      rateI: ['MC_ROLLRATE_I', 0, null],
      rateD: ['MC_ROLLRATE_D', 0, 0.01],
    },
    pitch: {
      angleP: ['MC_PITCH_P', 0, 12],
      rateP: ['MC_PITCHRATE_P', 0.01, 0.6],
      rateI: ['MC_PITCHRATE_I', 0, null],
      rateD: ['MC_PITCHRATE_D', 0, null],
    },
    yaw: {
      angleP: ['MC_YAW_P', 0, 5],
      rateP: ['MC_YAWRATE_P', 0, 0.6],
      rateI: ['MC_YAWRATE_I', 0, null],
      rateD: ['MC_YAWRATE_D', 0, null],
    },
  },
  ardupilot: {
    roll: {
      angleP: ['ATC_ANG_RLL_P', 3, 12],
      rateP: ['ATC_RAT_RLL_P', 0.01, 0.5],
      rateI: ['ATC_RAT_RLL_I', 0.01, 2],
      rateD: ['ATC_RAT_RLL_D', 0, 0.05],
    },
    pitch: {
      angleP: ['ATC_ANG_PIT_P', 3, 12],
      rateP: ['ATC_RAT_PIT_P', 0.01, 0.5],
      rateI: ['ATC_RAT_PIT_I', 0.01, 2],
      rateD: ['ATC_RAT_PIT_D', 0, 0.05],
    },
    yaw: {
      angleP: ['ATC_ANG_YAW_P', 3, 12],
      rateP: ['ATC_RAT_YAW_P', 0.1, 2.5],
      rateI: ['ATC_RAT_YAW_I', 0.01, 1],
      rateD: ['ATC_RAT_YAW_D', 0, 0.02],
    },
  },
};

/** What would rescale the rate loop or add to it, with the value at which it does neither. */
export const NEUTRAL_PARAMETERS: Record<GainFirmware, { name: string; value: number }[]> = {
  px4: ['ROLL', 'PITCH', 'YAW'].flatMap((axis) => [
    { name: `MC_${axis}RATE_K`, value: 1 },
    { name: `MC_${axis}RATE_FF`, value: 0 },
  ]),
  ardupilot: ['RLL', 'PIT', 'YAW'].map((axis) => ({ name: `ATC_RAT_${axis}_FF`, value: 0 })),
};
