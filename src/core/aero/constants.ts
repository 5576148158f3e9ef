/** The fitted constants of moving flight. They are the same for every aircraft. */
export interface Aerodynamics {
  /** A blade's lift ends at an advance ratio of `camberAdvance` + `pitchAdvance` · pitch / diameter. */
  camberAdvance: number;
  pitchAdvance: number;
  /** How far a blade is stalled in still air, for each unit of pitch ratio past `STALL_PITCH_RATIO`. */
  stall: number;
  /** The share of the power beyond the induced that goes with the blade's lift, and so falls as the blade unloads. */
  liftDrag: number;
  /** The share of the edgewise air that is fresh to a rotor. The rest has been through the rotors ahead of it. */
  freshAir: number;
  /** A hovering rotor's drag in its own plane, per newton of thrust and metre per second of edgewise air [s/m]. */
  rotorDrag: number;
  /** Drag coefficient times frontal area of an aircraft of 1 kg [m²]. */
  frontArea: number;
}

/** Written by `npm run fit` (scripts/flight/fit.ts). Do not edit the figures by hand. */
export const AERODYNAMICS: Aerodynamics = {
  camberAdvance: 0.129,
  pitchAdvance: 1.15,
  stall: 0.674,
  liftDrag: 0.257,
  freshAir: 0.89,
  rotorDrag: 0.0173,
  frontArea: 0.0129,
};
