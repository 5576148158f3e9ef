import {
  cheapestAssignment,
  clamp,
  dot,
  length,
  radians,
  range,
  scale,
  subtract,
  sum,
  type Vec3,
} from '../../math/index.ts';
import { UPRIGHT } from '../../structure/index.ts';
import type { Rotor, Vehicle } from '../../vehicle/index.ts';
import type { Board, BoardMotor } from './board.ts';
import { outputOrderFaults, type BoardFault, type FaultFigures } from './faults.ts';
import { positionsToScale } from './check-sheet.ts';
import { placesOf, placesOfPositions, type Place, type Spin } from '../layout.ts';
import {
  MIXER_AXES,
  NEGLIGIBLE_COUPLING,
  scaleColumns,
  worstCoupling,
  type Coupling,
  type MixerRow,
} from '../mixer.ts';
import { gravestFirst, type WarningOf } from '../../common/index.ts';

/** Which motor is meant: its place on the frame, and the design's number for it. */
export interface AtRotor {
  place: Place;
  rotor: number;
}

/** `board` is what the board holds, and `design` what the design's export does. */
type Both<Value> = AtRotor & { board: Value; design: Value };

export interface DifferenceFigures extends FaultFigures {
  'board-motor-count': { board: number; design: number };
  'board-motor-number': Both<number>;
  'board-test-order': Both<number>;
  /** The two agree where it is the yaw weight of a canted rotor that has the wrong sign. */
  'board-spin': AtRotor & { board: Spin | null; design: Spin };
  'board-actuator': AtRotor & { trait: 'reversible' | 'servo'; onBoard: boolean };
  /** [m] */
  'board-position': Both<Vec3>;
  'board-axis': AtRotor & { angleRad: number };
  'board-strength': AtRotor & { figure: 'maxThrust' | 'torqueRatio'; share: number };
  'board-scaled': { ratio: number };
  /** As shares of the axis's greatest weight. */
  'board-weight': Both<number> & { axis: Coupling['demand'] };
  'board-coupling': { coupling: Coupling };
}

type Finding = WarningOf<DifferenceFigures>;

const KINDS = {
  'board-motor-count': 'count',
  'board-motor-number': 'order',
  'board-test-order': 'test-order',
  'board-spin': 'spin',
  'board-actuator': 'actuator',
  'board-position': 'position',
  'board-axis': 'axis',
  'board-strength': 'thrust',
  'board-scaled': 'position',
  'board-weight': 'position',
  'board-coupling': 'position',
  'board-no-output': 'output',
  'board-servo': 'actuator',
  'board-output-order': 'output',
  'board-floor': 'setting',
  'board-will-not-arm': 'setting',
  'board-stops-healthy-motor': 'setting',
  'board-setting': 'setting',
} as const;

/** A `danger` flips or spins the vehicle. With a `caution` it flies worse than it could. */
export type Difference = Finding & {
  kind: (typeof KINDS)[Finding['code']];
  /** The board's motor number and the design's rotor number; null when the difference is the whole frame's. */
  motor: number | null;
  rotor: number | null;
};

/** What the board should hold: an export of the design read back, or the design itself where it has no export. */
export interface Expectation {
  board: Board;
  motorOrder: readonly number[];
}

/** A motor of the board, and the one that the export has in its place. */
interface Match {
  actual: BoardMotor;
  expected: BoardMotor;
  /** The design's. */
  rotor: Rotor;
  at: AtRotor;
}

