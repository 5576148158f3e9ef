/** The pack along a mission. A state of charge goes below 0 once it is empty, so that a shortfall has a size. */
import type { BatteryModel } from '../../parts/index.ts';
import {
  busVoltage,
  endurance,
  loadCurrent,
  loadPower,
  openCircuitVoltage,
  SPENT_CHARGE,
  type Powertrain,
  type VehicleLoad,
} from '../../propulsion/index.ts';
import type { Outing } from './outing.ts';

/** The most of the capacity that one step of the integration takes. */
const CHARGE_STEP = 0.05;

/** After `timeS` under a load, by the midpoint rule. A negative time gives the charge that was there before. */
export function drain(
  battery: BatteryModel,
  load: VehicleLoad,
  from: number,
  timeS: number,
): { charge: number; energyJ: number } {
  const rateAt = (charge: number): number =>
    loadCurrent(battery, load, openCircuitVoltage(battery, charge)) / battery.capacity;
  let [charge, energyJ, rate] = [from, 0, rateAt(from)];
  const steps = Math.min(Math.ceil((Math.abs(timeS) * rate) / CHARGE_STEP), 2 / CHARGE_STEP);
  for (let step = 0; step < steps; step++) {
    const middle = charge - (rate * timeS) / steps / 2;
    rate = rateAt(middle);
    energyJ += (powerAt(battery, load, middle) * timeS) / steps;
    charge -= (rate * timeS) / steps;
  }
  return { charge, energyJ };
}

/** From the battery [W]. */
export const powerAt = (battery: BatteryModel, load: VehicleLoad, charge: number): number =>
  loadPower(battery, load, openCircuitVoltage(battery, charge));

/** Of the hardest-worked rotor, as a share of the most that the autopilot gives. */
export const throttleAt = (battery: BatteryModel, load: VehicleLoad, charge: number): number =>
  load.leastVoltage / busVoltage(battery, load, openCircuitVoltage(battery, charge));

/** The state of charge to land with. A reserve in time is hover in still air, under the load `hover`, until the pack is spent. */
export function reserveOf({ battery, reserve }: Powertrain, outing: Outing, hover?: VehicleLoad | null): number {
  const { reserveS, reserveFraction } = outing;
  if (reserveS === undefined || !battery || !hover) return reserveFraction ?? reserve;
  const { endCharge } = endurance(battery, hover, SPENT_CHARGE);
  return Math.min(1, Math.max(reserveFraction ?? 0, drain(battery, hover, endCharge, -reserveS).charge));
}
