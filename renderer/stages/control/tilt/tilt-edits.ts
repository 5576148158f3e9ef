import type { Design } from '../../../../src/core/design/index.ts';
import {
  tiltOf,
  withSharedTilt,
  withTilt,
  type CantPattern,
  type DesignRotor,
  type DesignServo,
  type Tilt,
} from '../../../../src/core/structure/index.ts';
import { markCustom } from '../../build/layout/rotor-edits.ts';
import { withServoKind, type ServoKind } from './servo-edits.ts';

/** A rotor's index, or every rotor. */
type Which = number | 'all';

function reshape(draft: Design, which: Which, alter: (rotor: DesignRotor) => DesignRotor): void {
  draft.rotors = draft.rotors.map((rotor, index) => (which === 'all' || which === index ? alter(rotor) : rotor));
  markCustom(draft);
}

export function setSharedTilt(draft: Design, tilt: Partial<Tilt>, pattern: CantPattern): void {
  draft.rotors = withSharedTilt(draft.rotors, tilt, pattern);
  markCustom(draft);
}

export const setTilt = (draft: Design, index: number, tilt: Partial<Tilt>): void =>
  reshape(draft, index, (rotor) => withTilt(rotor, { ...tiltOf(rotor), ...tilt }));

export const setReverseThrust = (draft: Design, which: Which, ratio: number): void =>
  reshape(draft, which, (rotor) => ({ ...rotor, reverseThrustRatio: ratio || undefined }));

export const setServoKind = (draft: Design, which: Which, kind: ServoKind): void =>
  reshape(draft, which, (rotor) => withServoKind(rotor, kind));

export const changeServo = (draft: Design, index: number, changes: Partial<DesignServo>): void =>
  reshape(draft, index, (rotor) => ({ ...rotor, servo: rotor.servo && { ...rotor.servo, ...changes } }));
