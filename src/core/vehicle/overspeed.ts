import type { WarningOf } from '../common/index.ts';
import type { PropellerLimits } from '../parts/index.ts';
import {
  electricRotors,
  freshFullThrottle,
  openCircuitVoltage,
  operatingPoint,
  overspeed,
  type OnRotors,
  type OperatingPoint,
  type Regime,
} from '../propulsion/index.ts';
import { healthWithout } from './effectiveness.ts';
import { hoverTrim } from './trim.ts';
import type { Vehicle } from './vehicle.ts';

export interface OverspeedFigures {
  'propeller-overspeed': OnRotors & {
    regime: Regime | 'rotor-out';
    /** The rotor that is out, numbered from 1. */
    stopped: number | null;
    rpm: number;
    maxRpm: number;
    basis: PropellerLimits['basis'];
    /** Of the blades alone, and their stated limit; null unless it is this limit that is passed by more. */
    thrust: { thrustN: number; maxThrustN: number } | null;
    /** A throttle cap that keeps full throttle within the limit. */
    maxThrottle: number | null;
  };
}
type Overspeed = WarningOf<OverspeedFigures>;

/** A danger in hover, or in the hover that is left with one rotor out; a caution at full throttle on a full pack. */
export function overspeedWarnings(vehicle: Vehicle, trim: ArrayLike<number> | null): Overspeed[] {
  const electric = electricRotors(vehicle.powertrain, trim);
  if (!electric) return [];
  const { powertrain, numbers } = electric;
  const { drives } = powertrain;
  const full = freshFullThrottle(powertrain);

  const judge = (points: OperatingPoint[], regime: Regime | 'rotor-out', stopped: number | null = null) => {
    const shares = points.map((point, index) => overspeed(drives[index].model, point));
    const share = Math.max(...shares);
    if (share <= 1) return [];
    const worst = shares.indexOf(share);
    const { propellerLimits: limits, thrustFactor } = drives[worst].model;
    const { rpm, thrustN } = points[worst];
    const byThrust = share > Math.abs(rpm) / limits.rpm;
    // The duty that holds the limit from a pack that does not sag, which errs low.
    const allowed =
      operatingPoint(drives[worst], Math.abs(thrustN) / share ** 2, openCircuitVoltage(powertrain.battery, 1))
        ?.throttle ?? 0;
    const figures: Overspeed['figures'] = {
      regime,
      stopped,
      rotors: numbers(shares.flatMap((one, index) => (one > 1 ? index : []))),
      rpm: Math.abs(rpm),
      maxRpm: limits.rpm,
      basis: limits.basis,
      thrust: byThrust ? { thrustN: Math.abs(thrustN) / thrustFactor, maxThrustN: limits.thrust } : null,
      maxThrottle: regime === 'full-throttle' && allowed >= 0.3 ? Math.floor(100 * allowed) / 100 : null,
    };
    return [{ share, figures }];
  };
  const pointsAt = (thrusts: ArrayLike<number>): OperatingPoint[] =>
    vehicle.powertrain.drives.flatMap((drive, index) => operatingPoint(drive, thrusts[index]) ?? []);
  const withRotorOut = () =>
    vehicle.rotors.flatMap((_, rotor) => {
      const health = healthWithout(vehicle, [rotor]);
      // A trim without clearance belongs to a failure that it does not survive.
      const held = ([4, 3] as const).map((axes) => hoverTrim(vehicle, health, axes)).find((one) => one?.clearance);
      return held ? judge(pointsAt(held.thrusts), 'rotor-out', rotor + 1) : [];
    });

  // No trim asks for more than full throttle.
  const [atFullThrottle] = judge(full.rotors, 'full-throttle');
  if (!atFullThrottle) return [];
  const inHover = trim ? judge(pointsAt(trim), 'hover') : [];
  const [danger] = inHover.length > 0 || !trim ? inHover : withRotorOut().sort((a, b) => b.share - a.share);
  return [
    {
      code: 'propeller-overspeed',
      severity: danger ? 'danger' : 'caution',
      figures: (danger ?? atFullThrottle).figures,
    },
  ];
}
