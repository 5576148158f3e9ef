import { range } from '../../../../src/core/math/index.ts';
import { tiltOf, withTilt } from '../../../../src/core/structure/index.ts';
import { frameRadius, type Design } from '../../../../src/core/design/index.ts';
import type { Vehicle } from '../../../../src/core/vehicle/index.ts';

/** The rotors are no longer those of a template. */
export function markCustom(draft: Design): void {
  delete draft.frame?.template;
}

/** Moves a rotor, with its coaxial partner, as on an arm that swings: cant and dihedral are kept. */
export function moveRotor(draft: Design, vehicle: Vehicle, index: number, x: number, y: number): void {
  for (const moved of [index, vehicle.rotors[index].coaxialWith]) {
    if (moved === null) continue;
    const rotor = draft.rotors[moved];
    draft.rotors[moved] = withTilt({ ...rotor, positionM: [x, y, rotor.positionM[2]] }, tiltOf(rotor));
  }
  markCustom(draft);
}

/** Adds an upright rotor where there is most room on the frame's circle, with the spin that is in the minority. */
export function addRotor(draft: Design): void {
  const radius = frameRadius(draft.rotors) || 0.2;
  const places = range(72).map((step) => [
    radius * Math.cos((step * Math.PI) / 36),
    radius * Math.sin((step * Math.PI) / 36),
  ]);
  const room = ([x, y]: number[]): number =>
    Math.min(...draft.rotors.map(({ positionM }) => Math.hypot(positionM[0] - x, positionM[1] - y)));
  const [x, y] = places.reduce((best, place) => (room(place) > room(best) + 1e-9 ? place : best));
  const clockwise = draft.rotors.filter(({ spin }) => spin === 'cw').length;
  draft.rotors.push({
    positionM: [Number(x.toFixed(4)), Number(y.toFixed(4)), 0],
    spin: 2 * clockwise > draft.rotors.length ? 'ccw' : 'cw',
    propulsor: draft.rotors[0].propulsor,
  });
  markCustom(draft);
}

export function removeRotor(draft: Design, index: number): void {
  draft.rotors.splice(index, 1);
  for (const group of draft.analysis?.failureGroups ?? []) {
    group.rotors = group.rotors.flatMap((number) => (number === index + 1 ? [] : number > index ? number - 1 : number));
  }
  markCustom(draft);
}
