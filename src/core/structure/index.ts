/** Frames, layouts, mass and inertia. */
export { aircraftSchema, type Aircraft } from './aircraft.ts';
export { coaxialOffset, coaxialPartners, UPRIGHT } from './coaxial.ts';
export { estimateArmMassPerLength, estimateBodyMass } from './frame-mass.ts';
export { findFrame, FRAMES } from './frames/registry.ts';
export { CENTRAL, MAIN } from './frames/template.ts';
export { frameSizing, massProperties, type MassItem } from './mass-properties.ts';
export {
  motorName,
  pairName,
  pairsToMeasure,
  type MeasuringFigures,
  type MotorPair,
  type Point,
  type Survey,
} from './measuring/distance-fit.ts';
export {
  measurementSchema,
  solveFrame,
  type MeasuredFrame,
  type Measurement,
  type MeasurementInput,
} from './measuring/measured-frame.ts';
export { LEAST_ROTORS, MOST_ROTORS, type DesignRotor, type DesignServo, type Frame, type Payload } from './schema.ts';
export {
  applyTilt,
  armDirections,
  CANT_PATTERNS,
  isOnArm,
  tiltFurther,
  tiltOf,
  tiltPatternOf,
  withSharedTilt,
  withTilt,
  type CantPattern,
  type Tilt,
} from './tilt-pattern.ts';
