import { add, cross, dot, scale, unit, type Vec3 } from '../math/index.ts';
import { UPRIGHT } from './coaxial.ts';
import type { Aircraft } from './aircraft.ts';
import type { DesignRotor } from './schema.ts';

/** How a rotor leans [rad]: α and -β of Morbidi, Bicego, Ryll and Franchi (2018). */
export interface Tilt {
  /** About its arm. Positive leans the thrust so that it turns the nose to the right. */
  cant: number;
  /** Along its arm. Positive leans the thrust inwards. */
  dihedral: number;
}

/** Which way each rotor's cant goes. With `with-spin`, a positive cant adds to every rotor's own yaw torque. */
export const CANT_PATTERNS = ['with-spin', 'alternating', 'same'] as const;
export type CantPattern = (typeof CANT_PATTERNS)[number];

/** Unit vectors outwards along the arm and clockwise around the body. A central rotor counts as on the nose. */
export function armDirections([x, y]: Vec3): { outward: Vec3; clockwise: Vec3 } {
  const outward: Vec3 = Math.hypot(x, y) < 1e-9 ? [1, 0, 0] : unit([x, y, 0]);
  return { outward, clockwise: cross(outward, UPRIGHT) };
}

export function tiltOf({ positionM, axis = UPRIGHT }: DesignRotor): Tilt {
  const { outward, clockwise } = armDirections(positionM);
  const [around, up] = [dot(axis, clockwise), dot(axis, UPRIGHT)];
  return { cant: Math.atan2(around, up), dihedral: Math.atan2(0 - dot(axis, outward), Math.hypot(around, up)) };
}

/** The rotor at that tilt. With none it carries no axis, so its scores are those of a flat rotor to the last digit. */
export function withTilt({ axis: _, ...rotor }: DesignRotor, { cant, dihedral }: Tilt): DesignRotor {
  if (Math.abs(cant) + Math.abs(dihedral) < 1e-12) return rotor;
  const { outward, clockwise } = armDirections(rotor.positionM);
  const canted = add(scale(UPRIGHT, Math.cos(cant)), scale(clockwise, Math.sin(cant)));
  return { ...rotor, axis: add(scale(canted, Math.cos(dihedral)), scale(outward, -Math.sin(dihedral))) };
}

function cantSign(rotor: DesignRotor, index: number, pattern: CantPattern): number {
  if (pattern === 'same') return 1;
  return (pattern === 'with-spin' ? rotor.spin === 'ccw' : index % 2 === 0) ? 1 : -1;
}

/** A rotor on the centre line has no arm to lean about, so a pattern leaves it as it is. */
export const isOnArm = ({ positionM: [x, y] }: DesignRotor): boolean => Math.hypot(x, y) >= 1e-9;

export function tiltRotors(
  rotors: DesignRotor[],
  { cant, dihedral }: Tilt,
  pattern: CantPattern = 'with-spin',
): DesignRotor[] {
  return rotors.map((rotor, index) =>
    isOnArm(rotor) ? withTilt(rotor, { cant: cant * cantSign(rotor, index, pattern), dihedral }) : rotor,
  );
}

export const applyTilt = (design: Aircraft, tilt: Tilt, pattern?: CantPattern): Aircraft => ({
  ...design,
  rotors: tiltRotors(design.rotors, tilt, pattern),
});

/** Each rotor at its own tilt plus `change`, which follows the pattern. */
export function tiltFurther(rotors: DesignRotor[], change: Partial<Tilt>, pattern: CantPattern): DesignRotor[] {
  return rotors.map((rotor, index) => {
    const { cant, dihedral } = tiltOf(rotor);
    const further = {
      cant: cant + (change.cant ?? 0) * cantSign(rotor, index, pattern),
      dihedral: dihedral + (change.dihedral ?? 0),
    };
    return isOnArm(rotor) ? withTilt(rotor, further) : rotor;
  });
}

/**
 * The one tilt and pattern that describe every rotor, or null when each leans its own way. Where several patterns
 * would do, it is the `preferred` one.
 */
export function tiltPatternOf(
  rotors: DesignRotor[],
  preferred: CantPattern = 'with-spin',
): (Tilt & { pattern: CantPattern }) | null {
  for (const pattern of new Set([preferred, ...CANT_PATTERNS])) {
    const tilts = rotors.flatMap((rotor, index) => {
      const { cant, dihedral } = tiltOf(rotor);
      return isOnArm(rotor) ? { cant: cant * cantSign(rotor, index, pattern) + 0, dihedral } : [];
    });
    const [first = { cant: 0, dihedral: 0 }] = tilts;
    const alike = ({ cant, dihedral }: Tilt): boolean =>
      Math.hypot(cant - first.cant, dihedral - first.dihedral) < 1e-5;
    if (tilts.every(alike)) return { ...first, pattern };
  }
  return null;
}

/** The one cant and pattern of all rotors, whatever their dihedral. */
export const sharedCantOf = (
  rotors: DesignRotor[],
  preferred?: CantPattern,
): { cant: number; pattern: CantPattern } | null => tiltPatternOf(withOwnTilt(rotors, { dihedral: 0 }), preferred);

/** The one dihedral of all rotors, whatever their cant. */
export const sharedDihedralOf = (rotors: DesignRotor[]): number | null =>
  tiltPatternOf(withOwnTilt(rotors, { cant: 0 }))?.dihedral ?? null;

function withOwnTilt(
  rotors: DesignRotor[],
  { cant, dihedral }: Partial<Tilt>,
  pattern: CantPattern = 'with-spin',
): DesignRotor[] {
  return rotors.map((rotor, index) => {
    if (!isOnArm(rotor)) return rotor;
    const own = tiltOf(rotor);
    return withTilt(rotor, {
      cant: cant === undefined ? own.cant : cant * cantSign(rotor, index, pattern),
      dihedral: dihedral ?? own.dihedral,
    });
  });
}

/** Every rotor at that cant, dihedral or both. Each keeps what `tilt` leaves out, and a shared cant follows `pattern`. */
export function withSharedTilt(rotors: DesignRotor[], tilt: Partial<Tilt>, pattern?: CantPattern): DesignRotor[] {
  const shared = sharedCantOf(rotors, pattern);
  const cant = tilt.cant ?? (pattern && pattern !== shared?.pattern ? shared?.cant : undefined);
  return withOwnTilt(rotors, { ...tilt, cant }, pattern ?? shared?.pattern);
}
