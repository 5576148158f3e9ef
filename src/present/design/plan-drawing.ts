/** The geometry of a top view, for the screens and for reports. */
import { toUnit, unitFor, type UnitSystem } from '../../core/math/index.ts';
import { discRadii, type Vehicle } from '../../core/vehicle/index.ts';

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

/** A scale bar of a round length, at most 90 pixels long. */
export function rulerOf(pixelsPerMetre: number, units: UnitSystem): { text: string; pixels: number } {
  const longest = 90 / pixelsPerMetre;
  const unit = unitFor('length', units, longest);
  const shown = roundDown(toUnit(longest, unit));
  return { text: `${Number(shown.toPrecision(1))} ${unit.symbol}`, pixels: shown * unit.factor * pixelsPerMetre };
}

/** A rotor's place in its coaxial pair. */
export function coaxialLevel({ rotors }: Vehicle, index: number): 'upper' | 'lower' | null {
  const partner = rotors[index].coaxialWith;
  if (partner === null) return null;
  return (rotors[index].position_B[2] - rotors[partner].position_B[2] || index - partner) < 0 ? 'upper' : 'lower';
}
