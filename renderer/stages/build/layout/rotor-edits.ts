import { range } from '../../../../src/core/math/index.ts';
import { coaxialPartners, swungTo } from '../../../../src/core/structure/index.ts';
import { frameRadius, resized, withFrame, type Design } from '../../../../src/core/design/index.ts';

/** The rotors are no longer those of a template. */
export function markCustom(draft: Design): void {
  delete draft.frame?.template;
}

/** A bought frame keeps its wheelbase. */
export function setLayout(draft: Design, template: string): void {
  const wheelbase = draft.frame?.bought?.wheelbaseM;
  Object.assign(draft, withFrame(draft, template));
  if (wheelbase) draft.rotors = resized(draft.rotors, wheelbase / 2);
}

/** Moves a rotor, with any other above or below it on its arm, as that arm would swing. Dragged or typed, it is this. */
export function moveRotor(draft: Design, index: number, x: number, y: number): void {
  const [fromX, fromY, height] = draft.rotors[index].positionM;
  const partner = coaxialPartners(draft)[index];
  draft.rotors = draft.rotors.map((rotor, other) => {
    const [ownX, ownY, ownHeight] = rotor.positionM;
    const sharesArm = ownHeight !== height && (other === partner || (ownX === fromX && ownY === fromY));
    return other === index || sharesArm ? swungTo(rotor, x + (ownX - fromX), y + (ownY - fromY)) : rotor;
  });
  markCustom(draft);
}

/** `axis` is 0 for forward, 1 for right and 2 for down. A height is the one rotor's own. */
export function setRotorCoordinate(draft: Design, index: number, axis: number, value: number): void {
  const [x, y, z] = draft.rotors[index].positionM.with(axis, value);
  if (axis < 2) return moveRotor(draft, index, x, y);
  draft.rotors[index].positionM[2] = z;
  markCustom(draft);
}

export function reverseSpin(draft: Design, index: number): void {
  draft.rotors[index].spin = draft.rotors[index].spin === 'cw' ? 'ccw' : 'cw';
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
