import { InputError } from '../../core/common/index.ts';
import { range, sum, type Vec3 } from '../../core/math/index.ts';
import { motorList } from '../../present/firmware/motors.ts';
import {
  largestMagnitude,
  MIXER_AXES,
  rightInverse,
  roundTo,
  scaleColumns,
  spansAxes,
  type BoardMotor,
  type MixerRow,
  type Spin,
} from '../../core/firmware/index.ts';

export interface MixerMotor {
  number: number;
  factors: MixerRow;
  /** The weights in the file, where `factors` are worked out from them. */
  written?: MixerRow;
  testOrder?: number;
}

export interface MixerFrame {
  motors: BoardMotor[];
  assumptions: string[];
  problems: string[];
}

/** Where a motor stands and how strong it is, of no particular size. */
interface InferredMotor {
  x: number;
  y: number;
  strength: number;
  /** Positive on an anticlockwise rotor. */
  yaw: number;
}

/** Of a coaxial rotor above or below its arm, in arm lengths. */
export const LAYER_HEIGHT = 0.12;
/** Three decimals of rounding, with room to spare. */
const ROUNDING = 0.01;

const spinOf = (yaw: number): Spin | null => (Math.abs(yaw) < 1e-6 ? null : yaw > 0 ? 'ccw' : 'cw');
const column = (rows: readonly MixerRow[], axis: number): number[] => rows.map((row) => row[axis]);
const isEven = (values: readonly number[]): boolean =>
  Math.max(...values) - Math.min(...values) <= ROUNDING * Math.max(...values);

/**
 * The frame that a mixer was made for, with arms of about 1. Throws where it is the mixer of no multirotor.
 * `proportions: 'weights'` takes the ratio of length to width from the weights even where they seem normalised.
 */
export function frameOfMixer(
  allMotors: readonly MixerMotor[],
  { yawServo = false, proportions = 'auto' }: { yawServo?: boolean; proportions?: 'auto' | 'weights' | 'even' } = {},
): MixerFrame {
  const thrusters = allMotors.filter((motor) => isYawThruster(motor, allMotors));
  const mixer = allMotors.filter((motor) => !thrusters.includes(motor));
  const rows = mixer.map(({ factors }) => factors);
  const problems = checkMixer(rows, yawServo);
  if (thrusters.length > 0) {
    problems.unshift(
      `The mixer uses ${motorList(thrusters.map(({ number }) => number))} for yaw alone, with next to no throttle. Such thrusters push sideways, from places that a mixer does not hold, so they are left out: add them in the Editor.`,
    );
  }
  const assumptions: string[] = [];
  // Equal throttle weights mean like motors, whose computed weights would add up to zero.
  const isByHand = isEven(column(rows, 0)) && balanceProblems(mixer).length > 0;
  const inverse = isByHand ? null : motorsOfInverse(rows, yawServo ? 3 : 4);
  const inferred =
    inverse ?? rows.map(([, roll, pitch, yaw]): InferredMotor => ({ x: pitch, y: -roll, strength: 1, yaw }));
  if (!inverse) problems.push(...balanceProblems(mixer));

  const [roll, pitch] = [column(rows, 1), column(rows, 2)];
  const normalised = isEven([largestMagnitude(roll), largestMagnitude(pitch)]);
  const even = proportions === 'even' || (proportions === 'auto' && normalised);
  const lengthOverWidth = even ? 1 : spread(pitch) / spread(roll);
  const stretch = (lengthOverWidth * spread(inferred.map(({ y }) => y))) / spread(inferred.map(({ x }) => x));
  const size = Math.max(...inferred.map(({ x, y }) => Math.hypot(x * stretch, y)));
  const strongest = Math.max(...inferred.map(({ strength }) => strength));
  const alike = inferred.every(({ strength }) => strength > (1 - ROUNDING) * strongest);
  if (!alike) {
    assumptions.push(
      'The weights are in balance only on motors of unequal strength, so the motors are taken to be unequal. If they are alike, the mixer is out of balance.',
    );
  }
  const motors = mixer.map(({ written, ...motor }, index): BoardMotor => {
    const { x, y, strength, yaw } = inferred[index];
    const position: Vec3 = [(x * stretch) / size, y / size, 0];
    return { ...motor, position, spin: spinOf(yaw), maxThrust: alike ? 1 : strength / strongest };
  });

  const against = motors.filter(({ spin }, index) => spin !== (spinOf(rows[index][3]) ?? spin));
  if (against.length > 0) {
    assumptions.push(
      `The yaw weight of ${motorList(against.map(({ number }) => number))} has the opposite sign to the spin taken for it, as happens in a mixer computed for an irregular frame. Check it against the vehicle.`,
    );
  }
  stackTwins(motors, assumptions, problems);
  return { motors, assumptions, problems };
}

/** Below this share of the greatest throttle weight, a motor lifts nothing. */
const NO_LIFT = 0.05;

function isYawThruster(motor: MixerMotor, all: readonly MixerMotor[]): boolean {
  const [throttle, roll, pitch, yaw] = motor.written ?? motor.factors;
  const most = Math.max(...all.map(({ written, factors }) => (written ?? factors)[0]));
  return throttle < NO_LIFT * most && Math.hypot(roll, pitch) < NO_LIFT * Math.abs(yaw);
}

