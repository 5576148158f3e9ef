import {
  prepareAllocator,
  whyNotAllocator,
  type Allocation,
  type Allocator,
  type AllocatorChoice,
} from '../../allocation/index.ts';
import { sideForceOf, USEFUL_SIDE_FORCE, verdictOf } from '../../authority/index.ts';
import { weightOf, type Health, type Vehicle } from '../../vehicle/index.ts';
import { rangeAtHover } from '../reach.ts';

/** `four`: it leans to move. `six`: it stays level as far as its side force allows. `auto`: six where that is useful. */
export type AxesChoice = 'auto' | 'four' | 'six';

/** How the vehicle is flown, given what is known of its rotors. */
export interface FlightMode {
  health: Health;
  /**
   * The heading is given up where that saves the other axes: on the verdict `no-yaw`. On `lost` the ordinary loops fly
   * on, as a stock autopilot's do. Spinning flight on three rotors needs a controller of another kind.
   */
  holdsHeading: boolean;
  axes: 4 | 6;
  /** What the controller may push sideways without leaning [N]; 0 on four axes. */
  sideForce: number;
  /** The least and the greatest yaw torque at hover [N m]. */
  yawRange: [number, number];
  allocator: Allocator;
}

export function flightMode(
  vehicle: Vehicle,
  health: Health,
  choice: AllocatorChoice,
  axesChoice: AxesChoice,
  stepTime: number,
): FlightMode {
  const verdict = verdictOf(vehicle, health);
  const canUseSix =
    // With a rotor out, staying level would spend the margin that keeps it upright.
    (axesChoice === 'six' || (axesChoice === 'auto' && !health.includes(0))) &&
    verdict === 'full' &&
    whyNotAllocator(vehicle, choice, { health, axes: 6, stepTime }) === null;
  const sideForce = canUseSix ? (sideForceOf(vehicle, health)?.leastN ?? 0) : 0;
  const axes = sideForce > 0 && (axesChoice === 'six' || sideForce >= USEFUL_SIDE_FORCE * weightOf(vehicle)) ? 6 : 4;
  return {
    health,
    holdsHeading: verdict !== 'no-yaw',
    axes,
    sideForce: axes === 6 ? sideForce : 0,
    yawRange: rangeAtHover(vehicle, 3, health),
    allocator: prepareAllocator(vehicle, choice, { health, axes, stepTime }),
  };
}

/** Whether a rotor that is known to work is at a limit. */
export function isSaturated({ saturated }: Allocation, health: Health): boolean {
  for (let rotor = 0; rotor < saturated.length; rotor++) if (saturated[rotor] !== 0 && health[rotor] > 0) return true;
  return false;
}
