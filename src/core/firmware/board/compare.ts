import { cheapestAssignment } from '../../math/assignment.ts';
import { degrees, range, sum } from '../../math/scalar.ts';
import { dot, length, scale, subtract, type Vec3 } from '../../math/vec3.ts';
import { UPRIGHT } from '../../structure/coaxial.ts';
import type { Vehicle } from '../../vehicle/vehicle.ts';
import { countOf } from '../../common/words.ts';
import { SPIN_NAMES, type Board, type BoardMotor } from './board.ts';
import { positionsToScale } from './check-sheet.ts';
import { placeName, placesOf, placesOfPositions } from '../layout.ts';
import {
  describeCoupling,
  MIXER_AXES,
  NEGLIGIBLE_COUPLING,
  scaleColumns,
  worstCoupling,
  type MixerRow,
} from '../mixer.ts';

export interface Difference {
  kind: 'count' | 'order' | 'spin' | 'position' | 'axis' | 'thrust' | 'test-order' | 'actuator';
  /** The board's motor number; null when the difference is the whole frame's, or the board lacks the motor. */
  motor: number | null;
  /** The design's rotor number. */
  rotor: number | null;
  /** `danger`: the vehicle will flip or spin. `caution`: it flies worse than it could. */
  severity: 'danger' | 'caution' | 'note';
  message: string;
}

/** What the board should hold: an export of the design read back, or the design itself where it has no export. */
export interface Expectation {
  board: Board;
  motorOrder: readonly number[];
}

/** A motor of the board, and the one that the export has in its place. */
interface Match {
  actual: BoardMotor;
  expected: BoardMotor;
  /** Index of the design's rotor. */
  rotor: number;
}

type Finding = Pick<Difference, 'kind' | 'severity' | 'message'>;

/** Every difference in order, spin and position between a board and the design, the dangerous ones first. */
export function compareBoard(vehicle: Vehicle, expectation: Expectation, board: Board): Difference[] {
  const count = expectation.board.motors.length;
  if (board.motors.length !== count) {
    const message = `The board has ${countOf(board.motors.length, 'motor')} and the design has ${count}.`;
    return [{ kind: 'count', motor: null, rotor: null, severity: 'danger', message }];
  }
  const matches = matchByPlace(vehicle, expectation, board);
  const places = placesOf(vehicle.rotors);
  const geometry =
    board.toScale && expectation.board.toScale ? geometryFindings(matches) : factorFindings(vehicle, matches);
  const differences = matches.flatMap((match, index): Difference[] => {
    const { actual, rotor } = match;
    const name = `The ${placeName(places[rotor])} motor (rotor ${rotor + 1})`;
    return [...identityFindings(vehicle, match), ...geometry.each[index]].map((finding) => ({
      ...finding,
      motor: actual.number,
      rotor: rotor + 1,
      message: `${name} ${finding.message}.`,
    }));
  });
  differences.push(...geometry.whole.map((finding) => ({ ...finding, motor: null, rotor: null })));
  const rank = (difference: Difference): number => ['danger', 'caution', 'note'].indexOf(difference.severity);
  return differences.sort((a, b) => rank(a) - rank(b));
}

