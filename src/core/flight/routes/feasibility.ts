import { verdictOf, type Verdict } from '../../authority/failures.ts';
import { degrees } from '../../math/scalar.ts';
import { ZonotopeRay } from '../../math/zonotope-ray.ts';
import { MID_CHARGE, openCircuitVoltage } from '../../propulsion/battery.ts';
import { formatNumber, formatQuantity } from '../../math/units.ts';
import { authorityOf, healthWithout, hoverWrench, type Health } from '../../vehicle/effectiveness.ts';
import { hoverTrim } from '../../vehicle/trim.ts';
import { resolveVehicle, type Vehicle } from '../../vehicle/vehicle.ts';
import { TILT_LIMIT, TILT_LIMIT_WITHOUT_YAW } from '../../control/cascade/thrust-vector.ts';
import { correctionRoom, thrustAndTilt, worstWithin } from './bounded-tracking.ts';
import { dischargeAlong, greatest, peakDemands, type Discharge, type Need } from './path-demands.ts';
import type { PathLimits } from './planner.ts';
import { wholePercent } from '../../../present/missions/wording.ts';

/** `marginal`: within every limit, but spinning, without guaranteed room for the position controller, or perhaps short of battery. */
export type Feasibility = 'feasible' | 'marginal' | 'infeasible';

export interface BrokenLimit {
  /** From 1: leg k runs from waypoint k to waypoint k + 1. */
  leg: number;
  limit: 'path-tilt' | 'path-thrust' | 'control' | 'thrust' | 'tilt' | 'battery';
  message: string;
}

export interface MissionCase {
  /** The rotor that is out for the whole mission, from 1; null on the sound vehicle. */
  rotorOut: number | null;
  verdict: Feasibility;
  summary: string;
  control: Verdict;
  /** The first limit that is broken; null when there is none. */
  broken: BrokenLimit | null;
  /** The usable thrust over the greatest that is needed, less 1. */
  thrustMargin: number | null;
  tiltMarginDeg: number | null;
  /** The acceleration that is left for corrections on every axis at once. */
  correctionRoomMS2: number | null;
  /** Estimated without flying, from a full battery. Null with ideal propulsors. */
  energyJ: number | null;
  chargeLeft: number | null;
}

/** The share of the greatest level thrust that a mission may use. The rest is kept for making torque. */
export const USABLE_THRUST = 0.9;

const angle = (value: number): string => formatQuantity(value, 'angle');

function brokenAt({ leg }: Need, limit: BrokenLimit['limit'], what: string): BrokenLimit {
  return { leg: leg + 1, limit, message: `Leg ${leg + 1} (waypoint ${leg + 1} to ${leg + 2}) ${what}.` };
}

/** Where the path itself passes the mission's own limits, whatever flies it. */
export function brokenPathLimit(needs: Need[], { gravity, tilt, thrustBand }: PathLimits): BrokenLimit | null {
  const tiltAt = (need: Need): number => thrustAndTilt(need.acceleration, gravity).tilt;
  const swingAt = (need: Need): number => thrustAndTilt(need.acceleration, gravity).thrust / gravity - 1;
  const steepest = greatest(needs, tiltAt);
  const hardest = greatest(needs, (need) => Math.abs(swingAt(need)));
  const [tiltShare, swingShare] = [tiltAt(steepest) / tilt, Math.abs(swingAt(hardest)) / thrustBand];
  if (Math.max(tiltShare, swingShare) <= 1 + 1e-6) return null;
  // Where both are passed, a mostly level acceleration is the cause of the thrust too.
  const [north, east, up] = hardest.acceleration;
  if (swingShare <= 1 || (tiltShare > 1 && Math.hypot(north, east) > Math.abs(up))) {
    return brokenAt(
      steepest,
      'path-tilt',
      `needs ${angle(tiltAt(steepest))} of tilt, and the mission's tilt limit is ${angle(tilt)}`,
    );
  }
  const swing = `${wholePercent(Math.abs(swingAt(hardest)))} ${swingAt(hardest) > 0 ? 'above' : 'below'}`;
  return brokenAt(
    hardest,
    'path-thrust',
    `needs thrust ${swing} the weight, and the mission's thrust band is ${wholePercent(thrustBand)}`,
  );
}

