import { isAtLeast } from '../../firmware/index.ts';
import { radians } from '../../math/index.ts';
import { byRotation, type RotationAxis, type RotationGains } from '../gains.ts';
import { DOCUMENTED_GAINS } from '../starting-gains/firmware-ranges.ts';
import type { GainFirmware } from '../starting-gains/stock-filters.ts';

/** A board's parameters by name. One that is absent has the firmware's default. */
export type BoardParameters = Readonly<Record<string, number>>;

type Terms = [angleP: number, rateP: number, rateI: number, rateD: number];

const STOCK_GAINS: Record<GainFirmware, Record<'tilt' | 'yaw', Terms>> = {
  px4: { tilt: [6.5, 0.15, 0.2, 0.003], yaw: [2.8, 0.2, 0.1, 0] },
  ardupilot: { tilt: [4.5, 0.135, 0.135, 0.0036], yaw: [4.5, 0.18, 0.018, 0] },
};

/** In the firmware's units: a rate error [rad/s] becomes a command to the mixer. */
export function attitudeGainsIn(
  parameters: BoardParameters,
  firmware: GainFirmware,
): Record<RotationAxis, RotationGains> {
  return byRotation((axis) => {
    const stock = STOCK_GAINS[firmware][axis === 'yaw' ? 'yaw' : 'tilt'];
    const [angleP, rateP, rateI, rateD] = (['angleP', 'rateP', 'rateI', 'rateD'] as const).map(
      (term, index) => parameters[DOCUMENTED_GAINS[firmware][axis][term][0]] ?? stock[index],
    );
    return { angleP, rateP, rateI, rateD };
  });
}

/** What ArduPilot is told besides its attitude gains. */
export interface ArdupilotLimits {
  /** The most that it asks of each axis [rad/s²]. */
  acceleration: Record<RotationAxis, number>;
  /** With which its target follows a commanded attitude [s]. */
  inputTime: number;
  /** From 4.7 that time limits the target's jerk, and its answer is of second order. */
  limitsJerk: boolean;
  /** The most that the roll and pitch integrals hold, as a command. */
  tiltIntegral: number;
  /** Throttle per m/s² of error in the vertical acceleration, and per m/s of its integral. */
  climbP: number;
  climbI: number;
}

export function stockArdupilotLimits(version: string): ArdupilotLimits {
  const limitsJerk = isAtLeast(version, '4.7');
  const acceleration = { roll: radians(1100), pitch: radians(1100), yaw: radians(270) };
  return { acceleration, inputTime: limitsJerk ? 0.1 : 0.15, limitsJerk, tiltIntegral: 0.5, climbP: 0.05, climbI: 0.1 };
}

/** A parameter's name, and its value per SI unit. */
type Spelling = [name: string, perUnit: number];
type Spellings = Record<RotationAxis | 'climbP' | 'climbI', Spelling>;

const PER_RADIAN = 180 / Math.PI;
/** 4.7 renames these, and changes their units. */
export const ARDUPILOT_SPELLINGS: Record<'old' | 'new', Spellings> = {
  old: {
    ...byRotation((axis): Spelling => [`ATC_ACCEL_${axis[0].toUpperCase()}_MAX`, 100 * PER_RADIAN]),
    climbP: ['PSC_ACCZ_P', 10],
    climbI: ['PSC_ACCZ_I', 10],
  },
  new: {
    ...byRotation((axis): Spelling => [`ATC_ACC_${axis[0].toUpperCase()}_MAX`, PER_RADIAN]),
    climbP: ['PSC_D_ACC_P', 1],
    climbI: ['PSC_D_ACC_I', 1],
  },
};

export const ardupilotSpellings = (version: string): Spellings =>
  ARDUPILOT_SPELLINGS[isAtLeast(version, '4.7') ? 'new' : 'old'];

/** A board takes only the names of its own version. */
export function ardupilotLimitsIn(parameters: BoardParameters, version: string): ArdupilotLimits {
  const stock = stockArdupilotLimits(version);
  const read = (key: keyof Spellings, otherwise: number): number => {
    const [name, perUnit] = ardupilotSpellings(version)[key];
    return name in parameters ? parameters[name] / perUnit : otherwise;
  };
  return {
    acceleration: byRotation((axis) => read(axis, stock.acceleration[axis])),
    inputTime: parameters.ATC_INPUT_TC ?? stock.inputTime,
    limitsJerk: stock.limitsJerk,
    tiltIntegral: parameters.ATC_RAT_RLL_IMAX ?? stock.tiltIntegral,
    climbP: read('climbP', stock.climbP),
    climbI: read('climbI', stock.climbI),
  };
}
