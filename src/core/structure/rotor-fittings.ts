/** What is set on a rotor, its tilt, servo and reverse thrust, goes with it when it moves or the layout changes. */
import { add, dot, length, scale, unit, type Vec3 } from '../math/index.ts';
import type { DesignRotor } from './schema.ts';
import { armDirections, isOnArm, sharedCantOf, tiltOf, withSharedTilt, withTilt } from './tilt-pattern.ts';

/** A servo that leans its rotor about or along the arm turns with the arm. Any other keeps its direction. */
function servoAt({ servo, positionM }: DesignRotor, place: Vec3): DesignRotor['servo'] {
  if (!servo) return undefined;
  const [from, to] = [armDirections(positionM), armDirections(place)];
  const [along, about] = [dot(unit(servo.towards), from.outward), dot(unit(servo.towards), from.clockwise)];
  if (Math.max(Math.abs(along), Math.abs(about)) < 1 - 1e-6) return servo;
  return { ...servo, towards: add(scale(to.outward, along), scale(to.clockwise, about)) };
}

/** The rotor at another place [m], as on an arm that swings. */
export function swungTo(rotor: DesignRotor, x: number, y: number): DesignRotor {
  const positionM: Vec3 = [x, y, rotor.positionM[2]];
  return withTilt({ ...rotor, positionM, ...(rotor.servo && { servo: servoAt(rotor, positionM) }) }, tiltOf(rotor));
}

/** Of `rotors`, the one that lies most nearly in the same direction from the middle. */
export function counterpartOf({ positionM }: DesignRotor, rotors: readonly DesignRotor[]): DesignRotor {
  const likeness = (other: DesignRotor): number => dot(positionM, other.positionM) / (length(other.positionM) || 1);
  return rotors.reduce((best, other) => (likeness(other) > likeness(best) + 1e-9 ? other : best));
}

const FITTINGS = {
  cant: (rotor: DesignRotor) => tiltOf(rotor).cant,
  dihedral: (rotor: DesignRotor) => tiltOf(rotor).dihedral,
  reverse: (rotor: DesignRotor) => rotor.reverseThrustRatio ?? 0,
  servo: ({ servo }: DesignRotor) => (servo ? servo.limitRad + (servo.sideLimitRad ?? 0) : 0),
};

/**
 * The rotors of a new layout, with what was set on the `old` ones: each takes after its counterpart, and a cant that
 * follows a pattern goes on following it. What came with `oldTemplate` goes, and what the new layout brings stands.
 */
export function withFittingsOf(
  old: DesignRotor[],
  oldTemplate: readonly DesignRotor[] | undefined,
  fresh: DesignRotor[],
): DesignRotor[] {
  const [cant, dihedral, reverse, servo] = Object.values(FITTINGS).map(
    (read) =>
      old.some(
        (rotor, index) => Math.abs(read(rotor) - (oldTemplate?.[index] ? read(oldTemplate[index]) : 0)) > 1e-6,
      ) && fresh.every((rotor) => Math.abs(read(rotor)) < 1e-6),
  );
  // A lone servo, as on a tricopter's tail, belongs to its layout.
  const hasServos = servo && old.every((rotor) => rotor.servo);
  const fitted = fresh.map((rotor) => {
    const model = counterpartOf(rotor, old);
    const next = {
      ...rotor,
      ...(reverse && model.reverseThrustRatio && { reverseThrustRatio: model.reverseThrustRatio }),
      ...(hasServos && { servo: servoAt(model, rotor.positionM) }),
    };
    if (!(cant || dihedral) || !isOnArm(rotor)) return next;
    return withTilt(next, {
      cant: tiltOf(cant ? model : rotor).cant,
      dihedral: tiltOf(dihedral ? model : rotor).dihedral,
    });
  });
  const shared = cant && sharedCantOf(old);
  return shared ? withSharedTilt(fitted, { cant: shared.cant }, shared.pattern) : fitted;
}