function spread(values: readonly number[]): number {
  const mean = sum(values) / values.length;
  return Math.hypot(...values.map((value) => value - mean));
}

function checkMixer(rows: readonly MixerRow[], yawServo: boolean): string[] {
  if (rows.length < 3) throw new InputError(`the mixer has ${rows.length} motors, and a multirotor has at least 3`);
  for (const axis of [1, 2]) {
    const weights = column(rows, axis);
    if (Math.min(...weights) < 0 && Math.max(...weights) > 0) continue;
    const fault = largestMagnitude(weights) === 0 ? 'are all zero' : 'all have one sign';
    throw new InputError(
      `the ${MIXER_AXES[axis]} weights ${fault}, which would put every motor on one side of the centre of mass; a minus sign is probably missing`,
    );
  }
  if (!spansAxes(rows, 3)) {
    throw new InputError(
      'the throttle, roll and pitch weights are not independent (rank below 3): the motors would lie on one line',
    );
  }
  if (yawServo || spansAxes(rows, 4)) return [];
  return [
    'The mixer has rank 3: its yaw weights are zero or follow from the others, so it cannot control yaw on its own.',
  ];
}

/**
 * A computed mixer is the pseudo-inverse of its frame, so inverting it again gives the frame. A table with one size
 * of throttle and of yaw weight was instead written down from the motors' positions: null for that.
 */
function motorsOfInverse(rows: readonly MixerRow[], axes: 3 | 4): InferredMotor[] | null {
  if (!spansAxes(rows, axes)) return null;
  const [throttle, roll, pitch, yaw] = range(4).map((axis) => column(scaleColumns(rows, [1, 1, 1, 1]), axis));
  const overlap = (a: number[], b: number[]): number => Math.abs(sum(a.map((value, index) => value * b[index])));
  const decoupled = [roll, pitch].every((tilt) => overlap(tilt, throttle) + overlap(tilt, yaw) < ROUNDING);
  const sizes = yaw.filter((weight) => weight !== 0).map(Math.abs);
  const plain = isEven(throttle) && (sizes.length === 0 || isEven(sizes));
  if (plain && !(decoupled && overlap(throttle, yaw) < ROUNDING)) return null;

  const frame = rightInverse(rows, axes);
  const strongest = Math.max(...frame.map(([lift]) => lift));
  if (frame.some(([lift]) => lift < 0.1 * strongest)) return null;
  const torques = frame.map(([lift, , , torque = 0]) => torque / lift);
  // Real rotors have torques of like size. Where these do not, only the weights' own signs can be trusted.
  const believable = Math.min(...torques.map(Math.abs)) > 0.3 * largestMagnitude(torques);
  return frame.map(([lift, rollTorque, pitchTorque], index) => ({
    x: pitchTorque / lift,
    y: -rollTorque / lift,
    strength: lift,
    yaw: believable ? torques[index] : rows[index][3],
  }));
}

function balanceProblems(mixer: readonly MixerMotor[]): string[] {
  const rows = mixer.map(({ factors }) => factors);
  return [1, 2, 3].flatMap((axis) => {
    const weights = column(rows, axis);
    const share = Math.abs(sum(weights)) / (sum(weights.map(Math.abs)) || 1);
    if (share < 2 * ROUNDING) return [];
    const total = roundTo(sum(mixer.map(({ written, factors }) => (written ?? factors)[axis])), 3);
    return `The ${MIXER_AXES[axis]} weights are out of balance by ${(100 * share).toFixed(0)} %: they add up to ${total} and not to zero, so a ${MIXER_AXES[axis]} demand also changes the total thrust.`;
  });
}

/** A mixer has no heights. Two motors in one place become a coaxial pair, the earlier one on top. */
function stackTwins(motors: BoardMotor[], assumptions: string[], problems: string[]): void {
  const stacked: number[] = [];
  for (const group of sharedPlaces(motors, 0.04)) {
    const [top, bottom] = group.sort((a, b) => (a.testOrder ?? a.number) - (b.testOrder ?? b.number));
    const names = motorList(group.map(({ number }) => number));
    if (group.length > 2) problems.push(`The mixer puts ${names} in one place.`);
    else if (top.spin === bottom.spin) {
      problems.push(`The mixer puts ${names} in one place, turning the same way. A coaxial pair turns opposite ways.`);
    }
    const [x, y] = [0, 1].map((axis) => (top.position[axis] + bottom.position[axis]) / 2);
    top.position = [x, y, -LAYER_HEIGHT];
    bottom.position = [x, y, LAYER_HEIGHT];
    stacked.push(top.number);
  }
  if (stacked.length > 0) {
    assumptions.push(
      `Two motors in one place are taken as a coaxial pair, with ${motorList(stacked)} on top. A mixer holds no heights.`,
    );
  }
}

/** The groups of two or more motors that are less than `reach` apart. */
export function sharedPlaces(motors: readonly BoardMotor[], reach: number): BoardMotor[][] {
  const groups: BoardMotor[][] = [];
  for (const motor of motors) {
    const near = ([{ position }]: BoardMotor[]): boolean =>
      Math.hypot(...position.map((value, axis) => value - motor.position[axis])) < reach;
    const group = groups.find(near);
    if (group) group.push(motor);
    else groups.push([motor]);
  }
  return groups.filter((group) => group.length > 1);
}
