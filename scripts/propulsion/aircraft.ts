import { airOf, STANDARD_GRAVITY } from '../../src/core/aero/index.ts';
import { prepareDriveModel, steadyPoint } from '../../src/core/propulsion/index.ts';
import type { Tables } from './data.ts';

const TYPICAL_PITCH_RATIO = 0.4;
/** Hover rpm over the motor's no-load rpm. */
const TYPICAL_SPEED_SHARE = 0.5;

/**
 * The hover power [W] of an aircraft known only by mass, rotor count, propeller diameter and voltage. It is given a
 * typical two-bladed propeller and a motor of a typical Kv for it; all else about the motor comes from the trends.
 */
export function predictHoverPower({ massKg, rotors, diameterM, voltageV }: Tables['hovers'][number]): number {
  const propeller = { diameterM, pitchM: TYPICAL_PITCH_RATIO * diameterM, blades: 2 };
  const hoverWith = (kvRpmPerV: number) =>
    steadyPoint(
      prepareDriveModel({ motor: { kvRpmPerV }, propeller }, airOf()),
      (massKg * STANDARD_GRAVITY) / rotors,
      voltageV,
    );
  const { rpm } = hoverWith(1000);
  return rotors * hoverWith(rpm / TYPICAL_SPEED_SHARE / voltageV).powerW;
}