/** The thrust per unit of mass [m/s²] and the tilt [rad] that the position controller may ask for. */
function commandLimits(vehicle: Vehicle, health: Health, control: Verdict): { thrust: number; tilt: number } {
  const axes = control === 'full' ? 4 : 3;
  const hover = hoverWrench(vehicle, axes);
  const beyondHover = new ZonotopeRay(authorityOf(vehicle, health, axes)).shoot(hover, hover);
  return {
    thrust: USABLE_THRUST * vehicle.gravity * Math.max(0, 1 + beyondHover),
    tilt: Math.atan(control === 'full' ? TILT_LIMIT : TILT_LIMIT_WITHOUT_YAW),
  };
}

/** Thrust is judged at half charge, like every score, or at the end of a mission that leaves less. */
function atLowestCharge(vehicle: Vehicle, discharge: Discharge | null): Vehicle {
  const { battery, reserve } = vehicle.powertrain;
  const charge = Math.max(reserve, discharge?.charges.at(-1) ?? 1);
  if (!battery || charge >= MID_CHARGE) return vehicle;
  return resolveVehicle(vehicle.design, { batteryVoltage: openCircuitVoltage(battery, charge) });
}

/** `rotorOut` counts from 0. `pathLimit` is what `brokenPathLimit` found. */
export function judgeCase(
  vehicle: Vehicle,
  needs: Need[],
  pathLimit: BrokenLimit | null,
  rotorOut: number | null,
): MissionCase & { discharge: Discharge | null } {
  const health = healthWithout(vehicle, rotorOut === null ? [] : [rotorOut]);
  const control = verdictOf(vehicle, health);
  const trim = control === 'lost' ? null : hoverTrim(vehicle, health, control === 'full' ? 4 : 3);
  const known = { rotorOut: rotorOut === null ? null : rotorOut + 1, control };
  if (!trim) {
    const broken = brokenAt(needs[0], 'control', 'cannot be flown: the vehicle cannot hover under control');
    const none = { thrustMargin: null, tiltMarginDeg: null, correctionRoomMS2: null, energyJ: null, chargeLeft: null };
    return { ...known, verdict: 'infeasible', summary: broken.message, broken, ...none, discharge: null };
  }
  const discharge = dischargeAlong(vehicle, needs, trim.thrusts);
  const limits = commandLimits(atLowestCharge(vehicle, discharge), health, control);
  const hardest = greatest(needs, ({ thrust }) => thrust);
  const steepest = greatest(needs, ({ tilt }) => tilt);
  const room = correctionRoom(peakDemands(needs), limits, vehicle.gravity);

  const { reserve } = vehicle.powertrain;
  const drained = needs[discharge?.charges.findIndex((charge) => charge < reserve) ?? -1];
  const weights = (thrust: number): string => formatNumber(thrust / vehicle.gravity);
  const spinning = control === 'no-yaw' ? ' while it spins' : '';
  const broken = [
    pathLimit,
    hardest.thrust > limits.thrust &&
      brokenAt(
        hardest,
        'thrust',
        `needs a thrust of ${weights(hardest.thrust)} times the weight, and the usable thrust is ${weights(limits.thrust)}`,
      ),
    steepest.tilt > limits.tilt &&
      brokenAt(
        steepest,
        'tilt',
        `needs ${angle(steepest.tilt)} of tilt with drag, and the controller's tilt limit${spinning} is ${angle(limits.tilt)}`,
      ),
    drained &&
      brokenAt(
        drained,
        'battery',
        `takes the battery below its reserve of ${wholePercent(reserve)}, ${formatQuantity(drained.time, 'flightTime')} into the mission`,
      ),
  ].find((limit): limit is BrokenLimit => Boolean(limit));

  const isTiltBound = worstWithin(peakDemands(needs), vehicle.gravity).tilt >= limits.tilt;
  const tightest = isTiltBound ? `${steepest.leg + 1} needs the most tilt` : `${hardest.leg + 1} needs the most thrust`;
  const doubt =
    control === 'no-yaw'
      ? 'Within thrust and tilt, but it cannot hold its heading, and may not keep to the path while it spins.'
      : room === 0 && `Within thrust and tilt, but with no guaranteed room to correct errors; leg ${tightest}.`;
  return {
    ...known,
    verdict: broken ? 'infeasible' : doubt ? 'marginal' : 'feasible',
    summary: broken?.message ?? (doubt || 'Flies the whole route within its limits.'),
    broken: broken ?? null,
    thrustMargin: limits.thrust / hardest.thrust - 1,
    tiltMarginDeg: degrees(limits.tilt - steepest.tilt),
    correctionRoomMS2: room,
    energyJ: discharge?.energies.at(-1) ?? null,
    chargeLeft: discharge && Math.max(0, discharge.charges[needs.length - 1]),
    discharge,
  };
}
