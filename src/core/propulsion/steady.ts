import type { Load } from './battery.ts';
import type { Pair } from './pair.ts';

/** What a pair needs in order to hold a speed. None of it depends on the supply. */
export interface Demand extends Load {
  /** Of the propeller [N m]. */
  torque: number;
  /** In the windings [A]. */
  motorCurrent: number;
  /** The mean voltage that the ESC must put out [V]. */
  voltage: number;
  /** Further voltage per further ampere in the windings [Ω]. */
  impedance: number;
  /** [°C] */
  temperatureC: number;
}

export const emptyDemand = (): Demand => ({
  power: 0,
  current: 0,
  torque: 0,
  motorCurrent: 0,
  voltage: 0,
  impedance: 0,
  temperatureC: 0,
});

const TURN = 2 * Math.PI;

/** [N] at `speed` [rad/s]. */
export function thrustAt({ propeller, air, thrustFactor }: Pair, speed: number): number {
  return thrustFactor * propeller.ct * air.density * (speed / TURN) ** 2 * propeller.diameter ** 4;
}

/** [rad/s] at `thrust` [N]. */
export function speedFor(pair: Pair, thrust: number): number {
  return Math.sqrt(thrust / thrustAt(pair, 1));
}

/** Fills and returns `out`, so that a loop makes no garbage. */
export function demandAt({ motor, propeller, air }: Pair, speed: number, out: Demand): Demand {
  out.torque = (propeller.cp * air.density * (speed / TURN) ** 2 * propeller.diameter ** 5) / TURN;
  out.motorCurrent = out.torque / motor.ke + motor.noLoadCurrent;
  out.impedance = 1.5 * motor.resistance + 0.005;
  out.voltage = motor.ke * speed + out.impedance * out.motorCurrent;
  out.power = 1.03 * out.voltage * out.motorCurrent;
  out.current = 0.03 * out.motorCurrent;
  out.temperatureC = air.temperatureC + (0.3 * out.motorCurrent ** 2 * motor.resistance) / motor.mass ** 0.67;
  return out;
}

const scratch = emptyDemand();

/**
 * The speed at full throttle [rad/s], from a source of `voltage` behind `resistance`. The voltage needed rises with
 * speed and is close to convex, so secant steps down from the no-load speed converge in a few turns.
 */
export function fullThrottleSpeed(pair: Pair, voltage: number, resistance: number): number {
  const excessAt = (speed: number): number => {
    const demand = demandAt(pair, speed, scratch);
    return demand.voltage + resistance * (demand.power / demand.voltage + demand.current) - voltage;
  };
  let high = voltage / pair.motor.ke;
  let low = 1e-9 * high;
  const lowExcess = excessAt(low);
  if (!(lowExcess < 0)) return 0;
  let [before, beforeExcess] = [high, excessAt(high)];
  // The root of a parabola through both ends, with the back-EMF as its slope at rest.
  const curvature = (beforeExcess - lowExcess - voltage) / (high * high);
  let speed = (-2 * lowExcess) / (pair.motor.ke + Math.sqrt(pair.motor.ke ** 2 - 4 * curvature * lowExcess));
  for (let step = 0; step < 60; step++) {
    const excess = excessAt(speed);
    if (Math.abs(excess) < 1e-12 * voltage) break;
    if (excess > 0) high = speed;
    else low = speed;
    const secant = speed - (excess * (speed - before)) / (excess - beforeExcess);
    before = speed;
    beforeExcess = excess;
    speed = secant > low && secant < high ? secant : (low + high) / 2;
  }
  return speed;
}
