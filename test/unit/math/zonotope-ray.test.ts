import { describe, expect, it } from 'vitest';
import { gaussian, seededRandom, uniform } from '../../../src/core/math/random.ts';
import { range } from '../../../src/core/math/scalar.ts';
import { ZonotopeRay } from '../../../src/core/math/zonotope-ray.ts';
import { support } from '../../../src/core/math/zonotope.ts';

const dot = (a, b) => a.reduce((total, entry, k) => total + entry * b[k], 0);
const pointOf = ({ columns }, u) =>
  columns[0].map((_, k) =>
    dot(
      u,
      columns.map((column) => column[k]),
    ),
  );
const square = {
  columns: [
    [1, 0],
    [0, 1],
  ],
  lower: [-1, -2],
  upper: [3, 4],
};

/** The exit is right when coefficients within limits reach it, and a plane through it has the whole set behind it. */
function expectExit(set, ray, reach, direction, origin) {
  const exit = direction.map((entry, k) => origin[k] + reach * entry);
  ray.coefficients.forEach((u, j) => expect(u >= set.lower[j] && u <= set.upper[j]).toBe(true));
  pointOf(set, ray.coefficients).forEach((entry, k) => expect(entry).toBeCloseTo(exit[k], 6));
  const along = dot(direction, ray.normal);
  expect(along).toBeGreaterThan(0);
  expect((support(set, ray.normal) - dot(origin, ray.normal)) / along).toBeCloseTo(reach, 6);
}

describe('a ray in a zonotope', () => {
  it('leaves a box by its side, its corner, and from another origin', () => {
    const ray = new ZonotopeRay(square);
    expect(ray.shoot([2, 0])).toBeCloseTo(1.5, 12);
    expect(ray.shoot([-1, -2])).toBeCloseTo(1, 12);
    expect(ray.shoot([0, 1], [3, 1])).toBeCloseTo(3, 12);
    expect(ray.shoot([1, 0], [10, 0])).toBeCloseTo(-7, 12);
  });

  it('misses from outside, and with no direction', () => {
    const ray = new ZonotopeRay(square);
    expect(ray.shoot([0, 1], [3.01, 0])).toBe(-Infinity);
    expect(ray.shoot([0, 0])).toBe(-Infinity);
  });

  it('moves within a flat set, and cannot leave it', () => {
    const ray = new ZonotopeRay({
      columns: [
        [1, 1, 0],
        [2, 2, 0],
        [0, 0, 0],
      ],
      lower: [0, -1, 1],
      upper: [1, 1, 2],
    });
    expect(ray.rank).toBe(1);
    expect(ray.shoot([1, 1, 0])).toBeCloseTo(3, 12);
    expect([...ray.coefficients]).toEqual([1, 1, 1]);
    expect(ray.shoot([1, 0, 0])).toBeCloseTo(0, 12);
    expect(ray.shoot([1, 1, 0], [0, 0, 1])).toBe(-Infinity);
  });

  it.each(['general', 'whole-number', 'flat'])('proves its own answer on %s sets', (kind) => {
    const random = seededRandom(kind.length);
    const entry = () => (kind === 'general' ? gaussian(random) : Math.round(uniform(random, -1.5, 1.5)));
    for (let trial = 0; trial < 150; trial++) {
      const size = 1 + (trial % 9);
      const count = kind === 'flat' ? 1 + (trial % size) : size + (trial % 23);
      const columns = range(count).map(() => range(size).map(entry));
      const set = { columns, lower: columns.map(() => -Math.floor(2 * random())), upper: columns.map(() => 1) };
      const inside = () =>
        pointOf(
          set,
          columns.map((_, j) => (random() < 0.3 ? 1 : uniform(random, set.lower[j], 1))),
        );
      const ray = new ZonotopeRay(set);
      const origin = inside();
      for (const direction of [range(size).map(entry), inside()].filter((vector) => vector.some((x) => x !== 0))) {
        expectExit(set, ray, ray.shoot(direction, origin), direction, origin);
        const guess = range(size).map(entry);
        expectExit(set, ray, ray.shoot(direction, origin, guess), direction, origin);
        const turned = direction.map((x) => x + gaussian(random));
        expectExit(set, ray, ray.turn(turned), turned, origin);
      }
    }
  });
});
