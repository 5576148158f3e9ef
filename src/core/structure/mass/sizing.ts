/** Sizes a frame, its wiring and its avionics for a load. docs/mass.md has the method and its errors. */
import { SEA_LEVEL_DENSITY, STANDARD_GRAVITY } from '../../aero/index.ts';
import { INCH } from '../../math/index.ts';
import { connectorFor, wireFor } from '../../parts/index.ts';
import type { SizedFrame } from '../schema.ts';
import { FREE_SHARE, STIFFNESS_STEP, tubeFor, type Tube } from './tubes.ts';

/** All that sizing asks of an aircraft, but for the mass that it carries. */
export interface FrameLoad {
  armCount: number;
  /** From the middle of the frame [m]: the longest, and all together. */
  longestArm: number;
  armLength: number;
  /** 2 on a coaxial frame. */
  rotorsPerArm: number;
  /** Of one rotor: what sits at the arm's end [kg], its diameter [m], and its thrust coefficient. */
  hubMass: number;
  diameter: number;
  ct: number;
  /** In series. */
  cells: number;
}

/** Up to this propeller [m] a frame is cut from carbon plate, as FPV frames are. Above it, its arms are tubes. */
export const LARGEST_ON_PLATES = 7.5 * INCH + 1e-9;

/** Plates and arms: factor × carried^exponent [kg]. */
export interface PlateTrend {
  factor: number;
  exponent: number;
}

/** Fitted to ready-built FPV quads. `npm run validate` fits it again, and fails if these are no longer its result. */
export const PLATE_TREND: PlateTrend = { factor: 0.372, exponent: 1.043 };
const PLATE_ARM_SHARE = 0.35;

/** All-up over carried mass, which stands in for the result while the frame is sized. */
const ALL_UP = 1.4;
/** In a hard manoeuvre, over the hover thrust; and what an arm must then still have in hand. */
const [LOAD_FACTOR, SAFETY_FACTOR] = [2.5, 2];
/** Of an arm's end at that load, over its free length. Our choice, from the tubes of bought frames. */
const MOST_DEFLECTION = 0.006;
/** An arm rings if its frequency is within this share of the rotors' in hover. */
export const FREQUENCY_MARGIN = 0.15;
/** Of the drive's mass at an arm's end, for the mount and the tube's own mass. */
const HUB_ALLOWANCE = 1.2;

/** Ideal over electrical power in hover, and a long climb's current over hover's. */
const [HOVER_EFFICIENCY, CLIMB] = [0.5, 1.5];
/** One rotor's current over its share in a climb: about full throttle, as when its neighbour has stopped. */
const ONE_ROTOR = 2;
const CELL_VOLTAGE = 3.7;
/** In each run of wire, over the battery's voltage. */
const MOST_DROP = 0.01;

/**
 * `carried` is the mass of the propulsors, the battery, the listed equipment and the payloads [kg]. No mass of the
 * result falls as that rises, which the search's bounds rely on.
 */
export function sizeForLoad(carried: number, load: FrameLoad, trend = PLATE_TREND): SizedFrame {
  const { longestArm, armLength, diameter } = load;
  const armCount = Math.max(1, load.armCount);
  const weight = ALL_UP * carried * STANDARD_GRAVITY;
  const voltage = CELL_VOLTAGE * load.cells;
  const discArea = (armCount * Math.PI * diameter * diameter) / 4;
  const currentA =
    (CLIMB * weight * Math.sqrt(weight / (2 * SEA_LEVEL_DENSITY * discArea))) / HOVER_EFFICIENCY / voltage;
  const leadLength = Math.min(longestArm, 0.1 + 0.5 * longestArm);
  const lead = wireFor(currentA, leadLength, MOST_DROP * voltage);
  const rotorCount = armCount * load.rotorsPerArm;
  const armWire = wireFor((ONE_ROTOR * currentA) / rotorCount, 2 * longestArm, MOST_DROP * voltage);
  const connector = connectorFor(currentA);
  const connectorsKg = connector.count * connector.mass;
  const leadKg = leadLength * lead.massPerLength;
  const common = { currentA, leadAwg: lead.awg, connectorsKg };

  if (diameter <= LARGEST_ON_PLATES) {
    // The motors' own leads reach the board in the middle, and the frame lands on its arms.
    const frameKg = trend.factor * carried ** trend.exponent;
    const armsKg = armLength > 0 ? PLATE_ARM_SHARE * frameKg : 0;
    return {
      platesKg: frameKg - armsKg,
      armMassKgPerM: armsKg && armsKg / armLength,
      mountsKg: 0,
      landingGearKg: 0,
      wiringKg: leadKg,
      avionicsKg: 0.022 * carried ** 0.8,
      ...common,
    };
  }
  // The factors are set by eye, against bought frames from Holybro's X500 to EFT's E616P.
  const bulk = carried ** 0.8;
  const armThrust = weight / armCount;
  const tube = armTube(armThrust, load);
  return {
    platesKg: 0.13 * bulk,
    armMassKgPerM: tube.massPerLength,
    mountsKg: armCount * 0.04 * Math.sqrt(armThrust * longestArm),
    landingGearKg: 0.09 * bulk,
    wiringKg: leadKg + 2 * load.rotorsPerArm * armLength * armWire.massPerLength,
    avionicsKg: 0.1 * carried ** 0.35,
    ...common,
    armAwg: armWire.awg,
    tubeM: [tube.outer, tube.inner],
  };
}

/**
 * Deflection asks for a stiffness in proportion to the thrust, and so does any fixed ratio of the arm's frequency to the
 * rotors'. So whether the tube that deflection picks could ring does not depend on the load. If it could, the arm is
 * stiffened until its frequency is above the rotors'.
 */
function armTube(thrust: number, { longestArm, hubMass, diameter, ct }: FrameLoad): Tube {
  const free = FREE_SHARE * longestArm;
  const forDeflection = (LOAD_FACTOR * free * free) / (3 * MOST_DEFLECTION);
  const area = diameter * diameter;
  const toRing =
    (4 * Math.PI ** 2 * HUB_ALLOWANCE * hubMass * free * free * free) / (3 * ct * SEA_LEVEL_DENSITY * area * area);
  const staysBelow = STIFFNESS_STEP * forDeflection < (1 - FREQUENCY_MARGIN) ** 2 * toRing;
  const stiffness = staysBelow ? forDeflection : Math.max(forDeflection, (1 + FREQUENCY_MARGIN) ** 2 * toRing);
  return tubeFor(stiffness * thrust, SAFETY_FACTOR * LOAD_FACTOR * thrust * free);
}
