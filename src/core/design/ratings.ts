import { determinant } from 'ml-matrix';
import { STANDARD_GRAVITY } from '../aero/index.ts';
import { allocationEfficiency, weightedInverse, type Efficiency } from '../mixers/index.ts';
import { problemOf } from '../allocation/index.ts';
import {
  axisMargins,
  degreeOfControllability,
  DOC_STATES,
  MOTION_AXES,
  unitAcceleration,
  weakerSense,
  type DocLimit,
  type DocState,
  type MotionAxis,
} from '../authority/index.ts';
import { clamp, inner, invertSymmetric, nearestFacet, sum, transform } from '../math/index.ts';
import { authorityOf, hoverWrench, resolveVehicle, weightOf, type Vehicle } from '../vehicle/index.ts';
import { parseDesign } from './schema.ts';

/** The greatest acceleration from hover on one axis, in its weaker sense [m/s² or rad/s²]. */
interface AxisLimit {
  axis: MotionAxis;
  acceleration: number;
}

/**
 * What limits each score, and its `ratio` to that of an ordinary quadcopter of the same size, by Froude scaling: 1 is
 * ordinary. docs/scores.md has the method.
 */
export interface Ratings {
  /** The wheelbase, for a symmetric frame. */
  sizeM: number;
  /** `axis` holds most of the ACAI's direction. */
  acai: AxisLimit & { ratio: number };
  /** `upset` is the largest part of the smallest upset that it cannot undo, in the SI unit of `state`. */
  doc: { ratio: number; state: DocState; upset: number } | null;
  /** Of the three turns, `axis` is the one of whose acceleration the plain mixer reaches the least `share`. */
  efficiency: (AxisLimit & { ratio: number; share: number }) | null;
}

export type RatedScore = 'acai' | 'doc' | 'efficiency';

/** The ordinary quadcopter's wheelbase [m], mass [kg], inertia [kg m²] and recovery time [s]. */
const ORDINARY = { size: 0.5, mass: 2, inertia: [0.022, 0.022, 0.04], recoveryTime: 0.1 };
/** Only the ratio is used, and it hardly moves with more steps. */
const STEPS = 8;

const ordinaryQuadcopter = (): Vehicle => {
  const offset = ORDINARY.size / Math.sqrt(8);
  const corners = [1, -1].flatMap((x) => [1, -1].map((y) => [x, y]));
  const design = parseDesign({
    format: 'rotorsmith-design',
    version: 1,
    name: 'Ordinary quadcopter',
    massKg: ORDINARY.mass,
    inertiaKgM2: ORDINARY.inertia,
    propulsors: {
      main: {
        kind: 'ideal',
        maxThrustN: (ORDINARY.mass * STANDARD_GRAVITY) / 2,
        torqueRatioM: 0.016,
        timeConstantS: 0.05,
      },
    },
    rotors: corners.map(([x, y]) => ({
      positionM: [x * offset, y * offset, 0],
      spin: x * y > 0 ? 'ccw' : 'cw',
      propulsor: 'main',
    })),
  });
  return resolveVehicle(design);
};

/** Twice the hubs' root-mean-square distance from the centre of mass; for rotors on one mast, the radius of gyration. */
function sizeOf({ rotors, inertia_B, mass }: Vehicle): number {
  const spread = sum(rotors.map(({ position_B: [x, y] }) => x * x + y * y)) / rotors.length;
  return Math.sqrt(Math.max(4 * spread, inertia_B[2][2] / mass));
}

type HoverEfficiency = Pick<Efficiency, 'atHover' | 'hoverVolume'>;

