import { z } from 'zod';
import { between, InputError, positive } from '../../common/index.ts';
import { radians } from '../../math/index.ts';
import { LEAST_ROTORS, MOST_ROTORS } from '../schema.ts';
import { fitDistances, type DistanceFit, type Point } from './distance-fit.ts';

const tape = positive(20);
const motorNumber = z.int().min(1).max(MOST_ROTORS);
const offset = between(-20, 20);

/**
 * Where the vehicle balances: from the middle of the frame, behind the line through the front motors (or behind the
 * nose motor), or by its distances to two or more motors.
 */
const balanceSchema = z.discriminatedUnion('from', [
  z.strictObject({ from: z.literal('middle'), forwardM: offset, rightM: offset.default(0) }),
  z.strictObject({ from: z.literal('front'), behindM: offset, rightM: offset.default(0) }),
  z.strictObject({
    from: z.literal('motors'),
    distances: z
      .array(z.strictObject({ motor: motorNumber, lengthM: tape }))
      .min(2)
      .max(MOST_ROTORS),
  }),
]);

const common = {
  balance: balanceSchema.optional(),
  /** Of motor 1, seen from above. Its neighbours turn the other way. Absent, a design keeps its own spins. */
  firstSpin: z.enum(['cw', 'ccw']).optional(),
  /** A second rotor under each, turning the other way. */
  coaxial: z.boolean().default(false),
};

/** A frame as it is measured on the bench. Motors are numbered clockwise seen from above, from the nose or just right of it. */
export const measurementSchema = z.discriminatedUnion('method', [
  z.strictObject({
    method: z.literal('arms'),
    /** From the hub to each motor's shaft; the angle runs clockwise from the nose. */
    arms: z
      .array(z.strictObject({ lengthM: tape, angleDeg: between(-360, 360) }))
      .min(LEAST_ROTORS)
      .max(MOST_ROTORS),
    ...common,
  }),
  z.strictObject({
    method: z.literal('distances'),
    motors: z.int().min(LEAST_ROTORS).max(MOST_ROTORS),
    /** From shaft to shaft. */
    distances: z.array(z.strictObject({ between: z.tuple([motorNumber, motorNumber]), lengthM: tape })).max(200),
    /** Between the last motor and motor 1, as on an X, or on motor 1, as on a plus. */
    nose: z.enum(['between', 'motor']).default('between'),
    /** Whether the left side mirrors the right. */
    symmetric: z.boolean().default(false),
    /** How far a careful reading may be out. */
    toleranceM: between(1e-5, 1).default(0.002),
    ...common,
  }),
]);

export type Measurement = z.output<typeof measurementSchema>;
export type MeasurementInput = z.input<typeof measurementSchema>;

export interface MeasuredFrame {
  /** Body axes about the middle of the frame, in the order of the motors' numbers. */
  motors: Point[];
  /** Null when it was not measured. */
  balance: Point | null;
  /** Null for arms, which cannot disagree. */
  fit: Omit<DistanceFit, 'points' | 'warnings'> | null;
  warnings: DistanceFit['warnings'];
}

/** Throws an `InputError` that says what more to measure, where the measurements do not fix a frame. */
export function solveFrame(measurement: Measurement): MeasuredFrame {
  const count = measurement.method === 'arms' ? measurement.arms.length : measurement.motors;
  if (measurement.coaxial && 2 * count > MOST_ROTORS) {
    throw new InputError(`${count} coaxial pairs make ${2 * count} rotors, and a design has at most ${MOST_ROTORS}`);
  }
  const { points, warnings, ...fit } =
    measurement.method === 'distances'
      ? fitDistances(measurement)
      : { points: measurement.arms.map(armTip), warnings: [] as DistanceFit['warnings'] };
  const onNose = measurement.method === 'distances' && measurement.nose === 'motor';
  const balance = balancePoint(measurement, points, onNose, warnings);
  points.forEach((point, first) => {
    const twin = points.findIndex((other, second) => second > first && distance(point, other) < 1e-3);
    if (twin >= 0)
      throw new InputError(
        `motors ${first + 1} and ${twin + 1} come out in one place; for pairs, give each arm once and choose coaxial`,
      );
  });
  if (balance && !surrounds(points, balance))
    warnings.push({ code: 'balance-outside', severity: 'danger', figures: {} });
  return { motors: points, balance, fit: 'readings' in fit ? fit : null, warnings };
}

