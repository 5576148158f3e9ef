import { cheapestAssignment, degrees, radians, range, sum, wrapAngle, type Vec3 } from '../math/index.ts';
import type { Rotor } from '../vehicle/index.ts';

export type Spin = Rotor['spin'];
export type Layer = 'top' | 'bottom' | null;

/** A motor's place in a firmware's own layout: x forward and y right, of no particular size. */
export interface Place {
  x: number;
  y: number;
  layer: Layer;
}

/** `count` evenly spaced places, clockwise from `firstDeg` right of the nose. */
export const ring = (count: number, firstDeg: number): Place[] =>
  range(count).map((index) => {
    const angle = radians(firstDeg + (360 * index) / count);
    return { x: Number(Math.cos(angle).toFixed(12)) + 0, y: Number(Math.sin(angle).toFixed(12)) + 0, layer: null };
  });

/** Each place twice, the top rotor first. */
export const stacked = (places: readonly Place[]): Place[] =>
  places.flatMap((place): Place[] => [
    { ...place, layer: 'top' },
    { ...place, layer: 'bottom' },
  ]);

/** The places of motors that a file describes. One within a tenth of an arm of another, seen from above, is its twin. */
export function placesOfPositions(positions: readonly Vec3[]): Place[] {
  const reach = 0.1 * Math.max(...positions.map(([x, y]) => Math.hypot(x, y)));
  return placesOf(
    positions.map((position_B, index) => {
      const twin = positions.findIndex(
        ([x, y], other) => other !== index && Math.hypot(x - position_B[0], y - position_B[1]) < reach,
      );
      return { position_B, coaxialWith: twin < 0 ? null : twin };
    }),
  );
}

/** The rotors' places about the middle of the frame, which is what a builder sees, wherever the balance point is. */
export function placesOf(rotors: readonly Pick<Rotor, 'position_B' | 'coaxialWith'>[]): Place[] {
  const [x, y] = [0, 1].map((axis) => sum(rotors.map((rotor) => rotor.position_B[axis])) / rotors.length);
  return rotors.map(({ position_B, coaxialWith }, index) => {
    if (coaxialWith === null) return { x: position_B[0] - x, y: position_B[1] - y, layer: null };
    const other = rotors[coaxialWith].position_B;
    const above = position_B[2] === other[2] ? index < coaxialWith : position_B[2] < other[2];
    return {
      x: (position_B[0] + other[0]) / 2 - x,
      y: (position_B[1] + other[1]) / 2 - y,
      layer: above ? 'top' : 'bottom',
    };
  });
}

/** Clockwise from the nose [rad], between -π and π. */
export const bearingOf = ({ x, y }: Pick<Place, 'x' | 'y'>): number => Math.atan2(y, x);

/** The same in whole degrees, from 0 to 359. */
export const bearingDegOf = (place: Place): number => (Math.round(degrees(bearingOf(place))) + 360) % 360;

/** A motor this little to the left of the nose still counts as the one at the nose [rad]. */
const NOSE_TOLERANCE = radians(5);

/** Each place's turn, from 1, in a walk that starts at or just right of the nose and runs clockwise, top first. */
export function clockwiseTurns(places: readonly Place[]): number[] {
  const key = places.map(
    (place) =>
      ((bearingOf(place) + NOSE_TOLERANCE + 2 * Math.PI) % (2 * Math.PI)) + (place.layer === 'bottom' ? 1e-6 : 0),
  );
  const walk = range(places.length).sort((a, b) => key[a] - key[b]);
  return places.map((_, index) => walk.indexOf(index) + 1);
}

export interface LayoutMatch {
  /** For each motor of the layout, the rotor that takes its place. */
  motorOrder: number[];
  /** Between a motor's bearing and its rotor's [rad]. */
  worstAngle: number;
  spinsMatch: boolean;
  layersMatch: boolean;
}

/** Gives each of a layout's motors the rotor nearest in bearing. Where a motor has a spin, that comes before its layer. */
export function matchLayout(
  rotors: readonly Rotor[],
  motors: readonly (Place & { spin?: Spin | null })[],
): LayoutMatch {
  const places = placesOf(rotors);
  const angle = (motor: number, rotor: number): number =>
    Math.abs(wrapAngle(bearingOf(motors[motor]) - bearingOf(places[rotor])));
  const spinFits = (motor: number, rotor: number): boolean =>
    (motors[motor].spin ?? rotors[rotor].spin) === rotors[rotor].spin;
  const layerFits = (motor: number, rotor: number): boolean => motors[motor].layer === places[rotor].layer;
  const { columns } = cheapestAssignment(
    motors.map((_, motor) =>
      rotors.map(
        (_, rotor) =>
          angle(motor, rotor) ** 2 + (spinFits(motor, rotor) ? 0 : 1e-3) + (layerFits(motor, rotor) ? 0 : 1e-4),
      ),
    ),
  );
  return {
    motorOrder: columns,
    worstAngle: Math.max(...columns.map((rotor, motor) => angle(motor, rotor))),
    spinsMatch: columns.every((rotor, motor) => spinFits(motor, rotor)),
    layersMatch: columns.every((rotor, motor) => layerFits(motor, rotor)),
  };
}

/** The numbering of the nearest of these layouts, or the design's own when none is alike. */
export function usualOrder(rotors: readonly Rotor[], layouts: readonly (readonly Place[])[]): number[] {
  const [nearest] = layouts
    .filter((layout) => layout.length === rotors.length)
    .map((layout) =>
      matchLayout(
        rotors,
        layout.map(({ x, y, layer }) => ({ x, y, layer })),
      ),
    )
    .filter((match) => match.layersMatch && match.worstAngle < radians(44))
    .sort((a, b) => a.worstAngle - b.worstAngle);
  return nearest?.motorOrder ?? range(rotors.length);
}

export const keepsOrder = (motorOrder: readonly number[]): boolean =>
  motorOrder.every((rotor, motor) => rotor === motor);

/** Turns a list in motor order into one in rotor order. */
export const inRotorOrder = <T>(byMotor: readonly T[], motorOrder: readonly number[]): T[] =>
  byMotor.map((_, rotor) => byMotor[motorOrder.indexOf(rotor)]);
