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
