import { Matrix, SingularValueDecomposition, solve } from 'ml-matrix';
import { InputError, listOf, type WarningOf } from '../../common/index.ts';
import { range, sum } from '../../math/index.ts';

/** Forward and to the right [m]. */
export type Point = [x: number, y: number];
/** Motor numbers, from 1. */
export type MotorPair = [number, number];

export interface TapeDistance {
  between: MotorPair;
  lengthM: number;
}

/** Motors are numbered clockwise seen from above, which settles the mirror image that distances leave open. */
export interface Survey {
  motors: number;
  nose: 'between' | 'motor';
  symmetric: boolean;
}

export interface DistanceFit {
  points: Point[];
  /** Each reading, with the distance in the fitted frame and whether it is among those that may be wrong. */
  readings: (TapeDistance & { fittedM: number; suspect: boolean })[];
  /** How many more readings there are than the frame needs. Without one, no mistake can show. */
  spare: number;
  agree: boolean;
  warnings: WarningOf<MeasuringFigures>[];
}

export interface MeasuringFigures {
  /** Any one of the suspects may be wrong; `impliedM` is what the others make of it. */
  'distances-disagree': Survey & { spare: number; suspects: (TapeDistance & { impliedM: number })[] };
  'distances-unchecked': object;
  'not-clockwise': object;
  'balance-outside': object;
  'balance-disagrees': { byM: number };
}

const QUAD_PLACES = {
  between: ['front right', 'rear right', 'rear left', 'front left'],
  motor: ['front', 'right', 'rear', 'left'],
};

/** On a quad, places: each firmware numbers its motors differently. */
export const motorName = (motor: number, { motors, nose }: Pick<Survey, 'motors' | 'nose'>): string =>
  (motors === 4 && QUAD_PLACES[nose][motor - 1]) || `motor ${motor}`;
export const pairName = (pair: MotorPair, survey: Survey): string =>
  pair.map((motor) => motorName(motor, survey)).join(' to ');
const mirrorOf = (motor: number, { motors, nose }: Survey): number =>
  nose === 'between' ? motors - 1 - motor : (motors - motor) % motors;

/**
 * A basis of the coordinates [x₁, y₁, x₂, ...] that leave the middle at the origin, the nose forward and, if asked
 * for, the sides mirrored. The fit moves within it, so it has no idle freedom and holds the symmetry exactly.
 */
function freedoms(survey: Survey): Matrix {
  const { motors } = survey;
  const rule = (...terms: [index: number, weight: number][]): number[] =>
    range(2 * motors).map((index) => sum(terms.filter(([at]) => at === index).map(([, weight]) => weight)));
  const rules = [
    range(2 * motors).map((index) => index % 2),
    range(2 * motors).map((index) => 1 - (index % 2)),
    survey.nose === 'between' ? rule([0, 1], [2 * motors - 2, -1]) : rule([1, 1]),
    ...range(survey.symmetric ? motors : 0).flatMap((motor) => {
      const mirror = mirrorOf(motor, survey);
      return [rule([2 * motor, 1], [2 * mirror, -1]), rule([2 * motor + 1, 1], [2 * mirror + 1, 1])];
    }),
  ];
  const constraints = new Matrix(rules);
  const { diagonal, rightSingularVectors } = new SingularValueDecomposition(constraints.transpose().mmul(constraints));
  return rightSingularVectors.subMatrixColumn(range(2 * motors).filter((index) => diagonal[index] < 1e-9));
}

/** The regular frame with its motors clockwise. `wobble` makes it irregular, so that no rank depends on a coincidence. */
function startingFrame({ motors, nose }: Survey, radius: number, wobble = 0): number[] {
  return range(motors).flatMap((motor) => {
    const angle = (2 * Math.PI * (motor + (nose === 'between' ? 0.5 : 0))) / motors;
    return [
      radius * (Math.cos(angle) + wobble * Math.sin(7 * motor + 1)),
      radius * (Math.sin(angle) + wobble * Math.cos(5 * motor + 2)),
    ];
  });
}