/** The scores of the vehicle's scale model of the ordinary size, whose times go as the root of its lengths. */
function scaledScores(vehicle: Vehicle, { atHover, hoverVolume }: HoverEfficiency): Record<RatedScore, number> {
  const length = sizeOf(vehicle) / ORDINARY.size;
  const time = Math.sqrt((length * STANDARD_GRAVITY) / vehicle.gravity);
  const force = weightOf(vehicle) / (ORDINARY.mass * STANDARD_GRAVITY);

  // ACAI knows no inertia, so each torque becomes the one that turns the ordinary quadcopter as fast as the model.
  const authority = authorityOf(vehicle);
  const inverseInertia = invertSymmetric(vehicle.inertia_B);
  const columns = authority.columns.map(([thrust, roll, pitch, yaw]) => [
    thrust / force,
    ...transform(inverseInertia, [roll, pitch, yaw]).map((turn, axis) => turn * time ** 2 * ORDINARY.inertia[axis]),
  ]);
  const doc = degreeOfControllability(vehicle, {
    recoveryTimeS: clamp(ORDINARY.recoveryTime * time, 0.001, 10),
    steps: STEPS,
    stateScales: {
      altitude: length,
      climbRate: length / time,
      rollRate: 1 / time,
      pitchRate: 1 / time,
      yawRate: 1 / time,
      thrust: clamp(force, 1e-6, 1e6),
    },
  });
  return {
    acai: Math.max(0, nearestFacet({ ...authority, columns }, [ORDINARY.mass * STANDARD_GRAVITY, 0, 0, 0]).depth),
    doc: doc.value,
    // The side of a cube as large as the set of angular accelerations that the plain mixer delivers at hover.
    efficiency: Math.cbrt((atHover ?? 0) * hoverVolume * determinant(inverseInertia)) * time ** 2,
  };
}

let ordinaryScores: Record<RatedScore, number> | undefined;

function ratiosOf(vehicle: Vehicle, efficiency: HoverEfficiency): Record<RatedScore, number> {
  if (!ordinaryScores) {
    const ordinary = ordinaryQuadcopter();
    ordinaryScores = scaledScores(ordinary, allocationEfficiency(ordinary));
  }
  const scores = scaledScores(vehicle, efficiency);
  return {
    acai: scores.acai / ordinaryScores.acai,
    doc: scores.doc / ordinaryScores.doc,
    efficiency: scores.efficiency / ordinaryScores.efficiency,
  };
}

/** The greatest acceleration from hover on each axis, in its weaker sense, before the plain mixer clips. */
function mixerMargins(vehicle: Vehicle): number[] {
  const authority = authorityOf(vehicle);
  const { rows } = weightedInverse(problemOf(authority));
  const room = rows.map((row, index) => {
    const force = inner(row, hoverWrench(vehicle));
    return Math.max(1e-12, Math.min(authority.upper[index] - force, force - authority.lower[index]));
  });
  return MOTION_AXES.map((_, axis) => {
    const demand = unitAcceleration(vehicle, axis, 4);
    return Math.min(...rows.map((row, index) => room[index] / Math.abs(inner(row, demand))));
  });
}

/** The first of those that only rounding tells apart, so that a symmetric frame always names the same axis. */
const indexOfLeast = (values: readonly number[]): number =>
  values.findIndex((value) => value <= Math.min(...values) + 1e-9);

/** Of a vehicle that is controllable, from its scores. `weakest` is the ACAI's direction. */
export function ratingsOf(
  vehicle: Vehicle,
  weakest: readonly number[],
  docLimit: DocLimit | null,
  efficiency: HoverEfficiency,
): Ratings {
  const ratios = ratiosOf(vehicle, efficiency);
  const senses = axisMargins(vehicle, undefined, 'full');
  const margins = MOTION_AXES.map((axis) => weakerSense(senses[axis]));
  const along = (axis: number): AxisLimit => ({ axis: MOTION_AXES[axis], acceleration: margins[axis] });
  const shares = mixerMargins(vehicle).map((reach, axis) => (reach < margins[axis] ? reach / margins[axis] : 1));
  const clipped = 1 + indexOfLeast(shares.slice(1));
  return {
    sizeM: sizeOf(vehicle),
    acai: { ratio: ratios.acai, ...along(indexOfLeast(weakest.map((entry) => -Math.abs(entry)))) },
    doc: docLimit && { ratio: ratios.doc, ...largestPart(docLimit) },
    efficiency:
      efficiency.atHover === null ? null : { ratio: ratios.efficiency, ...along(clipped), share: shares[clipped] },
  };
}

function largestPart({ shares, upset, thrustUpsets }: DocLimit): { state: DocState; upset: number } {
  const index = indexOfLeast(DOC_STATES.map((state) => -shares[state]));
  return { state: DOC_STATES[index], upset: Math.abs(upset[index] ?? Math.hypot(...thrustUpsets)) };
}