const distance = (a: Point, b: Point): number => Math.hypot(a[0] - b[0], a[1] - b[1]);

const armTip = ({ lengthM, angleDeg }: { lengthM: number; angleDeg: number }): Point => [
  lengthM * Math.cos(radians(angleDeg)),
  lengthM * Math.sin(radians(angleDeg)),
];

/** Whether no gap between the bearings of the points, seen from `inner`, reaches half a turn. */
function surrounds(points: readonly Point[], inner: Point): boolean {
  const bearings = points.map(([x, y]) => Math.atan2(y - inner[1], x - inner[0])).sort((a, b) => a - b);
  return bearings.every((bearing, index) => (bearings[index + 1] ?? bearings[0] + 2 * Math.PI) - bearing < Math.PI);
}

function balancePoint(
  measurement: Measurement,
  points: readonly Point[],
  onNose: boolean,
  warnings: DistanceFit['warnings'],
): Point | null {
  const { balance } = measurement;
  if (!balance) return null;
  if (balance.from === 'middle') return [balance.forwardM, balance.rightM];
  if (balance.from === 'front') {
    const frontmost = Math.max(...points.map(([x]) => x));
    const [x, y] =
      measurement.method === 'arms'
        ? [frontmost, 0]
        : onNose
          ? points[0]
          : [points[0][0], (points[0][1] + points[points.length - 1][1]) / 2];
    return [x - balance.behindM, y + balance.rightM];
  }
  const unknown = balance.distances.find(({ motor }) => motor > points.length);
  if (unknown)
    throw new InputError(
      `the balance point is measured from motor ${unknown.motor}, and the frame has ${points.length}`,
    );
  const circles = balance.distances.map(({ motor, lengthM }) => ({ centre: points[motor - 1], radius: lengthM }));
  const misfit = (point: Point): number =>
    Math.max(...circles.map(({ centre, radius }) => Math.abs(distance(point, centre) - radius)));
  const tolerance = measurement.method === 'distances' ? measurement.toleranceM : 0.002;
  const candidates = circles.flatMap((a, index) => circles.slice(index + 1).flatMap((b) => crossings(a, b)));
  if (candidates.length === 0) throw new InputError('measure the balance point from at least two different motors');
  const least = Math.min(...candidates.map(misfit));
  const close = candidates.filter((point) => misfit(point) <= least + tolerance / 2);
  const inside = close.filter((point) => surrounds(points, point));
  const [best, ...others] = (inside.length > 0 ? inside : close).sort((a, b) => misfit(a) - misfit(b));
  if (others.some((other) => distance(other, best) > 5 * tolerance)) {
    throw new InputError(
      'two places on the frame are at those distances from those motors; measure the balance point from one more motor',
    );
  }
  if (least > 2 * tolerance) warnings.push({ code: 'balance-disagrees', severity: 'caution', figures: { byM: least } });
  return best;
}

interface Circle {
  centre: Point;
  radius: number;
}

/** Where two circles cross, or come nearest to it. */
function crossings(a: Circle, b: Circle): Point[] {
  const apart = distance(a.centre, b.centre);
  if (apart === 0) return [];
  const [x, y] = [0, 1].map((axis) => (b.centre[axis] - a.centre[axis]) / apart);
  const along = (apart ** 2 + a.radius ** 2 - b.radius ** 2) / (2 * apart);
  const across = Math.sqrt(Math.max(0, a.radius ** 2 - along ** 2));
  return [across, -across].map((side) => [a.centre[0] + along * x - side * y, a.centre[1] + along * y + side * x]);
}
