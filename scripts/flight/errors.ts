/** The model against each kind of measurement, with any constants. An error is predicted over measured, less 1. */
import { emptyLoads, loadsForThrust, rotorModel, type Aerodynamics } from '../../src/core/aero/index.ts';
import { forwardFlight, steadyFlight, type SteadyFlight } from '../../src/core/flight/index.ts';
import { preparePropeller } from '../../src/core/parts/index.ts';
import type { ElectricPowertrain } from '../../src/core/propulsion/index.ts';
import { hoverTrim, type Trim, type Vehicle } from '../../src/core/vehicle/index.ts';
import { TUNNEL_AIR, type Claim, type FlownPoint, type Sweep } from './data.ts';

export function sweepErrors({ propeller, points }: Sweep, constants: Aerodynamics): { rpm: number; power: number }[] {
  const model = rotorModel(preparePropeller(propeller), TUNNEL_AIR, 1);
  const { diameterM } = propeller;
  return points.map(({ rpm, advance, ct, cp }) => {
    const turns = rpm / 60;
    const scale = TUNNEL_AIR.density * turns ** 2 * diameterM ** 4;
    const { speed, torque } = loadsForThrust(
      model,
      ct * scale,
      advance * turns * diameterM,
      0,
      emptyLoads(),
      constants,
    );
    return { rpm: speed / (2 * Math.PI * turns) - 1, power: (speed * torque) / (cp * scale * turns * diameterM) - 1 };
  });
}

export const powerAt = (vehicle: Vehicle, constants: Aerodynamics, speed = 0, climb = 0): number =>
  (steadyFlight(vehicle, { constants }) as SteadyFlight)({ velocity: [speed, 0, climb] }).powerW as number;

/** `share` is the difference in power over hover power, and `tilt` that in lean [rad]. */
export function flownErrors(
  { vehicle, speedMS, climbMS, powerW, tiltRad, hoverPowerW }: FlownPoint,
  constants: Aerodynamics,
): { power: number; share: number | null; tilt: number | null } {
  const state = (steadyFlight(vehicle, { constants }) as SteadyFlight)({ velocity: [speedMS, 0, climbMS] });
  const predicted = state.powerW as number;
  const isLevel = speedMS > 0;
  return {
    power: predicted / powerW - 1,
    share: hoverPowerW && isLevel ? predicted / powerAt(vehicle, constants) - powerW / hoverPowerW : null,
    // At rest the logged lean is that of the wind.
    tilt: isLevel ? state.tiltRad - tiltRad : null,
  };
}

export function claimErrors(
  { vehicle, longestFlight, range, topSpeedMS }: Claim,
  constants: Aerodynamics,
): Record<'longestFlight' | 'range' | 'topSpeed', number | null> {
  const { thrusts } = hoverTrim(vehicle) as Trim;
  const flight = forwardFlight({ vehicle, powertrain: vehicle.powertrain as ElectricPowertrain, thrusts }, constants);
  const hoverMin = flight.rangeBySpeed[0].timeMin;
  return {
    longestFlight: longestFlight && flight.bestEndurance.timeMin / hoverMin / longestFlight - 1,
    range: range && flight.bestRange.rangeM / (60 * hoverMin) / range - 1,
    topSpeed: topSpeedMS && flight.maxSpeedMS / topSpeedMS - 1,
  };
}
