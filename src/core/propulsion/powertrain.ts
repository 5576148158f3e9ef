import { InputError } from '../errors.ts';
import type { Air } from './atmosphere.ts';
import type { Battery, Operation, Propulsor } from './parts.ts';

/** Everything that the powertrain is built from. */
export interface PowertrainParts {
  propulsors: Record<string, Propulsor>;
  /** In rotor order. `thrustFactor` scales the thrust at a given speed and torque, for a coaxial pair. */
  rotors: { propulsor: string; thrustFactor: number }[];
  battery?: Battery;
  operation?: Operation;
  air: Air;
  /** Open-circuit voltage of the whole battery [V], to analyse another state of charge than the default. */
  batteryVoltage?: number;
}

/** One rotor's motor, propeller and ESC, reduced to what the rigid body sees. */
export interface Drive {
  /** Static thrust with every rotor at full throttle [N]. */
  maxThrust: number;
  /** Reaction torque per unit of thrust [m]. */
  torqueRatio: number;
  /** Of motor, propeller and ESC together [kg]. */
  mass: number;
  /** Of the propeller [m]; null when an ideal propulsor does not state it. */
  diameter: number | null;
  propulsor: Propulsor;
}

/** Plain data, so that it crosses to a worker. */
export interface Powertrain {
  /** In rotor order. */
  drives: Drive[];
  /** Of all packs together [kg]. */
  batteryMass: number;
}

/** A rotor's thrust response about a steady thrust: τ d(ΔT)/dt = -ΔT + thrustPerThrottle · Δthrottle. */
export interface ThrustResponse {
  /** [s] */
  timeConstant: number;
  /** [N] */
  thrustPerThrottle: number;
  /** The steady throttle, from 0 to 1. */
  throttle: number;
}

export function resolvePowertrain(parts: PowertrainParts): Powertrain {
  const drives = parts.rotors.map(({ propulsor: key, thrustFactor }) => {
    const propulsor = parts.propulsors[key];
    if (propulsor.kind !== 'ideal') throw new InputError(`propulsors.${key}: only ideal propulsors are modelled`);
    return {
      maxThrust: propulsor.maxThrustN * thrustFactor,
      torqueRatio: propulsor.torqueRatioM / thrustFactor,
      mass: propulsor.massKg ?? 0,
      diameter: propulsor.diameterM ?? null,
      propulsor,
    };
  });
  return { drives, batteryMass: parts.battery?.massKg ?? 0 };
}

export function thrustResponse(drive: Drive, thrust: number): ThrustResponse {
  if (drive.propulsor.kind !== 'ideal') throw new InputError('only ideal propulsors are modelled');
  return {
    timeConstant: drive.propulsor.timeConstantS,
    thrustPerThrottle: drive.maxThrust,
    throttle: thrust / drive.maxThrust,
  };
}