/** Every difference between a board and the design, the dangerous ones first. `faults` are those of its settings. */
export function compareBoard(
  vehicle: Vehicle,
  expectation: Expectation,
  board: Board,
  faults: readonly BoardFault[] = [],
): Difference[] {
  const listed = (finding: Finding, match?: Match): Difference => ({
    kind: KINDS[finding.code],
    ...finding,
    motor: match?.actual.number ?? null,
    rotor: match?.at.rotor ?? null,
  });
  const counts = { board: board.motors.length, design: expectation.board.motors.length };
  if (counts.board !== counts.design)
    return [listed({ code: 'board-motor-count', severity: 'danger', figures: counts })];
  const matches = matchByPlace(vehicle, expectation, board);
  const { each, whole } = (board.toScale && expectation.board.toScale ? geometryFindings : factorFindings)(matches);
  return gravestFirst([
    ...matches.flatMap((match, index) =>
      [...identityFindings(match), ...each[index]].map((finding) => listed(finding, match)),
    ),
    ...[...whole, ...(board.faults ?? []), ...faults, ...outputOrderFaults(board.motors)].map((finding) =>
      listed(finding),
    ),
  ]);
}

/** Frames are laid over each other at one size, since a nominal size says nothing about which motor is which. */
function matchByPlace(vehicle: Vehicle, { board: expected, motorOrder }: Expectation, board: Board): Match[] {
  const reference = vehicle.rotors.map(({ position_B }) => position_B);
  const outlineOf = (positions: readonly Vec3[]): Vec3[] => {
    const places = placesOfPositions(positions);
    const size = Math.max(...places.map(({ x, y }) => Math.hypot(x, y))) || 1;
    return places.map(({ x, y }, index) => [x / size, y / size, board.toScale ? positions[index][2] / size : 0]);
  };
  const actualOutline = outlineOf(positionsToScale(board, reference));
  const assign = (outline: readonly Vec3[]): ReturnType<typeof cheapestAssignment> =>
    cheapestAssignment(
      board.motors.map((actual, row) =>
        expected.motors.map(
          // Of two motors in one place, the one with the same number is meant; failing that, the one with the same spin.
          (motor, column) =>
            length(subtract(actualOutline[row], outline[column])) ** 2 +
            (motor.number === actual.number ? 0 : 1e-3) +
            (motor.spin === actual.spin ? 0 : 1e-4),
        ),
      ),
    );
  // The places that a mixer suggests may be far from the true ones, and the board may hold either.
  const [{ columns }] = [positionsToScale(expected, reference), motorOrder.map((rotor) => reference[rotor])]
    .map((positions) => assign(outlineOf(positions)))
    .sort((a, b) => a.total - b.total);
  const places = placesOf(vehicle.rotors);
  return columns.map((expectedIndex, actualIndex) => ({
    actual: board.motors[actualIndex],
    expected: expected.motors[expectedIndex],
    rotor: vehicle.rotors[motorOrder[expectedIndex]],
    at: { place: places[motorOrder[expectedIndex]], rotor: motorOrder[expectedIndex] + 1 },
  }));
}

function identityFindings({ actual, expected, rotor, at }: Match): Finding[] {
  const findings: Finding[] = [];
  if (actual.number !== expected.number) {
    const figures = { ...at, board: actual.number, design: expected.number };
    findings.push({ code: 'board-motor-number', severity: 'danger', figures });
  } else if (
    actual.testOrder !== undefined &&
    expected.testOrder !== undefined &&
    actual.testOrder !== expected.testOrder
  ) {
    const figures = { ...at, board: actual.testOrder, design: expected.testOrder };
    findings.push({ code: 'board-test-order', severity: 'caution', figures });
  }
  if (expected.spin !== null && actual.spin !== expected.spin) {
    const figures = { ...at, board: actual.spin, design: rotor.spin };
    findings.push({ code: 'board-spin', severity: actual.spin ? 'danger' : 'caution', figures });
  }
  for (const trait of ['reversible', 'servo'] as const) {
    const [onBoard, inDesign] = [actual, expected].map((motor) =>
      trait === 'servo' ? motor.servo !== undefined : (motor.reverseThrustRatio ?? 0) > 0,
    );
    if (onBoard !== inDesign)
      findings.push({ code: 'board-actuator', severity: 'danger', figures: { ...at, trait, onBoard } });
  }
  return findings;
}

interface Findings {
  each: Finding[][];
  whole: Finding[];
}

