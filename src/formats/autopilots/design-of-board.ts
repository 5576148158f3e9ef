import { InputError } from '../../core/common/index.ts';
import { length, range, sum, type Vec3 } from '../../core/math/index.ts';
import { STANDARD_GRAVITY } from '../../core/aero/index.ts';
import { batterySchema, type IdealPropulsor } from '../../core/parts/index.ts';
import { LEAST_ROTORS, MOST_ROTORS, UPRIGHT, type Aircraft, type DesignRotor } from '../../core/structure/index.ts';
import { parseDesign } from '../../core/design/index.ts';
import { motorList, SPIN_NAMES } from '../../present/firmware/motors.ts';
import {
  clockwiseTurns,
  FIRMWARES,
  PX4_AIRMODES,
  roundTo,
  type AutopilotSettings,
  type Board,
  type BoardMotor,
  type Spin,
} from '../../core/firmware/index.ts';

/** Of a quadcopter, where the file holds no size: a five-inch racer for Betaflight, a 500 mm frame for the others. */
const TYPICAL_QUAD = {
  small: { armM: 0.11, massKg: 0.65, hover: 0.25 },
  medium: { armM: 0.25, massKg: 1.5, hover: 0.5 },
};
const TORQUE_RATIO_PER_ARM = 0.065;
const TIME_CONSTANT = 0.05;
/** The share of the mass that sits at the rotors. It sets the inertia. */
const MASS_AT_ROTORS = 0.25;

const significant = (value: number, digits = 6): number => Number(value.toPrecision(digits));

/** A design that can be scored at once. Whatever the board does not fix is assumed, and listed in the design. */
export function designOfBoard(board: Board, name: string): Aircraft {
  const { motors, toScale } = board;
  if (motors.length < LEAST_ROTORS || motors.length > MOST_ROTORS) {
    throw new InputError(`the file has ${motors.length} motors, and a design has ${LEAST_ROTORS} to ${MOST_ROTORS}`);
  }
  const assumptions = [...board.assumptions];
  const typical = TYPICAL_QUAD[board.target === 'betaflight' ? 'small' : 'medium'];
  const metres = toScale ? 1 : significant(typical.armM * Math.sqrt(Math.max(4, motors.length) / 4), 2);
  if (!toScale) {
    assumptions.push(
      `Arm length: ${1000 * metres} mm. The file holds neither the frame's size nor the ratio of its length to its width; measure the frame to replace both.`,
    );
  }
  const { massKg, newtons } = massAndThrust(board, typical, assumptions);

  const torqueRatio = significant(
    TORQUE_RATIO_PER_ARM * metres * Math.max(...motors.map(({ position }) => length(position))),
    2,
  );
  if (motors.some((motor) => motor.torqueRatio === undefined)) {
    assumptions.push(`Rotor torque: ${torqueRatio} N m for each newton of thrust, which is typical of this size.`);
  }
  const lag = motors.some((motor) => motor.timeConstant === undefined)
    ? `, with a lag of ${1000 * TIME_CONSTANT} ms`
    : '';
  assumptions.push(
    `Parts: the file names none, so the rotors are ideal${lag}. Choose parts to get flight time and currents.`,
  );
  if (!board.inertiaKgM2) assumptions.push('Inertia: estimated with a quarter of the mass at the rotors.');

  const spins = knownOrAssumedSpins(motors, assumptions);
  const kinds = motors.map((motor): IdealPropulsor => ({
    kind: 'ideal',
    maxThrustN: significant((motor.maxThrust ?? 1) * newtons),
    torqueRatioM: significant(motor.torqueRatio ?? torqueRatio),
    timeConstantS: significant(motor.timeConstant ?? TIME_CONSTANT),
    massKg: significant((MASS_AT_ROTORS * massKg) / motors.length, 3),
  }));
  const distinct = [...new Set(kinds.map((kind) => JSON.stringify(kind)))];
  const keys = kinds.map((kind) =>
    distinct.length === 1 ? 'main' : `rotor${distinct.indexOf(JSON.stringify(kind)) + 1}`,
  );
  if (motors.some((motor, index) => motor.number !== index + 1)) {
    assumptions.push(`Rotors 1 to ${motors.length} are the file's ${motorList(motors.map(({ number }) => number))}.`);
  }
  const firmware = FIRMWARES.find((id) => id === board.target);
  return parseDesign({
    format: 'rotorsmith-design',
    version: 1,
    name: name.slice(0, 200),
    assumptions: assumptions.slice(0, 100).map((text) => text.slice(0, 1000)),
    massKg,
    ...(board.inertiaKgM2 && { inertiaKgM2: board.inertiaKgM2 }),
    ...(board.productsOfInertiaKgM2?.some((product) => product !== 0) && {
      productsOfInertiaKgM2: board.productsOfInertiaKgM2,
    }),
    propulsors: Object.fromEntries(kinds.map((kind, index) => [keys[index], kind])),
    rotors: motors.map((motor, index) => designRotor(motor, metres, spins[index], keys[index])),
    // An absurd battery figure is no reason to refuse the frame.
    ...(batterySchema.safeParse(board.battery).success && { battery: board.battery }),
    // The vehicle is wired for these numbers, so an export to the same firmware must keep them.
    ...(firmware && { autopilot: { firmware, numbering: { [firmware]: 'design' }, ...choicesOf(board) } }),
  });
}

