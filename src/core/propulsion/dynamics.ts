import { clamp } from '../math/index.ts';
import { busVoltageAt, forwardThrust, type Drive } from './drive.ts';
import { demandAt, demandUnder, emptyDemand, motorCurrent, type Demand } from './steady.ts';
import { speedFor, thrustAt, torqueAt } from '../aero/index.ts';
import type { DriveModel } from './drive-model.ts';

/** One rotor in flight. Speed, thrust and torques are negative in reverse. The steps change it in place. */
export interface RotorState {
  /** [rad/s]; 0 on an ideal propulsor. */
  speed: number;
  /** [N] */
  thrust: number;
  /** The propeller's drag torque [N m]. */
  torque: number;
  /** The further torque that sped the rotor up over the last step [N m]; 0 on an ideal propulsor. */
  spinUpTorque: number;
  /** From the battery [A]; negative while the motor brakes; 0 on an ideal propulsor. */
  current: number;
  /** What the oncoming air adds to the forward thrust [N] and the torque [N m] of still air. The caller sets these. */
  airThrust: number;
  airTorque: number;
}

const demand = emptyDemand();

const demandInAir = (model: DriveModel, speed: number, { airTorque }: RotorState, out: Demand): Demand =>
  demandUnder(model, speed, Math.max(0, torqueAt(model, speed) + airTorque), out);

/** A rotor that has settled at `thrust` [N]. */
export function steadyRotor(drive: Drive, thrust: number, busVoltage = busVoltageAt(drive, thrust)): RotorState {
  const state = {
    speed: 0,
    thrust,
    torque: drive.torqueRatio * thrust,
    spinUpTorque: 0,
    current: 0,
    airThrust: 0,
    airTorque: 0,
  };
  if (!drive.model || thrust === 0) return state;
  const speed = speedFor(drive.model, forwardThrust(drive, thrust));
  demandAt(drive.model, speed, demand);
  state.speed = Math.sign(thrust) * speed;
  state.torque = Math.sign(thrust) * demand.torque;
  state.current = demand.power / busVoltage + demand.current;
  return state;
}

/** The throttle that settles at `thrust` [N]. It is not clipped, and is negative in reverse. */
export function throttleFor(drive: Drive, thrust: number, busVoltage: number): number {
  if (!drive.model) return thrust / drive.maxThrust;
  const { model } = drive;
  const { voltage } = demandAt(model, speedFor(model, forwardThrust(drive, thrust)), demand);
  return (Math.sign(thrust) * voltage) / busVoltage;
}

/**
 * The throttle at which the ESC puts out `effort` [V] from `busVoltage`. An ideal propulsor's effort is its throttle.
 * `throttleFor` at 1 V gives the effort that holds a thrust.
 */
export function throttleOfEffort(drive: Drive, effort: number, busVoltage: number): number {
  if (!drive.model) return effort;
  return busVoltage > 0 ? effort / busVoltage : 0;
}

/** Fills `out` with what holds a rotor's speed. An ideal propulsor is an open circuit: it draws nothing. */
export function driveDemand(drive: Drive, state: RotorState, out: Demand): void {
  if (drive.model) demandInAir(drive.model, Math.abs(state.speed), state, out);
  else out.impedance = Infinity;
}

/** What the ESC puts out in place of `wanted` [V], so that the motor's current stays within its limit, braking too. */
export function withinCurrentLimit({ escCurrentLimit }: DriveModel, steady: Demand, wanted: number): number {
  const withoutCurrent = steady.voltage - steady.impedance * motorCurrent(steady);
  const room = steady.impedance * escCurrentLimit;
  return clamp(wanted, withoutCurrent - room, withoutCurrent + room);
}

/** The lowest throttle that a drive takes: 0, or that of its greatest reverse thrust. */
function leastThrottle(drive: Drive): number {
  if (drive.reverseThrustRatio === 0) return 0;
  return drive.model ? -drive.maxThrottle : -drive.reverseThrustRatio;
}

/**
 * Advances a rotor by `step` [s] at a held throttle and bus voltage [V]: J dω/dt = ke (throttle · U - V(ω)) / Z, with
 * V the voltage that holds ω steadily. The equation is linearised and solved exactly, so any step is stable.
 */
export function stepRotor(drive: Drive, state: RotorState, throttle: number, busVoltage: number, step: number): void {
  const command = clamp(throttle, leastThrottle(drive), drive.maxThrottle);
  if (!drive.model) {
    const settling = -Math.expm1(-step / drive.timeConstant);
    state.thrust += (command * drive.maxThrust - state.thrust) * settling;
    state.torque = drive.torqueRatio * state.thrust;
    return;
  }
  const { model } = drive;
  const { ke } = model.motor;
  const sense = Math.sign(state.speed) || Math.sign(command) || 1;
  const before = sense * state.speed;
  const nudge = 1e-4 * before + 1e-3;
  const faster = demandInAir(model, before + nudge, state, demand).voltage;
  demandInAir(model, before, state, demand);
  const wanted = sense * command * busVoltage;
  const driving = withinCurrentLimit(model, demand, wanted);
  const slope = (faster - demand.voltage) / nudge;
  const settling = -Math.expm1((-step * ke * slope) / (drive.inertia * demand.impedance));
  // A rotor that reaches rest stays there for this step, and sets off the other way in the next.
  const speed = Math.max(0, before + ((driving - demand.voltage) / slope) * settling);

  demandInAir(model, speed, state, demand);
  const applied = withinCurrentLimit(model, demand, wanted);
  const torqueCurrent = demand.torqueCurrent + (applied - demand.voltage) / demand.impedance;
  const power = demand.power + applied * torqueCurrent - demand.voltage * demand.torqueCurrent;
  state.spinUpTorque = (sense * drive.inertia * (speed - before)) / step;
  state.speed = sense * speed;
  state.thrust = (thrustAt(model, speed) + state.airThrust) * (sense > 0 ? 1 : -drive.reverseThrustRatio);
  state.torque = sense * demand.torque;
  state.current = command === 0 || busVoltage <= 0 ? 0 : power / busVoltage + demand.current;
}
