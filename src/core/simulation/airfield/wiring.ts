import { afterExpo, ARDUPILOT_TRICOPTER, yawLever, type ArdupilotSetup, type Px4Setup } from '../../firmware/index.ts';
import { clamp, radians } from '../../math/index.ts';
import type { Vehicle } from '../../vehicle/index.ts';
import type { RotorOrders } from '../autopilots/autopilot.ts';

export const SITL_FIRMWARES = ['ardupilot', 'px4'] as const;
export type SitlFirmware = (typeof SITL_FIRMWARES)[number];
export type SitlSetup = Px4Setup | ArdupilotSetup;

/** ArduPilot's tricopter has its tail servo as motor 7. */
const TAIL_SERVO_OUTPUT = 6;

/**
 * Leads a firmware's outputs to the rotors, by the exported numbering: motor n is on output n, and PX4's servos follow
 * its motors. ArduPilot's outputs are pulses [µs]. PX4's run from 0 to 1, or from -1 on a servo or a reversible motor.
 */
export class Wiring {
  readonly orders: Required<RotorOrders>;
  /** Each rotor's command as a share of the range in which the firmware mixes; negative in reverse. */
  readonly shares: Float64Array;

  private readonly vehicle: Vehicle;
  private readonly setup: SitlSetup;
  private readonly motors: { rotor: number; output: number; reverses: boolean }[];
  /** `travel` is the rotor's angle at the output's top [rad]. */
  private readonly servos: { rotor: number; output: number; travel: number }[];

  constructor(vehicle: Vehicle, setup: SitlSetup) {
    const { motorOrder } = setup;
    const [thrusts, angles, sideAngles, commands, shares] = [0, 1, 2, 3, 4].map(
      () => new Float64Array(vehicle.rotors.length),
    );
    this.orders = { thrusts, angles, sideAngles, commands };
    this.shares = shares;
    this.vehicle = vehicle;
    this.setup = setup;
    if (setup.firmware === 'px4') {
      const mayReverse = setup.failure === 'reverse-opposite';
      this.motors = motorOrder.map((rotor, output) => {
        return { rotor, output, reverses: mayReverse || Boolean(setup.rotors[output].reversible) };
      });
      this.servos = setup.tilts.map(({ motor, directionDeg, limitDeg }, tilt) => {
        const [x, y] = vehicle.rotors[motorOrder[motor]].servo?.towards_B ?? [0, 0];
        const sense = Math.sign(x * Math.cos(radians(directionDeg)) + y * Math.sin(radians(directionDeg)));
        return { rotor: motorOrder[motor], output: motorOrder.length + tilt, travel: sense * radians(limitDeg) };
      });
      return;
    }
    const { frame } = setup;
    this.motors = motorOrder.map((rotor, motor) => ({
      rotor,
      output: frame.kind === 'tricopter' ? ARDUPILOT_TRICOPTER.motorNumbers[motor] - 1 : motor,
      reverses: frame.kind === 'six-axis' && frame.reversible[motor],
    }));
    this.servos = vehicle.rotors.flatMap((tail, rotor) =>
      tail.servo && frame.kind === 'tricopter'
        ? { rotor, output: TAIL_SERVO_OUTPUT, travel: Math.sign(yawLever(tail, tail.servo)) * radians(frame.limitDeg) }
        : [],
    );
  }

  /** Overwrites `orders` and `shares`. */
  take(outputs: ArrayLike<number>): void {
    const { setup, shares } = this;
    const { thrusts, angles, commands } = this.orders;
    for (const { rotor, output, reverses } of this.motors) {
      const command = this.read(outputs[output], reverses);
      const size = Math.abs(command);
      const least = setup.firmware === 'px4' || reverses ? 0 : setup.spinRange[0];
      const most = setup.firmware === 'px4' ? 1 : setup.spinRange[1];
      const share = clamp((size - least) / (most - least), 0, 1);
      const { minThrust, maxThrust } = this.vehicle.rotors[rotor];
      commands[rotor] = command;
      shares[rotor] = Math.sign(command) * share;
      // Only an ideal propulsor goes by this: it has the very curve that the firmware was told of.
      thrusts[rotor] = afterExpo(setup.expo, share) * (command < 0 ? minThrust : maxThrust);
    }
    for (const { rotor, output, travel } of this.servos) angles[rotor] = travel * this.read(outputs[output], true);
  }

  private read(output: number | undefined, isTwoSided: boolean): number {
    // No pulse at all is a motor or a servo at rest.
    if (!output) return 0;
    const value = this.setup.firmware === 'px4' ? output : isTwoSided ? (output - 1500) / 500 : (output - 1000) / 1000;
    return clamp(value, isTwoSided ? -1 : 0, 1);
  }
}
