import { Matrix, pseudoInverse } from 'ml-matrix';
import { sum } from '../../math/scalar.ts';
import { thrustResponse } from '../../propulsion/powertrain.ts';
import { authorityOf } from '../../vehicle/effectiveness.ts';
import { weightOf, type Vehicle } from '../../vehicle/vehicle.ts';
import type { RotationAxis } from './gains.ts';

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
  /** From the rotors' drag [1/s]. */
  damping: number;
  /** The acceleration that can be had both ways at hover [rad/s², or m/s² vertically]. */
  authority: number;
}

export type AxisModels = Record<RotationAxis | 'vertical', AxisModel>;

export function axisModels(vehicle: Vehicle): AxisModels {
  const { columns, rotorOf, lower, upper } = authorityOf(vehicle);
  const mixer = pseudoInverse(new Matrix(columns).transpose()).to2DArray();
  const hover = mixer.map((row) => row[0] * weightOf(vehicle));
  const model = (axis: number, inertia: number): AxisModel => {
    const lags = rotorOf.map((rotor, k) => thrustResponse(vehicle.powertrain.drives[rotor], hover[k]).timeConstant);
    const rooms = hover.map((thrust, k) => Math.min(thrust - lower[k], upper[k] - thrust) / Math.abs(mixer[k][axis]));
    return {
      lag: sum(lags.map((lag, k) => lag * columns[k][axis] * mixer[k][axis])),
      lead: 0,
      damping: 0,
      authority: Math.max(0, Math.min(...rooms)) / inertia,
    };
  };
  const [roll, pitch, yaw] = [0, 1, 2].map((axis) => model(axis + 1, vehicle.inertia_B[axis][axis]));
  return { roll, pitch, yaw, vertical: model(0, vehicle.mass) };
}
