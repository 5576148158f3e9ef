import {
  add,
  cross,
  halfSpacesOf,
  inner,
  length,
  nearestFacet,
  scale,
  seededRandom,
  type Vec3,
} from '../../math/index.ts';
import { authorityOf, hoverWrench, wrenchColumn, type Health, type Vehicle } from '../../vehicle/index.ts';
import { VERDICT_RANK, verdictOf, type Verdict } from '../failures.ts';

/** How far a built vehicle may be from its design. */
export interface BuildTolerance {
  /** Of each hub, in the plane of the frame [m]. */
  position: number;
  /** Of each rotor's thrust, as a share. */
  thrust: number;
}

/** Other verdicts that a vehicle within the build tolerance was found to have. Both null: the verdict is firm. */
export interface Fragility {
  worse: Verdict | null;
  better: Verdict | null;
}

/** One way to build the vehicle. */
interface Build {
  vehicle: Vehicle;
  health: number[];
}

const SEED_FACETS = 3;
const REFINEMENTS = 3;
const RANDOM_BUILDS = 24;

/**
 * Looks for a build that changes the verdict. Every flip that it reports has been shown on an actual vehicle. To
 * break a verdict, each rotor is moved and weakened so as to pull in one facet, for the facets that come nearest to
 * hover that way. To better one, the nearest facet is pushed out, and some random builds are tried as well.
 */
export function fragilityOf(vehicle: Vehicle, health: Health | undefined, tolerance: BuildTolerance): Fragility {
  const nominal: Build = { vehicle, health: vehicle.rotors.map((_, index) => health?.[index] ?? 1) };
  const verdict = verdictOf(vehicle, health);
  const builds: Build[] = [];
  const follow = (first: readonly number[], sense: 1 | -1): void => {
    for (let round = 0, normal = first; round < REFINEMENTS; round++) {
      const build = movedAlong(nominal, normal, sense, tolerance);
      builds.push(build);
      normal = nearestNormal(build, normal.length as 3 | 4);
    }
  };
  if (verdict !== 'lost') {
    for (const normal of softestNormals(nominal, verdict === 'full' ? 4 : 3, tolerance)) follow(normal, -1);
  }
  if (verdict !== 'full') {
    follow(nearestNormal(nominal, verdict === 'lost' ? 3 : 4), 1);
    builds.push(...randomBuilds(nominal, tolerance));
  }
  const found = builds
    .map((build) => verdictOf(build.vehicle, build.health))
    .sort((a, b) => VERDICT_RANK[a] - VERDICT_RANK[b]);
  const [worst, best] = [found[0], found[found.length - 1]];
  return {
    worse: VERDICT_RANK[worst] < VERDICT_RANK[verdict] ? worst : null,
    better: VERDICT_RANK[best] > VERDICT_RANK[verdict] ? best : null,
  };
}

function nearestNormal({ vehicle, health }: Build, axes: 3 | 4): number[] {
  return nearestFacet(authorityOf(vehicle, health, axes), hoverWrench(vehicle, axes)).normal;
}

/** How a rotor's wrench along `normal`, per newton, grows as its hub moves in the plane of the frame [1/m]. */
function slopeOf(axis_B: Vec3, normal: readonly number[]): Vec3 {
  const [x, y] = cross(axis_B, [normal[1], normal[2], normal[3] ?? 0]);
  return [x, y, 0];
}

/** The build that reaches furthest (`sense` 1) or least far (-1) along `normal`. */
function movedAlong(
  { vehicle, health }: Build,
  normal: readonly number[],
  sense: 1 | -1,
  tolerance: BuildTolerance,
): Build {
  const rotors = vehicle.rotors.map((rotor) => {
    const slope = slopeOf(rotor.axis_B, normal);
    const side = rotor.minThrust < 0 && inner(normal, wrenchColumn(rotor)) < 0 ? -1 : 1;
    const shift = scale(slope, (side * sense * tolerance.position) / (length(slope) || 1));
    return { ...rotor, position_B: add(rotor.position_B, shift) };
  });
  return { vehicle: { ...vehicle, rotors }, health: health.map((share) => share * (1 + sense * tolerance.thrust)) };
}

/** The facets that come nearest to hover when every rotor is built against them. */
function softestNormals({ vehicle, health }: Build, axes: 3 | 4, tolerance: BuildTolerance): (readonly number[])[] {
  const authority = authorityOf(vehicle, health, axes);
  const { columns, rotorOf, lower, upper } = authority;
  const hover = hoverWrench(vehicle, axes);
  const depthOf = (normal: readonly number[]): number => {
    let reach = 0;
    columns.forEach((column, i) => {
      const along = inner(column, normal);
      const loss = health[rotorOf[i]] * tolerance.position * length(slopeOf(vehicle.rotors[rotorOf[i]].axis_B, normal));
      reach += Math.max(0, Math.abs(along) - loss) * (along > 0 ? upper[i] : -lower[i]);
    });
    return (1 - tolerance.thrust) * reach - inner(hover, normal);
  };
  return halfSpacesOf(authority, axes)
    .map(({ normal }) => ({ normal, depth: depthOf(normal) }))
    .sort((a, b) => a.depth - b.depth)
    .slice(0, SEED_FACETS)
    .map(({ normal }) => normal);
}

function randomBuilds({ vehicle, health }: Build, tolerance: BuildTolerance): Build[] {
  const random = seededRandom(1);
  return Array.from({ length: RANDOM_BUILDS }, () => {
    const rotors = vehicle.rotors.map((rotor) => {
      const angle = 2 * Math.PI * random();
      const shift = scale([Math.cos(angle), Math.sin(angle), 0], tolerance.position);
      return { ...rotor, position_B: add(rotor.position_B, shift) };
    });
    return { vehicle: { ...vehicle, rotors }, health: health.map((share) => share * (1 + tolerance.thrust)) };
  });
}
