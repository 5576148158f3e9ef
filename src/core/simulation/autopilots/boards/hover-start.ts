import { Matrix, pseudoInverse } from 'ml-matrix';
import { add, clamp, length, range, scale } from '../../../math/index.ts';
import { throttleFor, type Drive } from '../../../propulsion/index.ts';
import { thrustDirection, weightOf, wrenchColumn, type Vehicle } from '../../../vehicle/index.ts';
import { Plant } from '../../plant/plant.ts';
import { copyOrders, type RotorOrders } from '../autopilot.ts';
import type { BoardModel } from './board.ts';

const ROUNDS = 8;
const NUDGE = 1e-3;
/** Of a command, in one round. */
const LONGEST_MOVE = 0.2;

/** The thrust [N] at which a drive settles when its ESC puts out `effort` [V]. */
function settledThrust(drive: Drive, effort: number): number {
  let [low, high] = effort < 0 ? [-2 * drive.reverseThrustRatio * drive.maxThrust, 0] : [0, 2 * drive.maxThrust];
  for (let halving = 0; halving < 32; halving++) {
    const middle = (low + high) / 2;
    if (throttleFor(drive, middle, 1) < effort) low = middle;
    else high = middle;
  }
  return low;
}

/**
 * Finds the command on which a board hovers, by Newton's method, as its integrals would in time, and leaves it in the
 * board's loops. `ordersNow` mixes that command. The result holds the thrusts that really come of it.
 */
export function hoverStart(
  vehicle: Vehicle,
  { loops: { command, mostIntegral } }: BoardModel,
  ordersNow: () => RotorOrders,
  charge: number,
): RotorOrders {
  const plant = new Plant(vehicle, { charge });
  const trueOrders = (): RotorOrders => {
    // A slew limit must have caught up.
    let orders = copyOrders(ordersNow());
    for (let last; String(last) !== String(orders.thrusts); orders = copyOrders(ordersNow())) last = orders.thrusts;
    vehicle.powertrain.drives.forEach((drive, rotor) => {
      if (drive.model && plant.bus && orders.commands)
        orders.thrusts[rotor] = settledThrust(drive, orders.commands[rotor] * plant.bus.voltage);
    });
    return orders;
  };
  const missOf = ({ thrusts, angles }: RotorOrders): number[] => {
    const forces_B = vehicle.rotors.map((rotor, index) =>
      scale(thrustDirection(rotor, angles[index], 0), thrusts[index]),
    );
    const wrenches = vehicle.rotors.map((rotor, index) => wrenchColumn(rotor, forces_B[index]));
    const torques = [1, 2, 3].map((axis) => wrenches.reduce((total, wrench) => total + wrench[axis], 0));
    return [length(forces_B.reduce(add)) - weightOf(vehicle), ...torques];
  };

  command[0] = 0.4;
  for (let round = 0; round < ROUNDS; round++) {
    plant.settle(trueOrders());
    const miss = missOf(trueOrders());
    const slopes = range(4).map((axis) => {
      command[axis] += NUDGE;
      const moved = missOf(trueOrders());
      command[axis] -= NUDGE;
      return moved.map((value, row) => (value - miss[row]) / NUDGE);
    });
    const moves = pseudoInverse(new Matrix(slopes).transpose(), 1e-9).mmul(Matrix.columnVector(miss)).to1DArray();
    moves.forEach((move, axis) => {
      const moved = command[axis] - clamp(move, -LONGEST_MOVE, LONGEST_MOVE);
      command[axis] = axis === 0 ? clamp(moved, 0.01, 0.99) : clamp(moved, -mostIntegral, mostIntegral);
    });
  }
  return trueOrders();
}
