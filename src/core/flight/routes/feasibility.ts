import { verdictOf, type Verdict } from '../../authority/index.ts';
import { degrees, ZonotopeRay } from '../../math/index.ts';
import { MID_CHARGE, openCircuitVoltage } from '../../propulsion/index.ts';
import {
  authorityOf,
  healthWithout,
  hoverTrim,
  hoverWrench,
  resolveVehicle,
  type Health,
  type Vehicle,
} from '../../vehicle/index.ts';
import { leanLimit, leanLimitWithoutYaw } from '../lean-limits.ts';
import { correctionRoom, thrustAndTilt, worstWithin } from './bounded-tracking.ts';
import { dischargeAlong, greatest, peakDemands, type Discharge, type PathDemand } from './path-demands.ts';
import type { PathLimits } from './planner.ts';

/** `marginal`: within every limit, but spinning, or without guaranteed room for the position controller. */
export type Feasibility = 'feasible' | 'marginal' | 'infeasible';

/** `leg` counts from 1: leg k runs from waypoint k to waypoint k + 1. */
export type BrokenLimit = { leg: number } & (
  | { limit: 'control' }
  | { limit: 'path-tilt' | 'tilt'; neededRad: number; allowedRad: number }
  /** Over the weight; for `path-thrust`, less 1. */
  | { limit: 'path-thrust' | 'thrust'; needed: number; allowed: number }
  | { limit: 'battery'; reserve: number; timeS: number }
);

/** Why a case that breaks no limit is only marginal. */
export type Reservation = { cause: 'spins' } | { cause: 'no-room'; leg: number; tightest: 'tilt' | 'thrust' };

/** What stands between a vehicle and its route. */
export interface CaseFinding {
  /** The rotor that is out for the whole mission, from 1; null on the sound vehicle. */
  rotorOut: number | null;
  control: Verdict;
  /** The first limit that is broken; null when there is none. */
  broken: BrokenLimit | null;
  /** Null unless the case is marginal. */
  reservation: Reservation | null;
}

export interface MissionCase extends CaseFinding {
  verdict: Feasibility;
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
const USABLE_THRUST = 0.9;

/** Where the path itself passes the mission's own limits, whatever flies it. */
export function brokenPathLimit(demands: PathDemand[], { gravity, tilt, thrustBand }: PathLimits): BrokenLimit | null {
  const tiltAt = (point: PathDemand): number => thrustAndTilt(point.acceleration, gravity).tilt;
  const swingAt = (point: PathDemand): number => thrustAndTilt(point.acceleration, gravity).thrust / gravity - 1;
  const steepest = greatest(demands, tiltAt);
  const hardest = greatest(demands, (point) => Math.abs(swingAt(point)));
  const [tiltShare, swingShare] = [tiltAt(steepest) / tilt, Math.abs(swingAt(hardest)) / thrustBand];
  if (Math.max(tiltShare, swingShare) <= 1 + 1e-6) return null;
  // Where both are passed, a mostly level acceleration is the cause of the thrust too.
  const [north, east, up] = hardest.acceleration;
  if (swingShare <= 1 || (tiltShare > 1 && Math.hypot(north, east) > Math.abs(up))) {
    return { leg: steepest.leg + 1, limit: 'path-tilt', neededRad: tiltAt(steepest), allowedRad: tilt };
  }
  return { leg: hardest.leg + 1, limit: 'path-thrust', needed: swingAt(hardest), allowed: thrustBand };
}

/** The thrust per unit of mass [m/s²] and the tilt [rad] that the position controller may ask for. */
function commandLimits(vehicle: Vehicle, health: Health, control: Verdict): { thrust: number; tilt: number } {
  const axes = control === 'full' ? 4 : 3;
  const hover = hoverWrench(vehicle, axes);
  const beyondHover = new ZonotopeRay(authorityOf(vehicle, health, axes)).shoot(hover, hover);
  return {
    thrust: USABLE_THRUST * vehicle.gravity * Math.max(0, 1 + beyondHover),
    tilt: control === 'full' ? leanLimit(vehicle) : leanLimitWithoutYaw(vehicle),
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
  demands: PathDemand[],
  pathLimit: BrokenLimit | null,
  rotorOut: number | null,
): MissionCase & { discharge: Discharge | null } {
  const health = healthWithout(vehicle, rotorOut === null ? [] : [rotorOut]);
  const control = verdictOf(vehicle, health);
  const trim = control === 'lost' ? null : hoverTrim(vehicle, health, control === 'full' ? 4 : 3);
  const known = { rotorOut: rotorOut === null ? null : rotorOut + 1, control };
  if (!trim) {
    const broken = { leg: 1, limit: 'control' } as const;
    const none = { thrustMargin: null, tiltMarginDeg: null, correctionRoomMS2: null, energyJ: null, chargeLeft: null };
    return { ...known, verdict: 'infeasible', broken, reservation: null, ...none, discharge: null };
  }
  const discharge = dischargeAlong(vehicle, demands, trim.thrusts);
  const limits = commandLimits(atLowestCharge(vehicle, discharge), health, control);
  const hardest = greatest(demands, ({ commanded }) => commanded);
  const steepest = greatest(demands, ({ tilt }) => tilt);
  const room = correctionRoom(peakDemands(demands), limits, vehicle.gravity);

  const firstBroken = (): BrokenLimit | null => {
    if (hardest.commanded > limits.thrust) {
      const [needed, allowed] = [hardest.commanded / vehicle.gravity, limits.thrust / vehicle.gravity];
      return { leg: hardest.leg + 1, limit: 'thrust', needed, allowed };
    }
    if (steepest.tilt > limits.tilt) {
      return { leg: steepest.leg + 1, limit: 'tilt', neededRad: steepest.tilt, allowedRad: limits.tilt };
    }
    const { reserve } = vehicle.powertrain;
    const drained = demands[discharge?.charges.findIndex((charge) => charge < reserve) ?? -1];
    return drained ? { leg: drained.leg + 1, limit: 'battery', reserve, timeS: drained.time } : null;
  };
  const firstReservation = (): Reservation | null => {
    if (control === 'no-yaw') return { cause: 'spins' };
    if (room > 0) return null;
    return worstWithin(peakDemands(demands), vehicle.gravity).tilt >= limits.tilt
      ? { cause: 'no-room', leg: steepest.leg + 1, tightest: 'tilt' }
      : { cause: 'no-room', leg: hardest.leg + 1, tightest: 'thrust' };
  };
  const broken = pathLimit ?? firstBroken();
  const reservation = broken ? null : firstReservation();
  return {
    ...known,
    verdict: broken ? 'infeasible' : reservation ? 'marginal' : 'feasible',
    broken,
    reservation,
    thrustMargin: limits.thrust / hardest.commanded - 1,
    tiltMarginDeg: degrees(limits.tilt - steepest.tilt),
    correctionRoomMS2: room,
    energyJ: discharge?.energies.at(-1) ?? null,
    chargeLeft: discharge && Math.max(0, discharge.charges[demands.length - 1]),
    discharge,
  };
}
