import { failureSets } from '../../../authority/index.ts';
import { facetNormals, inner, length, sum } from '../../../math/index.ts';
import type { Propulsor, Role } from '../../../parts/index.ts';
import {
  armsOf,
  CENTRAL,
  coaxialOffset,
  coaxialPartners,
  findFrame,
  frameLoadOf,
  MAIN,
  massAtHub,
  middleCt,
  sizedMass,
  sizeForLoad,
  type DesignRotor,
  type FrameLoad,
} from '../../../structure/index.ts';
import { Analyses, buildDesign, leastRadius, resized } from '../../../design/index.ts';
import { authorityOf, overallDiameter, resolveVehicle, weightOf, type Vehicle } from '../../../vehicle/index.ts';
import { groupBy } from '../../../common/index.ts';
import type { PowertrainRotor } from '../../../propulsion/index.ts';
import { cached } from '../../caching.ts';
import { hubCentre } from '../choice.ts';
import type { PropulsorOption } from './propulsor-options.ts';

/** The rotors of a frame that carry one kind of propulsor. */
export interface RotorGroup {
  key: string;
  count: number;
  /** Index of its first rotor. */
  first: number;
}

/** The rotors of a group that work alike: on a frame with coaxial pairs, those of one layer and one spin. */
export interface RotorKind {
  group: number;
  count: number;
  /** Index of its first rotor. */
  first: number;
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

/** Of the vehicle on which a frame's assumptions are tried [m, kg]. */
const [PROBE_DIAMETER, PROBE_LOAD] = [0.1, 1];

const standIn = (diameterM: number, maxThrustN = 20, torqueRatioM = 0.1): Propulsor => ({
  kind: 'ideal',
  maxThrustN,
  torqueRatioM,
  timeConstantS: 1,
  diameterM,
});

/** All that the candidates on one frame template have in common, worked out once. */
export class FrameGeometry {
  readonly id: string;
  /** Shared by templates that differ only in which way they face or in their proportions. */
  readonly family: string;
  /** Whether the full model bears out all that `EqualShares` assumes. If not, `columns` and the facets mean nothing. */
  readonly sharesEqually: boolean;
  readonly hasPairs: boolean;
  /** It shares equally, and all its rotors are alike. */
  readonly isUniform: boolean;
  readonly groups: RotorGroup[];
  readonly groupOf: number[];
  readonly kinds: RotorKind[];
  readonly kindOf: number[];
  /** Thrust, roll, pitch and yaw of each rotor at unit radius and torque ratio, about the hubs' centroid. */
  readonly columns: number[][];
  /**
   * By axes kept: the thrust to weight below which some failure cannot be held, were every rotor as strong as the
   * strongest; infinite where none would do. 0 with two kinds of propulsor, or unequal shares.
   */
  readonly thrustToSurvive: Record<3 | 4, number>;
  readonly failureSets: number[][];
  /** On a uniform frame it is the same at any size; on others, this is only a bound. */
  readonly efficiency: number;
  readonly #rotors: DesignRotor[];
  /** The arms at unit radius: their second moments about x and y per unit mass per length. */
  readonly #arms: { roll: number; pitch: number };
  /** Of the probe, at unit radius. */
  readonly #unitLoad: FrameLoad;
  readonly #facets: Record<3 | 4, FailureFacet[]>;
  readonly #partners: (number | null)[];
  readonly #powertrainRotors = new Map<number, PowertrainRotor[]>();
  readonly #radii = new Map<number, number>();

  constructor(id: string, failures: number) {
    const design = buildDesign({
      name: id,
      frame: id,
      propulsor: standIn(PROBE_DIAMETER),
      centralPropulsor: standIn(PROBE_DIAMETER, 34, 0.2),
      payloadKg: PROBE_LOAD,
      radiusM: 1,
    });
    const { rotors, family } = findFrame(id);
    const partners = coaxialPartners(design);
    const keys = [MAIN, CENTRAL].filter((key) => rotors.some(({ propulsor }) => propulsor === key));
    const centre = hubCentre(design.rotors);
    const offsets = partners.map((partner, rotor) =>
      partner === null ? undefined : coaxialOffset(design.rotors, rotor, partner),
    );
    this.hasPairs = partners.some((partner) => partner !== null);
    this.id = id;
    this.#rotors = rotors;
    this.#partners = partners;
    this.family = [family, rotors.length, keys.length, id.endsWith('ppnnpn')].join();
    this.groupOf = rotors.map(({ propulsor }) => keys.indexOf(propulsor));
    this.groups = keys.map((key, group) => ({
      key,
      first: this.groupOf.indexOf(group),
      count: this.groupOf.filter((of) => of === group).length,
    }));
    this.columns = design.rotors.map(({ positionM: [x, y], spin }) => [1, -y, x - centre, spin === 'ccw' ? 1 : -1]);
    const kindKey = (rotor: number): string =>
      [this.groupOf[rotor], offsets[rotor], this.hasPairs && rotors[rotor].spin].join();
    const alike = [...groupBy(rotors.keys(), kindKey).values()];
    this.kinds = alike.map(({ 0: first, length: count }) => ({ group: this.groupOf[first], count, first }));
    this.kindOf = rotors.map((_, rotor) => alike.findIndex((members) => members.includes(rotor)));
    this.failureSets = failureSets(rotors.length, failures);
    this.#facets = { 3: this.#failureFacets(3), 4: this.#failureFacets(4) };

    const built = resolveVehicle(design);
    const tips = built.massItems.flatMap(({ group, edges }) => (group === 'arms' ? edges : []));
    this.#arms = {
      roll: sum(tips.map((tip) => (length(tip) * tip[1] ** 2) / 3)),
      pitch: sum(tips.map((tip) => length(tip) * (tip[0] ** 2 / 3 - tip[0] * centre + centre ** 2))),
    };

