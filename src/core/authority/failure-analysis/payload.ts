import { bisect, linspace, subtract, sum } from '../../math/index.ts';
import { isElectric, THRUST_TO_WEIGHT } from '../../propulsion/index.ts';
import {
  hoverLimit,
  hoverTrim,
  thrustToWeight,
  type Health,
  type HoverLimit,
  type Vehicle,
} from '../../vehicle/index.ts';
import { frameSizing, massProperties } from '../../structure/index.ts';
import { greatestMass, holds, survivalTest, type Level } from '../margins.ts';

/** No verdict depends on inertia, so it is not worked out again. */
const ANY_INERTIA: [number, number, number] = [1, 1, 1];
const LIGHTER_TRIALS = 24;
const HALVINGS = 28;
/** Keeps a limit that is worked out exactly clear of the edge, on which it would not hold. */
const INSIDE = 1 - 1e-7;

/** Of the design's payloads together [kg]. */
export const payloadOf = ({ design }: Vehicle): number => sum((design.payloads ?? []).map(({ massKg }) => massKg));

/**
 * The vehicle as it would be with `extra` [kg] added to the design's first payload: the centre of mass moves towards
 * that payload, and the frame stays as it is. Where the design states its all-up mass, and for more than the
 * payload can give up, the mass changes at the centre of mass.
 */
export function withExtraPayload(vehicle: Vehicle, extra: number): Vehicle {
  const { design, powertrain, rotors } = vehicle;
  if (design.massKg !== undefined) return { ...vehicle, mass: vehicle.mass + extra };
  const [first = { massKg: 0 }, ...others] = design.payloads ?? [];
  const wanted = first.massKg + extra;
  // A trace of it stays, since a design may have no other mass.
  const massKg = Math.max(wanted, 1e-12 * vehicle.mass);
  const partners = rotors.map(({ coaxialWith }) => coaxialWith);
  const { frame } = design;
  const loaded = {
    ...design,
    frame: frame && { ...frame, sized: frame.sized ?? frameSizing(design, powertrain, partners) },
    payloads: [{ ...first, massKg }, ...others],
    inertiaKgM2: ANY_INERTIA,
    productsOfInertiaKgM2: undefined,
  };
  const { mass, centreOfMass } = massProperties(loaded, powertrain, partners);
  return {
    ...vehicle,
    mass: mass + wanted - massKg,
    centreOfMass,
    rotors: rotors.map((rotor, index) => ({
      ...rotor,
      position_B: subtract(design.rotors[index].positionM, centreOfMass),
    })),
  };
}

/** The most [kg], up to `most`, that can be added while `isMet`; null where taking mass off does not help either. */
function greatestExtra(vehicle: Vehicle, isMet: (loaded: Vehicle) => boolean, most: number): number | null {
  const holdsWith = (extra: number): boolean => {
    const loaded = withExtraPayload(vehicle, extra);
    return loaded.mass > 0 && isMet(loaded);
  };
  if (holdsWith(most)) return most;
  const inside = linspace(Math.min(0, most), -vehicle.mass, LIGHTER_TRIALS).find(holdsWith);
  return inside === undefined ? null : bisect(holdsWith, inside, most, HALVINGS);
}

const allThrustSpare = ({ rotors, gravity, mass }: Vehicle): number =>
  sum(rotors.map(({ maxThrust }) => maxThrust)) / gravity - mass;

/** The added payload [kg] at which `level` stops holding: negative if some must come off, null if that cannot help. */
export function greatestExtraPayload(vehicle: Vehicle, health: Health | undefined, level: Level): number | null {
  if (vehicle.design.massKg === undefined) {
    return greatestExtra(vehicle, (loaded) => holds(loaded, health, level), allThrustSpare(vehicle));
  }
  const mass = greatestMass(vehicle, health, level);
  return mass === null ? null : mass - vehicle.mass;
}

export interface SparePayload {
  /** Negative when that much must come off: the whole mass, where nothing would do. */
  massKg: number;
  limitedBy: HoverLimit;
}

const spares = new WeakMap<Vehicle, SparePayload>();

/** What can be added while the sound vehicle hovers within every limit. No other payload limit is greater. */
export function sparePayload(vehicle: Vehicle): SparePayload {
  const known = spares.get(vehicle);
  if (known) return known;
  const limitOf = (loaded: Vehicle): HoverLimit | null => hoverLimit(loaded, hoverTrim(loaded)?.thrusts ?? null);
  const byThrust = vehicle.mass * ((INSIDE * thrustToWeight(vehicle)) / THRUST_TO_WEIGHT.caution - 1);
  const extra = greatestExtra(vehicle, (loaded) => limitOf(loaded) === null, byThrust);
  const past = extra === null ? vehicle : withExtraPayload(vehicle, extra + 1e-5 * vehicle.mass);
  const spare = { massKg: extra ?? -vehicle.mass, limitedBy: limitOf(past) ?? 'thrust' };
  spares.set(vehicle, spare);
  return spare;
}

/** Ideal propulsors have no parts to keep within limits, so only control bounds their payload. */
const soundSpare = (vehicle: Vehicle): number =>
  isElectric(vehicle.powertrain) ? sparePayload(vehicle).massKg : allThrustSpare(vehicle);

/** The spare payload at which a failure's verdict also holds, given `greatestExtraPayload` for that failure. */
export const spareWithin = (vehicle: Vehicle, extraPayload: number | null): number | null =>
  extraPayload === null ? null : Math.min(soundSpare(vehicle), extraPayload - (1 - INSIDE) * vehicle.mass);

/** The spare payload at which `level` also holds whichever one rotor stops [kg]; null where it does at no mass. */
export function spareWithRotorOut(vehicle: Vehicle, level: Level): number | null {
  return greatestExtra(vehicle, (loaded) => survivalTest(loaded, 1, level)(1), soundSpare(vehicle));
}
