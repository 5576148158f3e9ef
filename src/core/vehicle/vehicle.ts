import {
  calibrationInForce,
  coaxialOffset,
  coaxialPartners,
  equipmentPower,
  massProperties,
  UPRIGHT,
  type Aircraft,
  type DesignServo,
  type Fitted,
  type MassItem,
} from '../structure/index.ts';
import { InputError } from '../common/index.ts';
import { dot, length, scale, subtract, unit, type Mat3, type Vec3 } from '../math/index.ts';
import { airOf, STANDARD_GRAVITY, type Air } from '../aero/index.ts';
import { resolvePowertrain, type Powertrain, type Preparer } from '../propulsion/index.ts';

/** A name that ends in `_B` is in body axes (x forward, y right, z down), about the centre of mass. */
export interface Rotor {
  /** Of the hub [m]. */
  position_B: Vec3;
  /** Unit direction of thrust, with any servo at rest. */
  axis_B: Vec3;
  /** Seen from the side that the thrust points to. */
  spin: 'cw' | 'ccw';
  /** [N]; negative on a reversible rotor, otherwise 0. */
  minThrust: number;
  /** [N] */
  maxThrust: number;
  /** Reaction torque per unit of thrust [m]. */
  torqueRatio: number;
  /** Index of the other rotor of a coaxial pair. */
  coaxialWith: number | null;
  servo: Servo | null;
}

export interface Servo {
  /** Unit vector at right angles to the rotor's axis; a positive angle turns the thrust towards it. */
  towards_B: Vec3;
  /** To either side [rad]. */
  limit: number;
  /** Of a gimbal's second angle, which turns the thrust towards `axis_B × towards_B` [rad]. */
  sideLimit: number | null;
  /** [rad/s] */
  maxRate: number;
  /** [s] */
  timeConstant: number;
}

/** A design resolved to numbers. Every analysis takes one. Plain data, in SI. */
export interface Vehicle {
  /** What it was resolved from, for settings and for what-if analyses. */
  design: Aircraft;
  mass: number;
  gravity: number;
  /** In the design's own coordinates [m]. */
  centreOfMass: Vec3;
  /** [kg m²] */
  inertia_B: Mat3;
  /** The items that make up the mass. */
  massItems: MassItem[];
  air: Air;
  rotors: Rotor[];
  /** `powertrain.drives` is in rotor order. */
  powertrain: Powertrain;
  /** The figures of the design's calibration that are in force. The rest of the vehicle has them in it, but for drag. */
  flown?: Fitted;
}

/** Departures from the design, for what-if analyses. */
export interface Conditions {
  /** Open-circuit voltage of the whole battery [V]. */
  batteryVoltage?: number;
}

/** 60° in 0.1 s, a common rating of digital hobby servos. */
export const DEFAULT_SERVO_RATE = Math.PI / 3 / 0.1;
export const DEFAULT_SERVO_TIME_CONSTANT = 0.03;

/** A search passes a `preparer` that remembers the parts that its candidates share. */
export function resolveVehicle(design: Aircraft, conditions: Conditions = {}, preparer?: Preparer): Vehicle {
  const air = airOf(design.environment);
  const partners = coaxialPartners(design);
  const flown = calibrationInForce(design)?.fitted;
  const powertrain = resolvePowertrain(
    {
      propulsors: design.propulsors,
      rotors: design.rotors.map(({ propulsor, reverseThrustRatio }, index) => {
        const [partner, stated] = [partners[index], design.coaxialThrustFactor];
        return {
          propulsor,
          reverseThrustRatio,
          thrustFactor: partner === null ? 1 : (stated ?? 1),
          coaxialOffset: partner === null || stated ? undefined : coaxialOffset(design.rotors, index, partner),
        };
      }),
      battery: design.battery,
      operation: design.equipment
        ? { ...design.operation, accessoryPowerW: (design.operation?.accessoryPowerW ?? 0) + equipmentPower(design) }
        : design.operation,
      air,
      flown,
      batteryVoltage: conditions.batteryVoltage,
    },
    preparer,
  );
  const { mass, centreOfMass, inertia_B, items } = massProperties(design, powertrain, partners);
  const rotors = design.rotors.map((rotor, index): Rotor => {
    const { maxThrust, torqueRatio } = powertrain.drives[index];
    const axis_B = unit(rotor.axis ?? UPRIGHT);
    return {
      position_B: subtract(rotor.positionM, centreOfMass),
      axis_B,
      spin: rotor.spin,
      minThrust: rotor.reverseThrustRatio ? -rotor.reverseThrustRatio * maxThrust : 0,
      maxThrust,
      torqueRatio,
      coaxialWith: partners[index],
      servo: rotor.servo ? resolveServo(rotor.servo, axis_B, index) : null,
    };
  });
  const gravity = design.environment?.gravityMS2 ?? STANDARD_GRAVITY;
  return {
    design,
    mass,
    gravity,
    centreOfMass,
    inertia_B,
    massItems: items,
    air,
    rotors,
    powertrain,
    ...(flown && { flown }),
  };
}

function resolveServo(servo: DesignServo, axis_B: Vec3, index: number): Servo {
  const towards = unit(servo.towards);
  const across = subtract(towards, scale(axis_B, dot(towards, axis_B)));
  if (length(across) < 1e-3) {
    throw new InputError(`rotors[${index}].servo.towards (rotor ${index + 1}): must not lie along the rotor's axis`);
  }
  return {
    towards_B: unit(across),
    limit: servo.limitRad,
    sideLimit: servo.sideLimitRad ?? null,
    maxRate: servo.maxRateRadS ?? DEFAULT_SERVO_RATE,
    timeConstant: servo.timeConstantS ?? DEFAULT_SERVO_TIME_CONSTANT,
  };
}

/** [N] */
export const weightOf = (vehicle: Vehicle): number => vehicle.mass * vehicle.gravity;