    this.#unitLoad = frameLoadOf(design, built.powertrain, armsOf(design, partners));

    const centred = new Analyses(resolveVehicle({ ...design, centreOfMassM: [centre, 0, 0] }));
    const isLevel = (members: number[]): boolean =>
      [1, 2].every((axis) => Math.abs(sum(members.map((rotor) => this.columns[rotor][axis]))) < 1e-9);
    this.sharesEqually = alike.every(isLevel) && this.#agreesWith(built, centred);
    this.isUniform = this.sharesEqually && alike.length === 1;
    // Unequal torques may help or hinder the yaw, so of a frame with pairs only the other three axes are known.
    this.thrustToSurvive = { 3: this.#thrustToSurvive(3), 4: this.#thrustToSurvive(this.hasPairs ? 3 : 4) };
    this.efficiency = this.isUniform ? (centred.efficiency.whole ?? 0) : 1;
  }

  /** To the farthest hub [m], for propellers of these diameters. */
  radius(main: number, central = 0): number {
    return cached(this.#radii, main + Math.PI * 1e3 * central, () => {
      const propulsors = { [MAIN]: standIn(main), [CENTRAL]: standIn(central) };
      return leastRadius({ rotors: this.#rotors, propulsors }) ?? 0;
    });
  }

  /** As the powertrain takes them, at a radius [m]. */
  powertrainRotors(radius: number): PowertrainRotor[] {
    return cached(this.#powertrainRotors, radius, () => {
      const rotors = resized(this.#rotors, radius);
      return this.#partners.map((partner, rotor) => ({
        propulsor: rotors[rotor].propulsor,
        thrustFactor: 1,
        coaxialOffset: partner === null ? undefined : coaxialOffset(rotors, rotor, partner),
      }));
    });
  }

  /** What this frame is sized for, with these outer propulsors on a battery of so many cells. */
  loadOf({ propulsor, model }: PropulsorOption, radius: number, cells: number): FrameLoad {
    const { armCount, longestArm, armLength, rotorsPerArm } = this.#unitLoad;
    return {
      armCount,
      longestArm: longestArm * radius,
      armLength: armLength * radius,
      rotorsPerArm,
      hubMass: massAtHub(propulsor, model.mass),
      diameter: model.propeller.diameter,
      ct: middleCt(model),
      cells,
    };
  }

  /** With the frame [kg], where `carried` is all the rest, and `roles` are those that the parts fill. It rises with `carried`. */
  mass(carried: number, load: FrameLoad, roles: readonly Role[]): number {
    return carried + sizedMass(sizeForLoad(carried, load), load.armLength, roles);
  }

  /** The roll and pitch inertias of propulsors and arms alone, over the radius squared [kg]: never more than the whole. */
  leastInertias(carried: number, radius: number, load: FrameLoad): [number, number] {
    const { armMassKgPerM, mountsKg } = sizeForLoad(carried, load);
    const armMass = (armMassKgPerM + mountsKg / load.armLength) * radius;
    let roll = armMass * this.#arms.roll;
    let pitch = armMass * this.#arms.pitch;
    for (let rotor = 0; rotor < this.columns.length && this.groupOf[rotor] === 0; rotor++) {
      roll += load.hubMass * this.columns[rotor][1] ** 2;
      pitch += load.hubMass * this.columns[rotor][2] ** 2;
    }
    return [roll, pitch];
  }

  /** On a uniform frame: the least ACAI over the failure cases where that is positive, and otherwise 0 or less. */
  worstDepth(axes: 3 | 4, maxThrust: number, weight: number, radius: number, torqueRatio: number): number {
    let least = Infinity;
    for (const { reach, lift, tilt, yaw } of this.#facets[axes]) {
      const size = Math.sqrt(lift * lift + tilt / (radius * radius) + yaw / (torqueRatio * torqueRatio));
      least = Math.min(least, (reach * maxThrust - lift * weight) / size);
    }
    return least;
  }

  /** Tries each assumption on a probe in the full model: as built, and with its centre of mass at the hubs' centroid. */
  #agreesWith(built: Vehicle, { vehicle, trim, verdict }: Analyses): boolean {
    const { rotors, inertia_B } = vehicle;
    const { columns, lower } = authorityOf(vehicle);
    if (verdict !== 'full' || !trim || columns.length !== rotors.length) return false;
    const share = weightOf(vehicle) / sum(rotors.map(({ maxThrust }) => maxThrust));
    const errors = [
      built.mass - this.mass(PROBE_LOAD, this.#unitLoad, []),
      overallDiameter(built) - (2 + PROBE_DIAMETER),
      built.centreOfMass[1],
      inertia_B[0][1],
      inertia_B[0][2],
      inertia_B[1][2],
      ...rotors.flatMap(({ maxThrust, torqueRatio }, rotor) => [
        trim.thrusts[rotor] - share * maxThrust,
        lower[rotor],
        ...this.columns[rotor].map((entry, axis) => entry * (axis === 3 ? torqueRatio : 1) - columns[rotor][axis]),
      ]),
    ];
    return errors.every((error) => Math.abs(error) < 1e-9);
  }

  #thrustToSurvive(axes: 3 | 4): number {
    if (!this.sharesEqually || this.groups.length > 1) return 0;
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
