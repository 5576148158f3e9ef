import { allocationEfficiency } from '../../../mixers/efficiency.ts';
import { failureSets } from '../../../authority/failures.ts';
import { inner } from '../../../math/orthonormal-basis.ts';
import { sum } from '../../../math/scalar.ts';
import { facetNormals } from '../../../math/zonotope.ts';
import type { Propulsor } from '../../../parts/schema.ts';
import { coaxialPartners, DEFAULT_COAXIAL_THRUST_FACTOR } from '../../../structure/coaxial.ts';
import type { DesignRotor } from '../../../structure/schema.ts';
import { estimateArmMassPerLength, estimateBodyMass } from '../../../structure/frame-mass.ts';
import { buildDesign, leastRadius } from '../../../design/lay-out.ts';
import { findFrame } from '../../../structure/frames/registry.ts';
import { CENTRAL, MAIN } from '../../../structure/frames/template.ts';
import { resolveVehicle } from '../../../vehicle/vehicle.ts';
import { cached } from '../../caching.ts';

/** How far ahead of the origin the hubs' centroid lies [m]. Templates are symmetric from left to right. */
export function hubCentre(rotors: readonly DesignRotor[]): number {
  const centre = sum(rotors.map(({ positionM }) => positionM[0])) / rotors.length;
  return Math.abs(centre) < 1e-12 ? 0 : centre;
}

/** The rotors of a frame that carry one kind of propulsor. */
export interface RotorGroup {
  key: string;
  count: number;
  /** Index of its first rotor. */
  first: number;
  thrustFactor: number;
}

/**
 * A facet of the attainable set after the worst failure for it, at unit radius, thrust and torque ratio. With thrust
 * T, weight W, radius R and torque ratio k, hover lies (reach · T − lift · W) / √(lift² + tilt / R² + yaw / k²) inside.
 */
interface FailureFacet {
  reach: number;
  lift: number;
  tilt: number;
  yaw: number;
}

const standIn = (diameterM: number): Propulsor => ({
  kind: 'ideal',
  maxThrustN: 1,
  torqueRatioM: 0.1,
  timeConstantS: 1,
  diameterM,
});

/** All that the candidates on one frame template have in common, worked out once. */
export class FrameGeometry {
  readonly id: string;
  /** Shared by templates that differ only in which way they face or in their proportions. */
  readonly family: string;
  readonly groups: RotorGroup[];
  readonly groupOf: number[];
  /** Thrust, roll, pitch and yaw of each rotor at unit radius and torque ratio, about the hubs' centroid. */
  readonly columns: number[][];
  readonly powertrainRotors: { propulsor: string; thrustFactor: number }[];
  /** By axes kept: the thrust to weight below which some failure cannot be held; infinite where no thrust would do. */
  readonly thrustToSurvive: Record<3 | 4, number>;
  readonly failureSets: number[][];
  /** With one kind of propulsor it is the same at any size; with two, this is only a bound. */
  readonly efficiency: number;
  readonly #rotors: DesignRotor[];
  /** Unit arms: how many, their summed length, and their second moments about the x and y axes per unit mass per length. */
  readonly #arms: { count: number; length: number; roll: number; pitch: number };
  readonly #facets: Record<3 | 4, FailureFacet[]>;
  readonly #radii = new Map<number, number>();

