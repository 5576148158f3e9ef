import { cross, degrees, radians, rotate, unit, type Vec3 } from '../../math/index.ts';
import { UPRIGHT, type DesignRotor } from '../../structure/index.ts';
import type { Design } from '../../design/index.ts';

/** Departures from a design's layout, one entry per rotor. Angles are whole degrees, which can be built. */
export interface LayoutChange {
  reversed: boolean[];
  /** Of the rotor's arm about the vertical, clockwise from above. */
  turnsDeg: number[];
  /** Of the rotor about its arm; positive leans its thrust clockwise from above. */
  cantsDeg: number[];
  /** Of every rotor towards the centre. */
  inwardDeg: number;
}

export const noChange = ({ rotors }: Design): LayoutChange => ({
  reversed: rotors.map(() => false),
  turnsDeg: rotors.map(() => 0),
  cantsDeg: rotors.map(() => 0),
  inwardDeg: 0,
});

/** A rotor on the vertical axis has no arm to turn or to lean about. */
export const hasArm = ({ positionM: [x, y] }: DesignRotor): boolean => Math.hypot(x, y) > 1e-4;

export const spinAfter = ({ spin }: DesignRotor, reversed: boolean): 'cw' | 'ccw' =>
  (spin === 'cw') === reversed ? 'ccw' : 'cw';

const DOWN: Vec3 = [0, 0, 1];
const tidy = (vector: Vec3): Vec3 => vector.map((entry) => Math.round(entry * 1e12) / 1e12 + 0) as Vec3;

export function applyChange(design: Design, change: LayoutChange): Design {
  const rotors = design.rotors.map((rotor, index) => {
    const changed = { ...rotor, spin: spinAfter(rotor, change.reversed[index]) };
    const turn = radians(change.turnsDeg[index]);
    const cant = radians(change.cantsDeg[index]);
    if (!hasArm(rotor) || (turn === 0 && cant === 0 && change.inwardDeg === 0)) return changed;
    const arm = unit([rotor.positionM[0], rotor.positionM[1], 0]);
    const move = (direction: Vec3): Vec3 => {
      const leaning = rotate(rotate(direction, arm, cant), cross(DOWN, arm), radians(change.inwardDeg));
      return tidy(rotate(leaning, DOWN, turn));
    };
    if (turn !== 0) changed.positionM = tidy(rotate(rotor.positionM, DOWN, turn));
    if (rotor.axis || cant !== 0 || change.inwardDeg !== 0) changed.axis = move(unit(rotor.axis ?? UPRIGHT));
    if (rotor.servo) changed.servo = { ...rotor.servo, towards: move(unit(rotor.servo.towards)) };
    return changed;
  });
  // The rotors are no longer those of a template.
  return { ...design, rotors, ...(design.frame && { frame: { ...design.frame, template: undefined } }) };
}

/** The greatest lean of any rotor from the vertical [°]. */
export function greatestLeanDeg({ rotors }: Design): number {
  return Math.max(...rotors.map(({ axis }) => degrees(Math.acos(Math.min(1, -unit(axis ?? UPRIGHT)[2])))));
}

/** How much work a change is, to choose among those that score alike. */
export function effortOf({ reversed, turnsDeg, cantsDeg, inwardDeg }: LayoutChange): number {
  const angles = [...turnsDeg, ...cantsDeg, inwardDeg].reduce((total, angle) => total + Math.abs(angle), 0);
  return reversed.filter(Boolean).length + angles / 10;
}
