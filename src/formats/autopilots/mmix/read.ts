import { InputError } from '../../../core/common/index.ts';
import { radians } from '../../../core/math/index.ts';
import { motorList, wholePercent } from '../../../present/firmware/motors.ts';
import {
  BETAFLIGHT,
  FIRMWARE_NAMES,
  MMIX_FIRMWARES,
  MMIX_TABLES,
  negatePitch,
  roundTo,
  thrustRowsOf,
  TYPICAL_ROOT_SHARE,
  type Board,
  type BoardMotor,
  type HoverPoint,
  type MixerRow,
  type MmixFirmware,
  type MmixRow,
} from '../../../core/firmware/index.ts';
import { mmixFaults } from './faults.ts';
import { frameOfMixer, type MixerMotor } from '../frame-of-mixer.ts';
import { excerpt } from '../text-file.ts';
import { builtInTable, readCliState, type CliState } from './cli-text.ts';

const TAIL_SERVO_TRAVEL_DEG = 40;

/** Where the text tells nothing of hover: a racer's command for Betaflight, and INAV's default. */
const TYPICAL_HOVER = { betaflight: 0.42, inav: 0.5 };

/** Gives the hover at which a table of weights, with the wrench's signs, is to be judged. */
export type HoverFinder = (weights: MixerRow[], zero: number) => HoverPoint | undefined;

export function idleOf({ numbers }: CliState, firmware: MmixFirmware): number {
  const idle =
    firmware === 'inav' ? numbers.throttle_idle / 100 : (numbers.motor_idle ?? numbers.dshot_idle_value) / 1e4;
  return idle >= 0 && idle <= 0.3 ? roundTo(idle, 4) : MMIX_FIRMWARES[firmware].idle.usual;
}

export function capOf(state: CliState, firmware: MmixFirmware): number {
  const { motor_output_limit: percent, throttle_scale: scale } = state.numbers;
  const idle = idleOf(state, firmware);
  const cap = firmware === 'inav' ? idle + scale * (1 - idle) : percent / 100;
  return cap >= 0.3 && cap < 1 ? roundTo(cap, 2) : 1;
}

function statedHover(state: CliState, firmware: MmixFirmware, zero: number): HoverPoint {
  const cap = capOf(state, firmware);
  const pulse = state.numbers.nav_mc_hover_thr;
  const guess = pulse > 1050 && pulse < 2000 ? pulse / 1000 - 1 : TYPICAL_HOVER[firmware];
  const [duty, ...roots] = state.hover ?? [guess * cap, TYPICAL_ROOT_SHARE];
  return { zero: duty > 1.2 * zero ? zero / cap : 0, command: duty / cap, roots };
}

/** The weights in force, with the wrench's signs and any yaw-reversal flag applied. */
export const signedWeights = (state: CliState, rows: readonly MmixRow[]): MixerRow[] =>
  rows
    .map(negatePitch)
    .map(([throttle, roll, pitch, yaw]) => [throttle, roll, pitch, state.yawReversed ? 0 - yaw : yaw]);

/** A Betaflight or INAV `diff`, `dump` or preset, or a few pasted `mmix` lines. */
export function readMmixText(text: string, findHover?: HoverFinder): Board {
  const state = readCliState(text);
  const { problems } = state;
  const assumptions: string[] = [];
  const firmware = state.firmware ?? (state.rows.size > BETAFLIGHT.mostMotors ? 'inav' : 'betaflight');
  const rows = tableInForce(state, firmware, assumptions);
  if (rows.length > MMIX_FIRMWARES[firmware].mostMotors) {
    problems.push(
      `${FIRMWARE_NAMES[firmware]} takes ${MMIX_FIRMWARES[firmware].mostMotors} motors on most boards, not ${rows.length}.`,
    );
  }
  if (state.yawReversed === undefined) {
    assumptions.push(
      `${MMIX_FIRMWARES[firmware].yawReversalFlag} is absent and taken as OFF. A diff leaves out the board's defaults; where that is ON, every rotor turns the other way.`,
    );
  }

  const known = Object.entries(MMIX_TABLES).find(([, table]) => sameShape(table, rows))?.[0];
  const weights = signedWeights(state, rows);
  const idleCommand = idleOf(state, firmware);
  const zero = MMIX_FIRMWARES[firmware].zeroCommand(idleCommand);
  const point = findHover?.(weights, zero) ?? statedHover(state, firmware, zero);
  const lifting = weights.filter(([throttle]) => throttle > 0);
  const inThrusts = lifting.length > 0 ? thrustRowsOf(weights, point) : weights;
  const all = weights.map((row, index): MixerMotor => ({
    number: index + 1,
    factors: row[0] < 0 ? row : inThrusts[index],
    written: rows[index],
  }));
  if (!state.hover && lifting.some(([throttle]) => throttle !== lifting[0][0])) {
    assumptions.push(
      `Balance: the unequal throttle weights scale ${firmware === 'inav' ? 'the whole pulse' : 'commands'}, and are turned into thrusts for a hover at ${wholePercent(point.command)} throttle.`,
    );
  }
  if (state.mixer === 'OCTOFLATP') {
    assumptions.push(
      "The layout is that of the firmware's table for OCTOFLATP. The configurator's picture of it differs, so go by the motor test.",
    );
  }
  const idle = all.filter(({ factors }) => factors[0] < 0 || factors.slice(1).every((weight) => weight === 0));
  const yawServo = all.length - idle.length === 3 && all.every(({ factors }) => factors[3] === 0);
  const proportions = known === 'Y4' ? 'weights' : known === 'Y6' || yawServo ? 'even' : 'auto';
  const shape = frameOfMixer(
    all.filter((motor) => !idle.includes(motor)),
    { yawServo, proportions },
  );
  const motors = shape.motors;
  if (known === 'HEX6H') motors.push(...idle.map(sideMotor));
  else if (idle.length > 0) {
    assumptions.push(
      `The mixer gives ${motorList(idle.map(({ number }) => number))} no part in roll, pitch or yaw. That is taken as a placeholder and left out; a real lift-only motor must be added.`,
    );
  }
  if (yawServo) {
    const tail = motors.reduce((a, b) => (Math.abs(b.position[1]) < Math.abs(a.position[1]) ? b : a));
    tail.servo = { towards: [0, 1, 0], limitRad: radians(TAIL_SERVO_TRAVEL_DEG) };
    assumptions.push(
      `A tricopter: motor ${tail.number} is taken to lean sideways on a servo, by ${TAIL_SERVO_TRAVEL_DEG}° either way.`,
    );
  }
  return {
    target: firmware,
    format: state.firmware ? `${FIRMWARE_NAMES[firmware]} CLI text` : 'mmix table',
    motors: motors.map((motor) => ({ ...motor, output: outputOf(state, motor.number) })),
    toScale: false,
    parameters: { idle: idleCommand },
    faults: mmixFaults(state, firmware, motors, yawServo),
    assumptions: [...assumptions, ...shape.assumptions],
    problems: [...problems, ...shape.problems],
  };
}