/** What the board does on saturation and on a failure, where that is not the default. Simulations then do the same. */
function choicesOf({ parameters = {} }: Board): AutopilotSettings {
  const { MC_AIRMODE: airmode, CA_FAILURE_MODE: failure, FD_ACT_EN: detects, MOT_YAW_HEADROOM: headroom } = parameters;
  return {
    ...((airmode === 1 || airmode === 2) && { px4Airmode: PX4_AIRMODES[airmode] }),
    ...(failure > 0 && detects !== 0 && { px4RemovesFailedMotor: true }),
    ...(Number.isInteger(headroom) &&
      headroom >= 0 &&
      headroom <= 500 &&
      headroom !== 200 && { ardupilotYawHeadroom: headroom }),
  };
}

/** `newtons` turns a motor's `maxThrust` into newtons. */
function massAndThrust(
  board: Board,
  typical: { massKg: number; hover: number },
  assumptions: string[],
): { massKg: number; newtons: number } {
  if (board.massKg !== undefined) return { massKg: significant(board.massKg), newtons: 1 };
  const lift = sum(
    board.motors.map(({ maxThrust = 1, axis = UPRIGHT, reverseThrustRatio = 0 }) => {
      const upward = -axis[2] / length(axis);
      return maxThrust * Math.max(upward, -upward * reverseThrustRatio);
    }),
  );
  if (!(lift > 0)) throw new InputError('no rotor points upwards, so this is no multirotor');
  const hover = board.hover?.share ?? typical.hover;
  const origin = board.hover
    ? `from ${board.hover.source} ${significant(hover, 3)}, which may be a default`
    : 'as the file holds no hover thrust';
  assumptions.push(
    `Full thrust: ${(1 / hover).toFixed(1)} times the weight, ${origin}. Whether a failure is survived depends on this.`,
  );
  const massKg = significant(
    board.toScale ? (hover * lift) / STANDARD_GRAVITY : (typical.massKg * board.motors.length) / 4,
    4,
  );
  assumptions.push(
    `Mass: ${significant(massKg, 3)} kg, ${board.toScale ? 'to suit that thrust' : 'which is typical'}. The file holds none.`,
  );
  return { massKg, newtons: board.toScale ? 1 : (massKg * STANDARD_GRAVITY) / (hover * lift) };
}

/** Going clockwise, each unknown spin takes the direction that is scarcer so far. */
function knownOrAssumedSpins(motors: readonly BoardMotor[], assumptions: string[]): Spin[] {
  const spins = motors.map(({ spin }) => spin);
  const turns = clockwiseTurns(motors.map(({ position: [x, y] }) => ({ x, y, layer: null })));
  const unknown = range(motors.length).filter((index) => spins[index] === null);
  const count = (spin: Spin): number => spins.filter((other) => other === spin).length;
  for (const index of unknown.toSorted((a, b) => turns[a] - turns[b]))
    spins[index] = count('ccw') > count('cw') ? 'cw' : 'ccw';
  const known = spins as Spin[];
  if (unknown.length > 0) {
    const taken = unknown.map((index) => `motor ${motors[index].number} ${SPIN_NAMES[known[index]]}`);
    assumptions.push(`Spin: the file does not say, so these are guesses to check on the vehicle: ${taken.join(', ')}.`);
  }
  return known;
}

function designRotor(motor: BoardMotor, metres: number, spin: Spin, propulsor: string): DesignRotor {
  const axis = motor.axis?.map((value) => roundTo(value, 6)) as Vec3 | undefined;
  const upright = !axis || (axis[0] === 0 && axis[1] === 0 && axis[2] < 0);
  return {
    positionM: motor.position.map((value) => roundTo(value * metres, 6)) as Vec3,
    ...(!upright && { axis }),
    spin,
    propulsor,
    ...(motor.reverseThrustRatio ? { reverseThrustRatio: motor.reverseThrustRatio } : {}),
    ...(motor.servo && { servo: motor.servo }),
  };
}