const project = (basis: Matrix, coordinates: number[]): number[] =>
  basis.mmul(basis.transpose().mmul(Matrix.columnVector(coordinates))).getColumn(0);

function lengthOf(coordinates: readonly number[], [a, b]: MotorPair): number {
  return Math.hypot(coordinates[2 * a - 2] - coordinates[2 * b - 2], coordinates[2 * a - 1] - coordinates[2 * b - 1]);
}

/** How each distance changes with each freedom. */
function slopes(basis: Matrix, coordinates: readonly number[], pairs: readonly MotorPair[]): Matrix {
  const rows = pairs.map((pair) => {
    const row = coordinates.map(() => 0);
    for (const axis of [0, 1]) {
      const [from, to] = pair.map((motor) => 2 * motor - 2 + axis);
      row[from] = (coordinates[from] - coordinates[to]) / (lengthOf(coordinates, pair) || 1);
      row[to] = -row[from];
    }
    return row;
  });
  return new Matrix(rows).mmul(basis);
}

function rankOf(basis: Matrix, survey: Survey, pairs: readonly MotorPair[]): number {
  if (pairs.length === 0) return 0;
  const matrix = slopes(basis, project(basis, startingFrame(survey, 1, 0.1)), pairs);
  return new SingularValueDecomposition(matrix, { autoTranspose: true }).diagonal.filter((value) => value > 1e-7)
    .length;
}

/** Neighbours first, then across the frame, and of each mirrored pair the one on the right. */
function allPairs(survey: Survey): MotorPair[] {
  const { motors } = survey;
  const steps = [1, ...range(Math.floor(motors / 2) - 1).map((index) => Math.floor(motors / 2) - index)];
  const key = (pair: number[]): string => pair.toSorted((a, b) => a - b).join();
  const seen = new Set<string>();
  return steps
    .flatMap((step) => range(motors).map((motor): MotorPair => [motor, (motor + step) % motors]))
    .filter((pair) => {
      if (seen.has(key(pair))) return false;
      seen.add(key(pair));
      if (survey.symmetric) seen.add(key(pair.map((motor) => mirrorOf(motor, survey))));
      return true;
    })
    .map(([a, b]) => [Math.min(a, b) + 1, Math.max(a, b) + 1]);
}

/** The further distances that would fix the frame. */
function missingPairs(basis: Matrix, survey: Survey, given: readonly MotorPair[]): MotorPair[] {
  const missing: MotorPair[] = [];
  let rank = rankOf(basis, survey, given);
  for (const pair of allPairs(survey)) {
    if (rank === basis.columns) break;
    if (rankOf(basis, survey, [...given, ...missing, pair]) === rank) continue;
    missing.push(pair);
    rank++;
  }
  return missing;
}

/** The distances to ask for: those that fix the frame, and up to three more that check it. */
export function pairsToMeasure(survey: Survey): { between: MotorPair; needed: boolean }[] {
  const needed = missingPairs(freedoms(survey), survey, []);
  const checks = allPairs(survey).filter((pair) => !needed.some((other) => other.join() === pair.join()));
  return [
    ...needed.map((between) => ({ between, needed: true })),
    ...checks.slice(0, 3).map((between) => ({ between, needed: false })),
  ];
}

/** Least squares by Levenberg and Marquardt's method, from the regular frame. */
function leastSquares(basis: Matrix, survey: Survey, readings: readonly TapeDistance[]): number[] {
  const pairs = readings.map(({ between }) => between);
  const errors = (coordinates: readonly number[]): number[] =>
    readings.map(({ between, lengthM }) => lengthM - lengthOf(coordinates, between));
  const unitFrame = startingFrame(survey, 1);
  const radius = sum(readings.map(({ lengthM }) => lengthM)) / sum(pairs.map((pair) => lengthOf(unitFrame, pair)));
  let coordinates = project(basis, startingFrame(survey, radius, 0.01));
  let damping = 0.1;
  for (let step = 0; step < 200 && damping < 1e6; step++) {
    const jacobian = slopes(basis, coordinates, pairs);
    const normal = jacobian.transpose().mmul(jacobian).add(Matrix.eye(basis.columns).mul(damping));
    const move = basis
      .mmul(solve(normal, jacobian.transpose().mmul(Matrix.columnVector(errors(coordinates)))))
      .getColumn(0);
    const next = coordinates.map((value, index) => value + move[index]);
    const better = Math.hypot(...errors(next)) < Math.hypot(...errors(coordinates));
    if (better) coordinates = next;
    damping = better ? Math.max(1e-9, damping / 3) : damping * 4;
    if (Math.hypot(...move) < 1e-10 * radius) break;
  }
  return coordinates;
}

