import { InputError, type Severity } from '../../core/common/index.ts';
import { range } from '../../core/math/index.ts';
import {
  compareBoard,
  hoverPointOf,
  isFirmware,
  setupFaults,
  setupOf,
  TARGET_NAMES,
  withExportOptions,
  type Board,
  type Difference,
  type Expectation,
} from '../../core/firmware/index.ts';
import type { Vehicle } from '../../core/vehicle/index.ts';
import type { HoverFinder } from './mmix/read.ts';
import { readBack, WRITERS } from './export.ts';
import { readBoard } from './read.ts';
import type { TextFile } from './text-file.ts';
import { checkSummary } from '../../present/firmware/check.ts';
import { wiringText } from '../../present/firmware/motors.ts';

export interface VehicleCheck {
  /** The kind of file, in words. */
  format: string;
  /** `unsafe`: it would flip, spin, not arm or not come down. `differs`: it flies, but is not set up for this design. */
  verdict: 'matches' | 'differs' | 'unsafe';
  summary: string;
  differences: Difference[];
  /** What is wrong with the file in itself. */
  problems: string[];
  /** What the file leaves open. */
  notes: string[];
}

/** Holds what was read back from a board against the design. Throws an `InputError` where the files cannot be read. */
export function checkVehicle(vehicle: Vehicle, files: readonly TextFile[]): VehicleCheck {
  const stated = readBoard(files[0], files.slice(1));
  if (!stated) {
    throw new InputError(
      'this is no autopilot file; give PX4 or ArduPilot parameters, a Lua motor matrix, Betaflight or INAV CLI text, or a Gazebo model',
    );
  }
  const resolved = isFirmware(stated.target) ? setupOf(vehicle, stated.target) : null;
  const setup = resolved?.ok ? resolved.setup : null;
  // What a table of weights does depends on where this vehicle hovers, whatever the file says of that.
  const findHover: HoverFinder = (weights, zero) =>
    setup?.motorOrder.length === weights.length ? hoverPointOf(vehicle, setup.motorOrder, weights, zero) : undefined;
  const board = readBoard(files[0], files.slice(1), findHover) ?? stated;
  const { expectation, refusal } = expectationOf(vehicle, board);
  const differences = compareBoard(vehicle, expectation, board, setup ? setupFaults(vehicle, setup, board) : []);
  const problems = [
    ...(refusal ? [`This design has no ${TARGET_NAMES[board.target]} export. ${refusal}`] : []),
    ...board.problems,
  ];
  const notes = [
    ...board.assumptions.filter((text) => /absent|no mixer line|leaves out|placeholder/.test(text)),
    ...numberingHint(vehicle, board, differences),
  ];
  const wiring = wiringText(board.motors);
  if (wiring && !differences.some(({ code }) => code === 'board-output-order'))
    notes.push(`Wiring, which only a motor test can confirm: ${wiring}.`);

  const has = (severity: Severity): boolean => differences.some((difference) => difference.severity === severity);
  const verdict = has('danger') ? 'unsafe' : has('caution') || problems.length > 0 ? 'differs' : 'matches';
  const summary = checkSummary(differences, problems.length);
  return { format: board.format, verdict, summary, differences, problems, notes };
}

function expectationOf(vehicle: Vehicle, { target }: Board): { expectation: Expectation; refusal?: string } {
  let refusal: string | undefined;
  try {
    const written = WRITERS[target](vehicle);
    const board = target === 'matrices' ? null : readBack(written);
    if (board?.motors.length === vehicle.rotors.length)
      return { expectation: { board, motorOrder: written.motorOrder } };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    refusal = error.message;
  }
  const motors = vehicle.rotors.map(({ position_B, axis_B, spin, maxThrust, minThrust, torqueRatio }, index) => ({
    number: index + 1,
    position: position_B,
    axis: axis_B,
    spin,
    maxThrust,
    torqueRatio,
    reverseThrustRatio: -minThrust / maxThrust,
    servo: vehicle.design.rotors[index].servo,
  }));
  const board: Board = { target, format: 'design', motors, toScale: true, assumptions: [], problems: [] };
  return { expectation: { board, motorOrder: range(motors.length) }, refusal };
}

/** A board with another sound numbering is right for a vehicle wired to that numbering, which only the user knows. */
function numberingHint(vehicle: Vehicle, board: Board, differences: readonly Difference[]): string[] {
  const { target } = board;
  const misnumbered = (list: readonly Difference[]): boolean => list.some(({ kind }) => kind === 'order');
  if (!isFirmware(target) || !misnumbered(differences)) return [];
  for (const [numbering, name] of [
    ['design', "the design's own numbers"],
    ['firmware', `${TARGET_NAMES[target]}'s usual numbers`],
  ]) {
    const other = { ...vehicle, design: withExportOptions(vehicle.design, target, { numbering }) };
    if (misnumbered(compareBoard(other, expectationOf(other, board).expectation, board))) continue;
    return [
      `The board uses ${name}. If the vehicle is wired for those, choose them under "Motor numbers" (numbering=${numbering}) and check again.`,
    ];
  }
  return [];
}
