import { discRadii } from '../../src/core/vehicle/dimensions.ts';
import type { Vehicle } from '../../src/core/vehicle/vehicle.ts';
import type { Tone } from './colours.ts';

/** How one rotor stands out on the top view. */
export interface RotorMark {
  tone?: Tone;
  /** A word or two under its number, so that the tone is not alone. */
  text?: string;
  /** Crossed out. */
  failed?: boolean;
}

/** From the design's x (forward) and y (right) [m] to the drawing's pixels. */
export type Project = (x: number, y: number) => [number, number];

export interface Viewport {
  /** The design's x and y at the middle of the drawing [m]. */
  centre: [number, number];
  pixelsPerMetre: number;
}

/** Shows every disc and the centre of mass within `width` by `height` pixels. */
export function fitViewport(vehicle: Vehicle, width: number, height: number): Viewport {
  const radii = discRadii(vehicle);
  const extent = (axis: number): [number, number] => {
    const edges = vehicle.design.rotors.flatMap(({ positionM }, index) => [
      positionM[axis] - radii[index],
      positionM[axis] + radii[index],
    ]);
    return [Math.min(0, vehicle.centreOfMass[axis], ...edges), Math.max(0, vehicle.centreOfMass[axis], ...edges)];
  };
  const [[back, front], [left, right]] = [extent(0), extent(1)];
  return {
    centre: [(back + front) / 2, (left + right) / 2],
    pixelsPerMetre: Math.max(1e-6, Math.min(width / (right - left), height / (front - back))),
  };
}

/** An arc with an arrowhead about the origin, centred on the bearing `middle` [rad, clockwise from up]. */
export function spinArrow(radius: number, middle: number, clockwise: boolean): string {
  const turn = clockwise ? 1 : -1;
  const point = (bearing: number, distance = radius): string =>
    `${(distance * Math.sin(bearing)).toFixed(2)} ${(-distance * Math.cos(bearing)).toFixed(2)}`;
  const [tail, tip] = [middle - 0.6 * turn, middle + 0.6 * turn];
  const barb = Math.min(4, radius / 5);
  const barbs = tip - (turn * 1.6 * barb) / radius;
  return (
    `M${point(tail)}A${radius} ${radius} 0 0 ${Number(clockwise)} ${point(tip)}` +
    `M${point(barbs, radius - barb)}L${point(tip)}L${point(barbs, radius + barb)}`
  );
}

/** The greatest of 1, 2 and 5 times a power of ten that does not exceed `value`. */
export function roundDown(value: number): number {
  const power = 10 ** Math.floor(Math.log10(value));
  return power * ([5, 2].find((leading) => leading * power <= value) ?? 1);
}