/** The flat frame that best fits tape-measure distances. Throws an `InputError` that names what is still to measure. */
export function fitDistances(survey: Survey & { distances: readonly TapeDistance[]; toleranceM: number }): DistanceFit {
  const { distances, motors, toleranceM } = survey;
  for (const { between } of distances) {
    if (between[0] === between[1]) throw new InputError(`the distance ${between.join('-')} joins a motor to itself`);
    if (Math.max(...between) > motors)
      throw new InputError(`the distance ${between.join('-')} names a motor past the frame's ${motors}`);
  }
  const basis = freedoms(survey);
  const pairs = distances.map(({ between }) => between);
  const missing = missingPairs(basis, survey, pairs);
  if (missing.length > 0) {
    const shortcut = survey.symmetric ? '' : ', or say that the frame is symmetric';
    throw new InputError(
      `these distances leave the frame free to fold; also measure ${listOf(missing.map((pair) => pairName(pair, survey)))}${shortcut}`,
    );
  }

  const coordinates = leastSquares(basis, survey, distances);
  const errors = distances.map(({ between, lengthM }) => lengthM - lengthOf(coordinates, between));
  // The fit spreads one wrong reading over the others. Dividing by the share of it that stays visible undoes that.
  const { leftSingularVectors, diagonal } = new SingularValueDecomposition(slopes(basis, coordinates, pairs));
  const visible = distances.map(
    (_, index) =>
      1 -
      sum(
        leftSingularVectors
          .getRow(index)
          .filter((_, column) => diagonal[column] > 1e-3)
          .map((entry) => entry ** 2),
      ),
  );
  const scores = errors.map((error, index) => Math.abs(error) / Math.sqrt(Math.max(visible[index], 1e-3)));
  const worst = Math.max(...scores);
  const agree = worst <= toleranceM;
  const readings = distances.map((reading, index) => ({
    ...reading,
    fittedM: reading.lengthM - errors[index],
    suspect: !agree && scores[index] > 0.97 * worst,
  }));
  const points = range(motors).map((motor): Point => [coordinates[2 * motor], coordinates[2 * motor + 1]]);
  const spare = distances.length - basis.columns;

  const warnings: DistanceFit['warnings'] = [];
  if (!agree) {
    const suspects = readings.flatMap(({ between, lengthM, suspect }, index) =>
      suspect ? { between, lengthM, impliedM: lengthM - errors[index] / Math.max(visible[index], 1e-3) } : [],
    );
    warnings.push({
      code: 'distances-disagree',
      // Past a twentieth of the frame's size it is no slip of the tape, and the fitted frame means nothing.
      severity: worst > 0.05 * Math.max(...distances.map(({ lengthM }) => lengthM)) ? 'danger' : 'caution',
      figures: { motors, nose: survey.nose, symmetric: survey.symmetric, spare, suspects },
    });
  } else if (spare === 0 && motors > 3) warnings.push({ code: 'distances-unchecked', severity: 'note', figures: {} });
  if (!runsClockwise(points)) warnings.push({ code: 'not-clockwise', severity: 'danger', figures: {} });
  return { points, readings, spare, agree, warnings };
}

const runsClockwise = (points: readonly Point[]): boolean =>
  points.every(([x, y], index) => {
    const [nextX, nextY] = points[(index + 1) % points.length];
    return x * nextY - y * nextX > 0;
  });
