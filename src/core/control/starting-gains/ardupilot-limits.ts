import type { ArdupilotSetup } from '../../firmware/index.ts';
import { clamp, radians } from '../../math/index.ts';
import { ARDUPILOT_SPELLINGS, ardupilotSpellings, stockArdupilotLimits } from '../boards/board-gains.ts';
import { byRotation } from '../gains.ts';
import type { Tuning } from '../tuning/tune.ts';

export interface NamedValue {
  name: string;
  value: number;
}

/** The target may use this share of an axis's authority. The rest is left for the loops to follow it with. */
const TARGET_SHARE = 0.5;
/** [rad/s²]. The most is the top of the documented range; the least keeps clear of 0, which switches the limit off. */
const RANGE = { least: radians(5), tilt: radians(1800), yaw: radians(720) };

/**
 * With a motor dead, a hexacopter's yaw demand cancels its roll demand until that reaches 2/3, and 1 under the
 * thrust-loss boost. With the stock limit of 0.5 the rest must come from a standing tilt error. The position loop then
 * asks for more than 15°, at which ArduPilot does not look for a loss of thrust, and the boost never starts.
 */
const HEXACOPTER_INTEGRAL = 1;

/**
 * The acceleration limits, the input's time constant, and the vertical gains that ArduPilot's tuning guide derives from
 * the hover throttle. Where no version is named they come under both sets of names, of which a board takes its own.
 */
export function ardupilotLimitParameters(setup: ArdupilotSetup, { models, gains }: Tuning): NamedValue[] {
  const values = {
    ...byRotation((axis) => {
      const most = Math.min(TARGET_SHARE * models[axis].authority, followable(gains[axis].rateP));
      return clamp(most, RANGE.least, RANGE[axis === 'yaw' ? 'yaw' : 'tilt']);
    }),
    climbP: 0.1 * setup.hoverThrottle,
    climbI: 0.2 * setup.hoverThrottle,
  };
  const stock = stockArdupilotLimits(setup.version);
  const tiltIntegral = setup.motorOrder.length === 6 ? HEXACOPTER_INTEGRAL : stock.tiltIntegral;
  const spellings = setup.versionNamed ? [ardupilotSpellings(setup.version)] : Object.values(ARDUPILOT_SPELLINGS);
  return [
    // Its meaning changes with the version, so without one the board keeps its own.
    ...(setup.versionNamed ? [{ name: 'ATC_INPUT_TC', value: stock.inputTime }] : []),
    ...['RLL', 'PIT'].map((axis) => ({ name: `ATC_RAT_${axis}_IMAX`, value: tiltIntegral })),
    ...spellings.flatMap((spelling) =>
      (Object.keys(values) as (keyof typeof values)[]).map((key) => {
        const [name, perUnit] = spelling[key];
        return { name, value: Number((values[key] * perUnit).toPrecision(3)) };
      }),
    ),
  ];
}

/** A rate loop of gain P trails a target that accelerates at a by about a / P² in angle. It may trail by this [rad]. */
const MOST_TRAIL = 0.05;
const followable = (rateP: number): number => MOST_TRAIL * rateP ** 2;