  constructor(id: string, failures: number) {
    const { rotors, family } = findFrame(id);
    const partners = coaxialPartners({ rotors, propulsors: { [MAIN]: standIn(0.1), [CENTRAL]: standIn(0.1) } });
    const keys = [...new Set(rotors.map(({ propulsor }) => propulsor))];
    const centre = hubCentre(rotors);
    this.id = id;
    this.#rotors = rotors;
    this.family = [family, rotors.length, keys.length, id.endsWith('ppnnpn')].join();
    this.groupOf = rotors.map(({ propulsor }) => keys.indexOf(propulsor));
    this.groups = keys.map((key, group) => ({
      key,
      first: this.groupOf.indexOf(group),
      count: this.groupOf.filter((of) => of === group).length,
      thrustFactor: partners[this.groupOf.indexOf(group)] === null ? 1 : DEFAULT_COAXIAL_THRUST_FACTOR,
    }));
    this.columns = rotors.map(({ positionM: [x, y], spin }) => [1, -y, x - centre, spin === 'ccw' ? 1 : -1]);
    this.powertrainRotors = this.groupOf.map((group) => ({
      propulsor: keys[group],
      thrustFactor: this.groups[group].thrustFactor,
    }));
    this.failureSets = failureSets(rotors.length, failures);
    this.#facets = { 3: this.#failureFacets(3), 4: this.#failureFacets(4) };
    this.thrustToSurvive = { 3: this.#thrustToSurvive(3), 4: this.#thrustToSurvive(4) };

    const tips = rotors
      .filter((_, index) => (partners[index] ?? index) >= index)
      .map(({ positionM: [x, y] }) => ({ x, y, length: Math.hypot(x, y) }))
      .filter(({ length }) => length > 0);
    this.#arms = {
      count: tips.length,
      length: sum(tips.map(({ length }) => length)),
      roll: sum(tips.map(({ y, length }) => (length * y * y) / 3)),
      pitch: sum(tips.map(({ x, length }) => length * ((x * x) / 3 - x * centre + centre * centre))),
    };
    const design = buildDesign({ name: id, frame: id, propulsor: standIn(0.1) });
    const unitVehicle = resolveVehicle({ ...design, massKg: 0.1, centreOfMassM: [hubCentre(design.rotors), 0, 0] });
    this.efficiency = keys.length > 1 ? 1 : (allocationEfficiency(unitVehicle).whole ?? 0);
  }

  /** To the farthest hub [m], for propellers of these diameters. */
  radius(main: number, central = 0): number {
    return cached(this.#radii, main + Math.PI * 1e3 * central, () => {
      return (
        leastRadius({ rotors: this.#rotors, propulsors: { [MAIN]: standIn(main), [CENTRAL]: standIn(central) } }) ?? 0
      );
    });
  }

  /** With the frame [kg], where `carried` is all the rest. */
  mass(carried: number, radius: number): number {
    const { count, length } = this.#arms;
    return carried + estimateBodyMass(carried) + estimateArmMassPerLength(carried, count, radius) * length * radius;
  }

  /** The roll and pitch inertias of propulsors and arms alone, over the radius squared [kg]: never more than the whole. */
  leastInertias(carried: number, radius: number, mainMass: number): [number, number] {
    const armMass = estimateArmMassPerLength(carried, this.#arms.count, radius) * radius;
    let roll = armMass * this.#arms.roll;
    let pitch = armMass * this.#arms.pitch;
    for (let rotor = 0; rotor < this.columns.length && this.groupOf[rotor] === 0; rotor++) {
      roll += mainMass * this.columns[rotor][1] ** 2;
      pitch += mainMass * this.columns[rotor][2] ** 2;
    }
    return [roll, pitch];
  }

  /** With one kind of propulsor: the least ACAI over the failure cases where that is positive, and otherwise 0 or less. */
  worstDepth(axes: 3 | 4, maxThrust: number, weight: number, radius: number, torqueRatio: number): number {
    let least = Infinity;
    for (const { reach, lift, tilt, yaw } of this.#facets[axes]) {
      const size = Math.sqrt(lift * lift + tilt / (radius * radius) + yaw / (torqueRatio * torqueRatio));
      least = Math.min(least, (reach * maxThrust - lift * weight) / size);
    }
    return least;
  }

  #thrustToSurvive(axes: 3 | 4): number {
    if (this.groups.length > 1) return 0;
    const ratios = this.#facets[axes].map(({ reach, lift }) =>
      reach > 1e-9 ? (this.columns.length * lift) / reach : lift > -1e-9 ? Infinity : 0,
    );
    return Math.max(...ratios);
  }

  #failureFacets(axes: 3 | 4): FailureFacet[] {
    const columns = this.columns.map((column) => column.slice(0, axes));
    const facets = new Map<string, FailureFacet>();
    for (const [lift, roll, pitch, yaw = 0] of facetNormals(columns, axes).flatMap((n) => [
      n,
      n.map((entry) => -entry),
    ])) {
      const shares = columns.map((column) => Math.max(0, inner(column, [lift, roll, pitch, yaw])));
      const lost = Math.max(...this.failureSets.map((set) => sum(set.map((rotor) => shares[rotor]))));
      const facet = { reach: sum(shares) - lost, lift, tilt: roll * roll + pitch * pitch, yaw: yaw * yaw };
      facets.set(
        Object.values(facet)
          .map((value) => Math.round(value * 1e10))
          .join(),
        facet,
      );
    }
    return [...facets.values()];
  }
}
