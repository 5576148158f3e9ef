import { dot, radians, unit, type Vec3 } from '../../../../src/core/math/index.ts';
import { armDirections, type DesignRotor } from '../../../../src/core/structure/index.ts';

export const SERVO_KINDS = [
  { id: 'none', name: 'None' },
  { id: 'one-axis', name: 'One axis' },
  { id: 'gimbal', name: 'Gimbal' },
] as const;
export type ServoKind = (typeof SERVO_KINDS)[number]['id'];

const FIRST_LIMIT = radians(30);

export const servoKindOf = ({ servo }: DesignRotor): ServoKind =>
  !servo ? 'none' : servo.sideLimitRad === undefined ? 'one-axis' : 'gimbal';

/** A new servo turns its rotor about the arm. */
export function withServoKind({ servo, ...rotor }: DesignRotor, kind: ServoKind): DesignRotor {
  if (kind === 'none') return rotor;
  const kept = servo ?? { towards: armDirections(rotor.positionM).clockwise, limitRad: FIRST_LIMIT };
  const sideLimitRad = kind === 'gimbal' ? (kept.sideLimitRad ?? kept.limitRad) : undefined;
  return { ...rotor, servo: { ...kept, sideLimitRad } };
}

/** The usual directions for a servo to lean a rotor's thrust in. */
export function servoDirections({ positionM }: DesignRotor): { id: string; name: string; towards: Vec3 }[] {
  const { clockwise, outward } = armDirections(positionM);
  return [
    { id: 'about', name: 'About its arm', towards: clockwise },
    { id: 'along', name: 'Along its arm', towards: outward },
    { id: 'forward', name: 'Fore and aft', towards: [1, 0, 0] },
    { id: 'right', name: 'Side to side', towards: [0, 1, 0] },
  ];
}

/** Undefined for a direction of the design file's own. */
export const servoDirectionOf = (rotor: DesignRotor, towards: Vec3): string | undefined =>
  servoDirections(rotor).find((usual) => Math.abs(dot(usual.towards, unit(towards))) > 1 - 1e-6)?.id;
