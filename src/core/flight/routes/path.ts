import { length, range, type Vec3 } from '../../math/index.ts';
import { splineAt, type Spline } from './spline.ts';

/** A stretch of the path that is one polynomial in time. Axes are north, east and up. */
export interface Piece {
  /** [s] */
  start: number;
  end: number;
  /** From 0. A hold belongs to the leg that ends at it, and one at the first waypoint to the first leg. */
  leg: number;
  /** Position, velocity and so on at `start`. */
  derivatives: Vec3[];
}

/** Pieces that follow each other without gaps. It is at rest at both ends. */
export type Path = Piece[];

export function piecesOf(spline: Spline, legAt: (time: number) => number): Piece[] {
  const { degree, knots } = spline;
  return knots.slice(degree, -degree - 1).map((start, span) => ({
    start,
    end: knots[degree + span + 1],
    leg: legAt(start),
    derivatives: range(degree + 1).map((order) => splineAt(spline, start, order)),
  }));
}

/** The piece that holds `time`; the first or last outside the path. */
export function pieceAt(path: Path, time: number): Piece {
  let low = 0;
  for (let high = path.length; high - low > 1;) {
    const middle = (low + high) >> 1;
    if (time < path[middle].start) high = middle;
    else low = middle;
  }
  return path[low];
}

/** One axis of the position (`order` 0), velocity (1) or acceleration (2), with `time` kept within the piece. */
export function pieceValue({ start, end, derivatives }: Piece, time: number, order: number, axis: number): number {
  const elapsed = Math.min(Math.max(time, start), end) - start;
  let value = 0;
  for (let term = derivatives.length - 1; term >= order; term--) {
    value = derivatives[term][axis] + (value * elapsed) / (term - order + 1);
  }
  return value;
}

export interface PathSample {
  time: number;
  leg: number;
  position: Vec3;
  velocity: Vec3;
  acceleration: Vec3;
}

export function sampleAt(piece: Piece, time: number): PathSample {
  const vector = (order: number): Vec3 => [
    pieceValue(piece, time, order, 0),
    pieceValue(piece, time, order, 1),
    pieceValue(piece, time, order, 2),
  ];
  return { time, leg: piece.leg, position: vector(0), velocity: vector(1), acceleration: vector(2) };
}

const SAMPLES_PER_PIECE = 8;

/** From start to end, and closest together where the path bends, since its pieces are shortest there. */
export function samplePath(path: Path): PathSample[] {
  const samples: PathSample[] = [];
  for (const piece of path) {
    // A piece of constant acceleration needs few, but one at its very end, since the acceleration then jumps.
    const isPlain = piece.derivatives.length === 3;
    const count = isPlain ? (length(piece.derivatives[2]) > 0 ? 2 : 1) : SAMPLES_PER_PIECE;
    const step = (piece.end - piece.start) / count;
    for (let index = 0; index < count; index++) samples.push(sampleAt(piece, piece.start + index * step));
    if (isPlain) samples.push(sampleAt(piece, piece.end));
  }
  const last = path[path.length - 1];
  samples.push({ ...sampleAt(last, last.end), acceleration: [0, 0, 0] });
  return samples;
}

export interface PathLimits {
  gravity: number;
  /** [rad] */
  tilt: number;
  /** As a share of the weight. */
  thrustBand: number;
  /** Horizontal and vertical [m/s]. They bind only where the planner chooses the times. */
  speed: number;
  climbSpeed: number;
}
