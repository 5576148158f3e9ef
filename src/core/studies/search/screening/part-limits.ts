import {
  batteryLimit,
  busVoltage,
  fullThrottleState,
  openCircuitVoltage,
  steadyPoint,
  type ElectricPowertrain,
  type Limit,
  type VehicleLoad,
} from '../../../propulsion/index.ts';
import { sum } from '../../../math/index.ts';
import type { BatteryModel } from '../../../parts/index.ts';
import { ROUNDING } from '../requirements.ts';
import type { VoltageClass } from './voltage-classes.ts';
import { withinLimits, type PropulsorOption } from './propulsor-options.ts';
import type { FrameGeometry } from './frame-geometry.ts';

const holds = ({ value, caution }: Limit): boolean => value <= caution;

/** At full throttle on a full battery. */
export function freshLimitsHold(
  { groups, kinds, hasPairs }: FrameGeometry,
  propulsors: PropulsorOption[],
  powertrain: ElectricPowertrain,
): boolean {
  const { battery, accessoryPower, drives } = powertrain;
  const full = openCircuitVoltage(battery, 1);
  // A battery under any load that it can give stays above half its open-circuit voltage.
  let mostCurrent = (2 * accessoryPower) / full;
  for (let group = 0; group < groups.length; group++)
    mostCurrent += groups[group].count * propulsors[group].mostCurrent;
  if (
    !hasPairs &&
    propulsors.every((option) => option.alwaysSafe) &&
    holds(batteryLimit(battery, mostCurrent, 'full-throttle'))
  )
    return true;
  const { currentA, rotors } = fullThrottleState(powertrain, full);
  return (
    holds(batteryLimit(battery, currentA, 'full-throttle')) &&
    kinds.every(({ first }) => withinLimits(drives[first], rotors[first], 'full-throttle'))
  );
}

/** In hover on a battery at its reserve. */
export function hoverLimitsHold(
  { kinds }: FrameGeometry,
  powertrain: ElectricPowertrain,
  thrusts: number[],
  load: VehicleLoad,
): boolean {
  const { battery, reserve, drives } = powertrain;
  const voltage = busVoltage(battery, load, openCircuitVoltage(battery, reserve));
  return (
    holds(batteryLimit(battery, load.power / voltage + load.current, 'hover')) &&
    kinds.every(({ first }) => {
      const { propulsor, model } = drives[first];
      return withinLimits({ propulsor, model }, steadyPoint(model, thrusts[first], voltage), 'hover');
    })
  );
}

/** At full throttle a propeller's current grows no faster than the square of the voltage; this leaves room. */
const STEEPEST_CURRENT = 2.5;
/** A coaxial pair draws within this share of what two free rotors do. */
const PAIR_ROOM = 0.2;

/** What a pack's sag does at full throttle, bounded without solving for it. */
export class SagBound {
  readonly #voltageClass: VoltageClass;
  /** Of all rotors, from a full battery that does not sag [A]. */
  readonly #least: number;
  readonly #most: number;

  constructor({ groups, hasPairs }: FrameGeometry, propulsors: PropulsorOption[], voltageClass: VoltageClass) {
    const current = sum(groups.map(({ count }, group) => count * propulsors[group].mostCurrent));
    this.#voltageClass = voltageClass;
    this.#least = current * (hasPairs ? 1 - PAIR_ROOM : 1 / ROUNDING);
    this.#most = current * (1 + PAIR_ROOM);
  }

  /** True only if the rotors draw more than the pack's rating, even at the voltage to which that would sag it. */
  overloads({ maxCurrent, resistance }: BatteryModel): boolean {
    if (maxCurrent === null || this.#least <= maxCurrent) return false;
    return this.#leastCurrentAt(this.#voltageClass.full - resistance * maxCurrent) > maxCurrent;
  }

  /** The most that is left of the thrust at half charge. Thrust falls at least as fast as the voltage. */
  thrustShare({ resistance, cutOffVoltage }: BatteryModel): number {
    const { mid, operation } = this.#voltageClass;
    const mostCurrent = this.#most + (operation.accessoryPowerW ?? 0) / cutOffVoltage;
    // A pack that sags below its cut-off is out in any case.
    const lowest = Math.max(cutOffVoltage, mid - resistance * mostCurrent);
    return 1 - (resistance * this.#leastCurrentAt(lowest)) / mid;
  }

  #leastCurrentAt(voltage: number): number {
    return this.#least * (Math.max(0, voltage) / this.#voltageClass.full) ** STEEPEST_CURRENT;
  }
}