/** Frames are laid over each other at one size, since a nominal size says nothing about which motor is which. */
function matchByPlace(vehicle: Vehicle, { board: expected, motorOrder }: Expectation, board: Board): Match[] {
  const reference = vehicle.rotors.map(({ position_B }) => position_B);
  const shapeOf = (positions: readonly Vec3[]): Vec3[] => {
    const places = placesOfPositions(positions);
    const size = Math.max(...places.map(({ x, y }) => Math.hypot(x, y))) || 1;
    return places.map(({ x, y }, index) => [x / size, y / size, board.toScale ? positions[index][2] / size : 0]);
  };
  const actualShape = shapeOf(positionsToScale(board, reference));
  const assign = (shape: readonly Vec3[]): ReturnType<typeof cheapestAssignment> =>
    cheapestAssignment(
      board.motors.map((actual, row) =>
        expected.motors.map(
          // Of two motors in one place, the one with the same number is meant; failing that, the one with the same spin.
          (motor, column) =>
            length(subtract(actualShape[row], shape[column])) ** 2 +
            (motor.number === actual.number ? 0 : 1e-3) +
            (motor.spin === actual.spin ? 0 : 1e-4),
        ),
      ),
    );
  // The places that a mixer suggests may be far from the true ones, and the board may hold either.
  const [{ columns }] = [positionsToScale(expected, reference), motorOrder.map((rotor) => reference[rotor])]
    .map((positions) => assign(shapeOf(positions)))
    .sort((a, b) => a.total - b.total);
  return columns.map((expectedIndex, actualIndex) => ({
    actual: board.motors[actualIndex],
    expected: expected.motors[expectedIndex],
    rotor: motorOrder[expectedIndex],
  }));
}

function identityFindings({ rotors }: Vehicle, { actual, expected, rotor }: Match): Finding[] {
  const findings: Finding[] = [];
  if (actual.number !== expected.number) {
    const message = `is motor ${actual.number} on the board and motor ${expected.number} in this design's export`;
    findings.push({ kind: 'order', severity: 'danger', message });
  } else if (
    actual.testOrder !== undefined &&
    expected.testOrder !== undefined &&
    actual.testOrder !== expected.testOrder
  ) {
    const message = `has turn ${actual.testOrder} of the motor test on the board and turn ${expected.testOrder} in the export`;
    findings.push({ kind: 'test-order', severity: 'caution', message });
  }
  const { spin } = rotors[rotor];
  if (expected.spin !== null && actual.spin === null) {
    findings.push({
      kind: 'spin',
      severity: 'caution',
      message: `turns ${SPIN_NAMES[spin]} in the design, and the file does not say`,
    });
  } else if (expected.spin !== null && actual.spin !== null && actual.spin !== expected.spin) {
    const message =
      actual.spin === spin
        ? 'has a yaw weight of the opposite sign to the one that its cant needs'
        : `turns ${SPIN_NAMES[actual.spin]} on the board and ${SPIN_NAMES[spin]} in the design`;
    findings.push({ kind: 'spin', severity: 'danger', message });
  }
  const traits = [
    ['is reversible', (motor: BoardMotor): boolean => (motor.reverseThrustRatio ?? 0) > 0],
    ['is on a servo', (motor: BoardMotor): boolean => motor.servo !== undefined],
  ] as const;
  for (const [trait, holds] of traits) {
    if (holds(actual) === holds(expected)) continue;
    const message = `${trait} ${holds(actual) ? 'on the board but not in the design' : 'in the design but not on the board'}`;
    findings.push({ kind: 'actuator', severity: 'danger', message });
  }
  return findings;
}

interface Findings {
  each: Finding[][];
  whole: Finding[];
}

const millimetres = (position: Vec3): string =>
  `(${position.map((value) => Math.round(1000 * value) + 0).join(', ')}) mm`;

