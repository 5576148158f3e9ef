/** Frames, layouts, mass and inertia. */
export { aircraftSchema, type Aircraft } from './aircraft.ts';
export {
  FITTED_KEYS,
  MOST_CALIBRATION_FLIGHTS,
  takeOffMass,
  typedHoverSchema,
  type CalibrationBasis,
  type Fitted,
  type FittedKey,
  type FlightCalibration,
} from './calibration-schema.ts';
export { basesOf, calibrationInForce, holdCalibration } from './calibration.ts';
export { coaxialOffset, coaxialPartners, UPRIGHT } from './coaxial.ts';
export { findFrame, FRAMES } from './frames/registry.ts';
export { CENTRAL, MAIN } from './frames/template.ts';
export { frameSizing, massProperties, type MassItem } from './mass-properties.ts';
export {
  DEFAULT_GROWTH,
  frameLines,
  missingAvionics,
  provenanceOf,
  sizedMass,
  type FrameLine,
  type Provenance,
} from './mass/frame-lines.ts';
export {
  armsOf,
  boardsMass,
  equipmentPower,
  frameLoadOf,
  holdsController,
  listedRoles,
  massAtHub,
  middleCt,
} from './mass/load.ts';
export { FREQUENCY_MARGIN, PLATE_TREND, sizeForLoad, type FrameLoad, type PlateTrend } from './mass/sizing.ts';
export { bendingFrequency, tubeOf } from './mass/tubes.ts';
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
export { counterpartOf, swungTo, withFittingsOf } from './rotor-fittings.ts';
export {
  LEAST_ROTORS,
  MOST_ROTORS,
  WEIGHABLE,
  type DesignRotor,
  type DesignServo,
  type Frame,
  type PartlyStated,
  type Payload,
  type SizedFrame,
} from './schema.ts';
export {
  applyTilt,
  armDirections,
  CANT_PATTERNS,
  isOnArm,
  sharedCantOf,
  sharedDihedralOf,
  tiltFurther,
  tiltOf,
  tiltPatternOf,
  withSharedTilt,
  withTilt,
  type CantPattern,
  type Tilt,
} from './tilt-pattern.ts';
