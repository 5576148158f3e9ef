import { isElectric } from '../../propulsion/index.ts';
import { movingLoad } from '../performance/forward-flight.ts';
import { hoverTrim, type Vehicle } from '../../vehicle/index.ts';
import type { MissionCase } from './feasibility.ts';
import type { PathDemand } from './path-demands.ts';
import type { MissionWarning } from './warnings.ts';

/** The forward-flight model is solved at about this many points of a path. */
const POINTS = 200;
/** A smaller excess is within the error of either model. */
const SLIGHT_EXCESS = 0.05;

/**
 * A mission's energy is that of static propellers, as in the simulator. It errs high at a gentle cruise, and low in fast
 * flight and in climbs, where the rotors also work against the oncoming air. This is the share by which the
 * forward-flight model exceeds the sound vehicle's `energy` [J]; 0 where it does not, or only slightly.
 */
export function airflowExcess(vehicle: Vehicle, demands: PathDemand[], energy: number | null): number {
  const { powertrain } = vehicle;
  const trim = hoverTrim(vehicle);
  if (!energy || !trim || !isElectric(powertrain)) return 0;
  const power = (airspeed: number, direction: 'level' | 'up'): number => {
    const load = movingLoad({ vehicle, powertrain, thrusts: trim.thrusts }, airspeed, direction);
    return load.power + load.current * powertrain.batteryVoltage;
  };
  const hover = power(0, 'up');
  const stride = Math.ceil(demands.length / POINTS);
  let moving = 0;
  for (let from = 0; from < demands.length - 1; from += stride) {
    const to = Math.min(from + stride, demands.length - 1);
    const [north, east, up] = demands[(from + to) >> 1].velocity;
    // A descent is given no credit.
    const climbing = up > 0 ? power(up, 'up') - hover : 0;
    moving += (power(Math.hypot(north, east), 'level') + climbing) * (demands[to].time - demands[from].time);
  }
  const excess = moving / energy - 1;
  return excess > SLIGHT_EXCESS ? excess : 0;
}

/** A case that this excess would take below the battery's reserve is marginal at best. */
export function allowForAirflow({ powertrain }: Vehicle, judged: MissionCase, excess: number): MissionCase {
  const { verdict, chargeLeft } = judged;
  if (verdict !== 'feasible' || chargeLeft === null) return judged;
  if (1 - (1 - chargeLeft) * (1 + excess) >= powertrain.reserve) return judged;
  return { ...judged, verdict: 'marginal', reservation: { cause: 'reserve', reserve: powertrain.reserve } };
}

export function airflowWarning(energy: number | null, excess: number): MissionWarning[] {
  if (energy === null || excess === 0) return [];
  return [{ code: 'energy-optimistic', severity: 'caution', figures: { energyJ: energy * (1 + excess), excess } }];
}