/** For a file in metres. */
function geometryFindings(matches: readonly Match[]): Findings {
  const armOf = (side: 'actual' | 'expected'): number =>
    sum(matches.map((match) => length(match[side].position))) / matches.length;
  const tolerance = Math.max(1e-3, 0.005 * armOf('expected'));
  const ratio = armOf('actual') / armOf('expected');
  const apart = ({ actual, expected }: Match, factor: number): number =>
    length(subtract(scale(actual.position, 1 / factor), expected.position));
  const onlyScaled = matches.every((match) => apart(match, ratio) < tolerance);
  const totalOf = (side: 'actual' | 'expected', pick: (motor: BoardMotor) => number): number =>
    sum(matches.map((match) => pick(match[side]))) || 1;
  const figures = [
    ['thrust', (motor: BoardMotor): number => motor.maxThrust ?? 1],
    ['torque ratio', (motor: BoardMotor): number => motor.torqueRatio ?? 1],
  ] as const;

  const each = matches.map((match) => {
    const { actual, expected } = match;
    const findings: Finding[] = [];
    if (apart(match, 1) > tolerance) {
      const severity = onlyScaled ? 'note' : apart(match, ratio) > 0.5 * armOf('expected') ? 'danger' : 'caution';
      const message = `is at ${millimetres(actual.position)} on the board and ${millimetres(expected.position)} in the design`;
      findings.push({ kind: 'position', severity, message });
    }
    const angle = degrees(Math.acos(Math.max(-1, Math.min(1, dot(actual.axis ?? UPRIGHT, expected.axis ?? UPRIGHT)))));
    if (angle > 0.5) {
      const message = `points ${angle.toFixed(1)}° away on the board from where it points in the design`;
      findings.push({ kind: 'axis', severity: angle > 10 ? 'danger' : 'caution', message });
    }
    // A factor common to all the motors cancels in the firmware's normalisation.
    for (const [name, pick] of figures) {
      const share = pick(actual) / totalOf('actual', pick) / (pick(expected) / totalOf('expected', pick));
      if (!(Math.abs(share - 1) > 0.02) || !Number.isFinite(share)) continue;
      const message = `has ${(100 * share).toFixed(0)} % of its ${name} in the design, measured against the other motors`;
      findings.push({ kind: 'thrust', severity: 'caution', message });
    }
    return findings;
  });
  const scaled = onlyScaled && each.flat().some(({ kind }) => kind === 'position');
  const message = `The board's frame is the design's at ${ratio.toFixed(2)} times the size. That changes nothing in a normalised mixer.`;
  return { each, whole: scaled ? [{ kind: 'position', severity: 'note', message }] : [] };
}

/** For a mixer, whose weights stand for the positions. The size of a whole column is gain, and is not compared. */
function factorFindings({ rotors }: Vehicle, matches: readonly Match[]): Findings {
  const rowsOf = (side: 'actual' | 'expected'): MixerRow[] | null => {
    const rows = matches.flatMap((match) => (match[side].factors ? [match[side].factors] : []));
    return rows.length === matches.length ? scaleColumns(rows, [1, 1, 1, 1]) : null;
  };
  const [actual, expected] = [rowsOf('actual'), rowsOf('expected')];
  const each = matches.map((_, index) =>
    range(actual && expected ? 4 : 0).flatMap((axis): Finding[] => {
      const [has, needs] = [actual?.[index][axis] ?? 0, expected?.[index][axis] ?? 0];
      // A yaw weight of the wrong sign is already listed, as a spin.
      if (Math.abs(has - needs) < 0.02 || (axis === 3 && has * needs < 0)) return [];
      const percent = (weight: number): string => `${Math.abs(100 * weight).toFixed(0)} %`;
      const message =
        has * needs < 0
          ? `has a ${MIXER_AXES[axis]} weight of the wrong sign`
          : `has ${percent(has)} of the greatest ${MIXER_AXES[axis]} weight, where its position calls for ${percent(needs)}`;
      return [{ kind: 'position', severity: has * needs < -0.04 ? 'danger' : 'caution', message }];
    }),
  );
  if (!actual || !each.some((findings) => findings.length > 0)) return { each, whole: [] };
  const axes = rotors.some(({ servo }) => servo) ? 3 : 4;
  const coupling = worstCoupling(
    matches.map(({ rotor }) => rotors[rotor]),
    actual,
    axes,
  );
  const message = coupling.signsHold
    ? `On this frame the board's mixer leaves ${describeCoupling(coupling)}.`
    : "On this frame the board's mixer moves an axis the wrong way.";
  const severity = !coupling.signsHold ? 'danger' : coupling.share < NEGLIGIBLE_COUPLING ? 'note' : 'caution';
  return { each, whole: [{ kind: 'position', severity, message }] };
}
