import { range, support, uniform, ZonotopeRay, type Random } from '../../math/index.ts';
import { wrenchOf, type Authority } from '../../vehicle/index.ts';
import { forEachTile } from '../../mixers/index.ts';

/**
 * Wrenches spread uniformly over the attainable set, whose volume is `volume`: a tile by its volume, then a point within
 * it. Uniform thrusts would not do, as their wrenches crowd the centre.
 */
export function sampleAttainable(authority: Authority, volume: number, count: number, random: Random): number[][] {
  const { lower, upper } = authority;
  const marks = Float64Array.from(range(count), () => random() * volume).sort();
  const samples: number[][] = [];
  let passed = 0;
  forEachTile(authority, (tile) => {
    passed += tile.volume;
    while (samples.length < count && marks[samples.length] < passed) {
      const forces = lower.map((least, index) => (tile.atUpper[index] ? upper[index] : least));
      for (const edge of tile.edges) forces[edge] = uniform(random, lower[edge], upper[edge]);
      samples.push(wrenchOf(authority, forces));
    }
  });
  return samples;
}

/**
 * The least and the greatest torque on `axis` at this thrust, whatever the other axes do. By duality each is the least
 * over planes that lean towards the thrust axis, and the best of those planes is parallel to a column.
 */
function extentAtThrust(authority: Authority, thrust: number, axis: number): [number, number] {
  const leans = [0, ...authority.columns.map((column) => -column[axis] / column[0])].filter(
    (lean) => Math.abs(lean) < 1e6,
  );
  const reach = (sign: number): number =>
    Math.min(
      ...leans.map((lean) => {
        const normal = range(authority.axes).map((other) => (other === 0 ? sign * lean : other === axis ? sign : 0));
        return support(authority, normal) - normal[0] * thrust;
      }),
    );
  return [-reach(-1), reach(1)];
}

const MOST_TRIES_PER_SAMPLE = 100;

/** Wrenches spread uniformly over the slice at `thrust`, by rejection. A very thin slice gives fewer than `count`. */
export function sampleAtThrust(authority: Authority, thrust: number, count: number, random: Random): number[][] {
  const extents = range(authority.axes).map((axis) =>
    axis === 0 ? [thrust, thrust] : extentAtThrust(authority, thrust, axis),
  );
  const centre = wrenchOf(
    authority,
    authority.lower.map((least, index) => (least + authority.upper[index]) / 2),
  );
  const ray = new ZonotopeRay(authority);
  const samples: number[][] = [];
  for (let tries = 0; samples.length < count && tries < MOST_TRIES_PER_SAMPLE * count; tries++) {
    const wrench = extents.map(([least, most]) => uniform(random, least, most));
    const fromCentre = wrench.map((entry, axis) => entry - centre[axis]);
    if (ray.shoot(fromCentre, centre) >= 1) samples.push(wrench);
  }
  return samples;
}