export function tableInForce(state: CliState, firmware: MmixFirmware, assumptions: string[]): MmixRow[] {
  const { mixer, platform, problems } = state;
  if (platform !== undefined && platform !== 'MULTIROTOR' && platform !== 'TRICOPTER') {
    throw new InputError(`platform_type is ${excerpt(platform)}, not a multirotor`);
  }
  if (mixer !== undefined && mixer !== 'CUSTOM' && mixer !== 'CUSTOMTRI') {
    const table = builtInTable(mixer);
    if (!table) {
      throw new InputError(
        /^[VA]TAIL4$/.test(mixer)
          ? `mixer ${mixer} yaws with canted tail rotors, whose angles and spins it does not hold; lay the frame out in the Editor`
          : `mixer ${excerpt(mixer)} is no multirotor mixer; those are ${Object.keys(MMIX_TABLES).join(', ')}, CUSTOM and CUSTOMTRI`,
      );
    }
    if (state.rows.size > 0)
      problems.push(`The mmix rows are not in use: the mixer is ${mixer}, and they count only under CUSTOM.`);
    return table;
  }
  if (mixer === undefined && firmware === 'betaflight') {
    // A whole diff without a mixer line flies QUADX whatever its mmix rows say. A fragment is about its rows.
    if (state.rows.size === 0 || state.isDump) {
      assumptions.push(
        "There is no mixer line, so Betaflight's default is taken: QUADX. A few boards default to another.",
      );
      if (state.rows.size > 0) problems.push('The mmix rows are not in use: they count only under "mixer CUSTOM".');
      return MMIX_TABLES.QUADX;
    }
    assumptions.push(
      'There is no mixer line. The rows are read as given, but Betaflight uses them only under "mixer CUSTOM".',
    );
  }

  const rows: MmixRow[] = [];
  for (let row = state.rows.get(0); row && row[0] !== 0; row = state.rows.get(rows.length)) rows.push(row);
  if (state.rows.size === 0)
    throw new InputError('the mixer is custom, but there are no mmix rows; give the output of "diff all" or "dump"');
  const lost = [...state.rows].filter(([index, row]) => index >= rows.length && row.some((weight) => weight !== 0));
  if (lost.length > 0) {
    const cause = `the table ends at mmix ${rows.length}, which is missing or has a throttle weight of 0, so the firmware never drives ${motorList(lost.map(([index]) => index + 1).sort((a, b) => a - b))}`;
    if (rows.length < 3) throw new InputError(cause);
    problems.push(`${cause[0].toUpperCase()}${cause.slice(1)}.`);
  }
  return rows;
}

/** The same places, whatever the spins. */
const sameShape = (a: readonly MmixRow[], b: readonly MmixRow[]): boolean =>
  a.length === b.length &&
  a.every((row, motor) => [0, 1, 2].every((axis) => Math.abs(row[axis] - b[motor][axis]) < 0.002));

/** Motors 5 and 6 of an H hexacopter only lift. They stand right and left, between the others. */
const sideMotor = ({ number, factors }: MixerMotor, index: number): BoardMotor => ({
  number,
  factors,
  position: [0, index === 0 ? Math.SQRT1_2 : -Math.SQRT1_2, 0],
  spin: null,
});

function outputOf({ reordering }: CliState, motor: number): string | undefined {
  const resource = reordering?.[motor - 1];
  return resource !== undefined && Number.isInteger(resource) ? `MOTOR ${resource + 1}` : undefined;
}
