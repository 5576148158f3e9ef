import { airOf, rotorModel, rpmOf, speedFor, STANDARD_GRAVITY } from '../../src/core/aero/index.ts';
import { preparePropeller, type Motor, type Propeller } from '../../src/core/parts/index.ts';

/** Hover rpm over the motor's no-load rpm. */
const TYPICAL_SPEED_SHARE = 0.5;

/** A motor of a typical Kv for holding up `massKg` on this propeller. All else about it comes from the trends. */
export function typicalMotor(propeller: Propeller, massKg: number, voltageV: number): Motor {
  const speed = speedFor(rotorModel(preparePropeller(propeller), airOf(), 1), massKg * STANDARD_GRAVITY);
  return { kvRpmPerV: rpmOf(speed) / TYPICAL_SPEED_SHARE / voltageV };
}
