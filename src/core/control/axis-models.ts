import { Matrix, pseudoInverse } from 'ml-matrix';
import { add, cross, dot, length, scale, subtract, sum, unit, type Vec3 } from '../math/index.ts';
import { steadyRotor, thrustResponse, type Drive } from '../propulsion/index.ts';
import {
  actuatorsOf,
  authorityOf,
  hoverTrim,
  rotorDragFactors,
  weightOf,
  wrenchColumn,
  type Vehicle,
} from '../vehicle/index.ts';
import type { RotationAxis } from './gains.ts';
import { rangeAtHover, torqueAuthority } from './reach.ts';
import { emptyLoads, loadsAtSpeed, speedFor } from '../aero/index.ts';

/**
 * One axis of the simulator's plant, linearised about hover, from the demanded acceleration to the rate:
 *
 *     rate(s) / α(s) = (1 + lead · s) / ((1 + lag · s) · (s + damping))
 */
export interface AxisModel {
  /** Of the rotors, or of the servos where those move the axis [s]. */
  lag: number;
  /** [s]. A motor pushes on the airframe at once while its rotor is still gathering speed, which matters in yaw. */
  lead: number;
  /** From the rotors' drag, and the thrust that they lose to oncoming air [1/s]. */
  damping: number;
  /** The acceleration that can be had both ways at hover [rad/s², or m/s² vertically]. */
  authority: number;
}

export type AxisModels = Record<RotationAxis | 'vertical', AxisModel>;

/** A rotor that idles is linearised at this share of its greatest thrust, since its lag at rest means little. */
const LEAST_WORKING_THRUST = 0.05;
const BODY_AXES: Vec3[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

export function axisModels(vehicle: Vehicle): AxisModels {
  const mixer = leastEffortMixer(vehicle);
  const hover_B = rotorForces(vehicle, hoverTrim(vehicle)?.forces ?? mixer.map((row) => row[0] * weightOf(vehicle)));
  const dragFactors = rotorDragFactors(vehicle);
  const rotors = vehicle.rotors.map((rotor, index) => {
    const drive = vehicle.powertrain.drives[index];
    const thrust = length(hover_B[index]);
    const working = Math.min(Math.max(thrust, LEAST_WORKING_THRUST * rotor.maxThrust), rotor.maxThrust);
    const direction_B = rotor.servo && thrust > 0 ? unit(hover_B[index]) : rotor.axis_B;
    return {
      rotor,
      drag: dragFactors[index] * Math.sqrt(thrust),
      inflowDrag: inflowDrag(drive, thrust),
      direction_B,
      lag: thrustResponse(drive, working).timeConstant,
      spinUp: spinUp(drive, working),
    };
  });

  /** Each rotor and servo counts by the share of the axis's force or torque that it supplies. */
  const timing = (axis: number): Pick<AxisModel, 'lag' | 'lead'> => {
    const changes_B = rotorForces(
      vehicle,
      mixer.map((row) => row[axis]),
    );
    let lag = 0;
    let lead = 0;
    rotors.forEach(({ rotor, direction_B, ...motor }, index) => {
      const along = dot(changes_B[index], direction_B);
      const across_B = subtract(changes_B[index], scale(direction_B, along));
      lag += along * wrenchColumn(rotor, direction_B)[axis] * motor.lag;
      lag += wrenchColumn(rotor, across_B)[axis] * (rotor.servo?.timeConstant ?? 0);
      if (axis > 0) lead += (rotor.spin === 'ccw' ? -1 : 1) * along * direction_B[axis - 1] * motor.spinUp;
    });
    const quickest = Math.min(...rotors.map((each) => Math.min(each.lag, each.rotor.servo?.timeConstant ?? Infinity)));
    return { lag: Math.max(lag, quickest), lead: lead + 0 };
  };
  const dragOn = (motion: (position_B: Vec3) => Vec3): number =>
    sum(
      rotors.map(({ rotor, drag, inflowDrag, direction_B }) => {
        const velocity_B = motion(rotor.position_B);
        return drag * length(cross(velocity_B, direction_B)) ** 2 + inflowDrag * dot(velocity_B, direction_B) ** 2;
      }),
    );

  const [roll, pitch, yaw] = BODY_AXES.map((about_B, axis): AxisModel => {
    const inertia = vehicle.inertia_B[axis][axis];
    const damping = dragOn((position_B) => cross(about_B, position_B)) / inertia;
    return { ...timing(axis + 1), damping, authority: torqueAuthority(vehicle, axis) / inertia };
  });
  const [least, most] = rangeAtHover(vehicle, 0);
  const spare = Math.max(0, Math.min(most - weightOf(vehicle), weightOf(vehicle) - least));
  const vertical = {
    ...timing(0),
    damping: dragOn(() => BODY_AXES[2]) / vehicle.mass,
    authority: spare / vehicle.mass,
  };
  return { roll, pitch, yaw, vertical };
}

/** Actuator forces per unit wrench, with the least Σ force² / limit, as in the hover trim. */
function leastEffortMixer(vehicle: Vehicle): number[][] {
  const { columns, upper } = authorityOf(vehicle);
  const sizes = upper.map(Math.sqrt);
  return pseudoInverse(new Matrix(columns).mulColumnVector(sizes).transpose()).mulColumnVector(sizes).to2DArray();
}

/** One force vector per rotor, from one force per actuator. */
function rotorForces(vehicle: Vehicle, forces: readonly number[]): Vec3[] {
  const forces_B = vehicle.rotors.map((): Vec3 => [0, 0, 0]);
  actuatorsOf(vehicle).forEach(({ rotor, direction_B }, index) => {
    forces_B[rotor] = add(forces_B[rotor], scale(direction_B, forces[index]));
  });
  return forces_B;
}

/** The thrust that a rotor at a held speed loses per airspeed along its axis [N s/m]. */
function inflowDrag({ model }: Drive, thrust: number): number {
  if (!model) return 0;
  const nudge = 0.01;
  const [sinking, rising] = [-nudge, nudge].map(
    (axial) => loadsAtSpeed(model, speedFor(model, thrust), axial, 0, emptyLoads()).thrust,
  );
  return Math.max(0, sinking - rising) / (2 * nudge);
}

/** The angular momentum that a rotor gains per further newton [kg m²/s per N]. */
function spinUp(drive: Drive, thrust: number): number {
  const nudge = 1e-3 * thrust;
  const gain = steadyRotor(drive, thrust).speed - steadyRotor(drive, thrust - nudge).speed;
  return (drive.inertia * gain) / nudge;
}
