/** The resolved aircraft: effectiveness, limits and trim. */
export { actuatorsOf, hasServos, thrustDirection } from './actuators.ts';
export { calibrationWarnings, type CalibratedFigures } from './calibration-warnings.ts';
export { overlaps } from './clearance.ts';
export { discRadii, overallDiameter } from './dimensions.ts';
export { airframeDrag, dragArea, evenThrusts, levelDamping, rotorDragFactors } from './drag.ts';
export {
  authorityOf,
  healthWithout,
  hoverWrench,
  WRENCH_AXES,
  wrenchColumn,
  wrenchOf,
  type Authority,
  type AxisCount,
  type Health,
  type WrenchAxis,
} from './effectiveness.ts';
export { hoverLimit, hoverMargins, MOST_HOVER_THROTTLE, type HoverLimit } from './hover-limits.ts';
export { afterRelease, payloadMass, withLoads, withPayloadMass, type CarriedMass } from './loads.ts';
export { cannotHover, idealPropulsors, propulsionWarnings, type PropulsionFigures } from './propulsion-warnings.ts';
export { thrustToWeight } from './thrust-to-weight.ts';
export { hoverTrim, trimFor, type Trim } from './trim.ts';
export {
  DEFAULT_SERVO_RATE,
  DEFAULT_SERVO_TIME_CONSTANT,
  resolveVehicle,
  weightOf,
  type Rotor,
  type Servo,
  type Vehicle,
} from './vehicle.ts';
