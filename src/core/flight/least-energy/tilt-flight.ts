import { determinant, Matrix, pseudoInverse } from 'ml-matrix';
import { isControllable } from '../../authority/index.ts';
import { clamp, linspace, radians, unit } from '../../math/index.ts';
import { hoverPerformance } from '../../propulsion/index.ts';
import { applyTilt, isOnArm, tiltOf, UPRIGHT, withTilt } from '../../structure/index.ts';
import { authorityOf, hoverTrim, hoverWrench, resolveVehicle, type Vehicle } from '../../vehicle/index.ts';
import { dragDemand } from '../routes/drag-demand.ts';
import { FLIGHT_POINTS, leastEnergyFlight, smoothStep, type RotorMap } from './transfer.ts';
import { motorConstantsAt, type MotorConstants } from './motor-power.ts';
import { tiltFlightRefusal, type TiltFlightOptions } from './tilt-flight-options.ts';

const TRIAL_CANT = radians(20);

export interface TiltedFlight {
  /** From the battery, accessories included. */
  energyJ: number;
  /** Over that of the flat vehicle, less 1; null where the flat one cannot fly. */
  extraOverFlat: number | null;
  /** What the path of least snap would take instead; null where that passes a limit. */
  plainEnergyJ: number | null;
  peakThrustShare: number;
  peakSpeedMS: number;
  timeS: number[];
  powerW: number[];
}

export type TiltObstacle = 'cannot-hover' | 'singular-tilt' | 'reversed-rotor' | 'too-quick';

export interface TiltCase {
  tilt: 'flat' | 'fixed' | 'variable';
  /** One of the two is null. */
  flight: TiltedFlight | null;
  obstacle: TiltObstacle | null;
}

export interface TiltFlights {
  /** The fixed tilt that was flown; null when it is the design's own. */
  tilt: { cantRad: number; dihedralRad: number } | null;
  durationS: number;
  cases: TiltCase[];
}

/** The least-energy flight with the rotors flat, at a fixed tilt, and tilted only at the two ends. */
export function compareTiltFlights(vehicle: Vehicle, options: TiltFlightOptions): TiltFlights {
  const refusal = tiltFlightRefusal(vehicle);
  if (refusal) throw refusal;
  const { cantRad, dihedralRad, durationS, transitionS } = options;
  const isTilted = vehicle.rotors.some(({ axis_B }) => axis_B[2] > -1 + 1e-9);
  const isGiven = cantRad !== undefined || dihedralRad !== undefined;
  const tilt =
    isTilted && !isGiven ? null : { cantRad: cantRad ?? (isGiven ? 0 : TRIAL_CANT), dihedralRad: dihedralRad ?? 0 };
  const tilted = tilt
    ? resolveVehicle(applyTilt(vehicle.design, { cant: tilt.cantRad, dihedral: tilt.dihedralRad }))
    : vehicle;

  const transition = Math.min(transitionS, durationS / 2);
  const histories = {
    flat: () => 0,
    fixed: () => 1,
    variable: (time: number) => 1 - smoothStep(clamp(Math.min(time, durationS - time) / transition, 0, 1)),
  };
  const cases = (['flat', 'fixed', 'variable'] as const).map((name): TiltCase => {
    const flown = flyHistory(tilted, linspace(0, durationS, FLIGHT_POINTS).map(histories[name]), options);
    return typeof flown === 'string'
      ? { tilt: name, flight: null, obstacle: flown }
      : { tilt: name, flight: flown, obstacle: null };
  });
  const flat = cases[0].flight;
  for (const { flight } of cases) if (flight && flat) flight.extraOverFlat = flight.energyJ / flat.energyJ - 1;
  return { tilt, durationS, cases };
}

/** The vehicle with each rotor at this share of its cant and dihedral. */
function atShareOfTilt(vehicle: Vehicle, share: number): Vehicle {
  const rotors = vehicle.design.rotors.map((rotor, index) => {
    const { cant, dihedral } = tiltOf(rotor);
    const { axis = UPRIGHT } = isOnArm(rotor)
      ? withTilt(rotor, { cant: share * cant, dihedral: share * dihedral })
      : rotor;
    return { ...vehicle.rotors[index], axis_B: unit(axis) };
  });
  return { ...vehicle, rotors };
}

function rotorMapOf(vehicle: Vehicle): (RotorMap & { effectiveness: Matrix }) | null {
  const authority = authorityOf(vehicle);
  const trim = isControllable(authority, hoverWrench(vehicle)) && hoverTrim(vehicle);
  if (!trim) return null;
  const effectiveness = new Matrix(authority.columns).transpose();
  return { hover: trim.thrusts, mixer: pseudoInverse(effectiveness).to2DArray(), effectiveness };
}

/** The root mean square by which a flight may pass its limits, since they are held by a penalty. */
const TOLERATED_BREACH = 0.002;

/** The flight, or the reason that there is none. `shares` is the share of the tilt at each instant. */
function flyHistory(vehicle: Vehicle, shares: number[], options: TiltFlightOptions): TiltedFlight | TiltObstacle {
  const known = new Map([...new Set(shares)].map((share) => [share, rotorMapOf(atShareOfTilt(vehicle, share))]));
  const maps = shares.flatMap((share) => known.get(share) ?? []);
  if (maps.length < shares.length) return 'cannot-hover';
  // An axis that passes through a singular tilt reverses, and so does the sign of this determinant.
  if (maps.slice(1).some(({ effectiveness }, k) => determinant(effectiveness.mmul(new Matrix(maps[k].mixer))) <= 0)) {
    return 'singular-tilt';
  }
  const { mass, gravity, inertia_B, rotors, powertrain } = vehicle;
  const { hover } = maps[FLIGHT_POINTS >> 1];
  if (maps.some((map) => map.hover.some((thrust) => thrust <= 0))) return 'reversed-rotor';
  const voltage = hoverPerformance(vehicle, hover)?.voltageV ?? 0;
  const { durationS } = options;
  const { best, plain } = leastEnergyFlight({
    mass,
    gravity,
    inertia_B,
    motors: powertrain.drives.map((drive, rotor) => motorConstantsAt(drive, hover[rotor], voltage) as MotorConstants),
    maxThrusts: rotors.map(({ maxThrust }) => maxThrust),
    maps,
    drag: dragDemand(vehicle),
    target: [options.northM, options.eastM, options.upM],
    heading: options.headingRad,
    duration: durationS,
  });
  if (!(best.breach < TOLERATED_BREACH ** 2)) return 'too-quick';
  const accessories = powertrain.accessoryPower;
  return {
    energyJ: best.energy + accessories * durationS,
    extraOverFlat: null,
    plainEnergyJ: plain.breach === 0 ? plain.energy + accessories * durationS : null,
    peakThrustShare: best.peakThrustShare,
    peakSpeedMS: Math.max(...best.speeds),
    timeS: best.powers.map((_, k) => ((k + 0.5) * durationS) / best.powers.length),
    powerW: best.powers.map((power) => power + accessories),
  };
}