/** For a file in metres. */
function geometryFindings(matches: readonly Match[]): Findings {
  const armOf = (side: 'actual' | 'expected'): number =>
    sum(matches.map((match) => length(match[side].position))) / matches.length;
  const tolerance = Math.max(1e-3, 0.005 * armOf('expected'));
  const ratio = armOf('actual') / armOf('expected');
  const apart = ({ actual, expected }: Match, factor: number): number =>
    length(subtract(scale(actual.position, 1 / factor), expected.position));
  const onlyScaled = matches.every((match) => apart(match, ratio) < tolerance);
  const shareOf = (match: Match, side: 'actual' | 'expected', figure: 'maxThrust' | 'torqueRatio'): number =>
    (match[side][figure] ?? 1) / (sum(matches.map((other) => other[side][figure] ?? 1)) || 1);

  const each = matches.map((match) => {
    const { actual, expected, at } = match;
    const findings: Finding[] = [];
    if (apart(match, 1) > tolerance) {
      const severity = onlyScaled ? 'note' : apart(match, ratio) > 0.5 * armOf('expected') ? 'danger' : 'caution';
      findings.push({
        code: 'board-position',
        severity,
        figures: { ...at, board: actual.position, design: expected.position },
      });
    }
    const angleRad = Math.acos(clamp(dot(actual.axis ?? UPRIGHT, expected.axis ?? UPRIGHT), -1, 1));
    if (angleRad > radians(0.5)) {
      const severity = angleRad > radians(10) ? 'danger' : 'caution';
      findings.push({ code: 'board-axis', severity, figures: { ...at, angleRad } });
    }
    // A factor common to all the motors cancels in the firmware's normalisation.
    for (const figure of ['maxThrust', 'torqueRatio'] as const) {
      const share = shareOf(match, 'actual', figure) / shareOf(match, 'expected', figure);
      if (!(Math.abs(share - 1) > 0.02) || !Number.isFinite(share)) continue;
      findings.push({ code: 'board-strength', severity: 'caution', figures: { ...at, figure, share } });
    }
    return findings;
  });
  const scaled = onlyScaled && each.flat().some(({ code }) => code === 'board-position');
  return { each, whole: scaled ? [{ code: 'board-scaled', severity: 'note', figures: { ratio } }] : [] };
}

/** The loops' integrators take up less coupling than this. More tips the vehicle at take-off. */
const UPSETTING_COUPLING = 0.33;

/** For a mixer, whose weights stand for the positions. The size of a whole column is gain, and is not compared. */
function factorFindings(matches: readonly Match[]): Findings {
  const rowsOf = (side: 'actual' | 'expected'): MixerRow[] | null => {
    const rows = matches.flatMap((match) => (match[side].factors ? [match[side].factors] : []));
    return rows.length === matches.length ? scaleColumns(rows, [1, 1, 1, 1]) : null;
  };
  const [actual, expected] = [rowsOf('actual'), rowsOf('expected')];
  const each = matches.map(({ at }, index) =>
    range(actual && expected ? 4 : 0).flatMap((axis): Finding[] => {
      const [has, needs] = [actual?.[index][axis] ?? 0, expected?.[index][axis] ?? 0];
      // A yaw weight of the wrong sign is already listed, as a spin.
      if (Math.abs(has - needs) < 0.02 || (axis === 3 && has * needs < 0)) return [];
      const figures = { ...at, axis: MIXER_AXES[axis], board: has, design: needs };
      return [{ code: 'board-weight', severity: has * needs < -0.04 ? 'danger' : 'caution', figures }];
    }),
  );
  if (!actual || !each.some((findings) => findings.length > 0)) return { each, whole: [] };
  const rotors = matches.map(({ rotor }) => rotor);
  const coupling = worstCoupling(rotors, actual, rotors.some(({ servo }) => servo) ? 3 : 4);
  const severity =
    !coupling.signsHold || coupling.share > UPSETTING_COUPLING
      ? 'danger'
      : coupling.share < NEGLIGIBLE_COUPLING
        ? 'note'
        : 'caution';
  return { each, whole: [{ code: 'board-coupling', severity, figures: { coupling } }] };
}
