import { determinant, inverse, Matrix, SingularValueDecomposition } from 'ml-matrix';
import { describe, expect, it } from 'vitest';
import { attainableVolumes, forEachTile } from '../../src/core/mixers/attainable-volume.ts';
import { mixerEfficiency, unclippedVolume } from '../../src/core/mixers/efficiency.ts';
import { linearMixer, mixerFromPatterns, weightedInverse } from '../../src/core/mixers/constant-mixer.ts';
import { boxReach, widestBoxMixer } from '../../src/core/mixers/box-mixer.ts';
import { bestCorners, ninvMixer, shapeVolume } from '../../src/core/mixers/corner-inverse.ts';
import { mixerOffer } from '../../src/core/mixers/better-mixers.ts';
import { combinations } from '../../src/core/math/combinations.ts';
import { gaussian, seededRandom } from '../../src/core/math/random.ts';
import { range } from '../../src/core/math/scalar.ts';
import { ZonotopeRay } from '../../src/core/math/zonotope-ray.ts';
import { authorityOf, wrenchOf } from '../../src/core/vehicle/effectiveness.ts';
import { DU_WEIGHT, duProblem, expectNear, paperProblem, transpose } from '../support/allocation.ts';
import { reference, ring } from '../support/allocation-vehicles.ts';

const signRows = (length) => range(2 ** length).map((code) => range(length).map((bit) => ((code >> bit) & 1 ? -1 : 1)));
const responseOf = (authority, rows) => transpose(rows).map((column) => wrenchOf(authority, column));
const expectRightInverse = (authority, rows) =>
  expectNear(responseOf(authority, rows), Matrix.eye(authority.axes).to2DArray(), 1e-7);

describe('NINV (Kirchengast 2018, section 4.5)', () => {
  it('example 1: one axis takes the sign of each column', () => {
    const { patterns } = bestCorners(paperProblem([[5, -7, 4]], [-5, -8, -8], [5, 8, 8]).authority);
    const signed = patterns.map(([entry]) => entry * Math.sign(patterns[0][0]));
    expect(signed).toEqual([5, -8, 8]);
    expect(
      wrenchOf(
        paperProblem(
          [
            [5, -7, 4],
            [-15, 21, -12],
          ],
          0,
          1,
        ).authority,
        signed,
      ),
    ).toEqual([113, -339]);
  });

  it('example 2', () => {
    const halves = [8, 8, 5, 8, 8, 7];
    const Bu = [
      [-1, -1, 3, -2, 5, 2],
      [3, 4, -1, 3, -1, 0],
    ];
    const problem = paperProblem(
      Bu,
      halves.map((half) => -half),
      halves,
    );
    const { authority } = problem;
    const printed = [
      [-8, -8],
      [-8, -8],
      [-5, 5],
      [-8, -8],
      [-8, 8],
      [-7, 7],
    ];
    const Bv = transpose(responseOf(authority, printed));
    expect(Bv).toEqual([
      [-37, 101],
      [-67, -93],
    ]);
    const Bn = inverse(new Matrix(Bv)).mmul(new Matrix(Bu));
    expectNear(
      [Bn.getColumn(0), Bn.getColumn(3)],
      [
        [-41 / 1993, -23 / 1319],
        [-117 / 10208, -245 / 10208],
      ],
      1e-6,
    );
    let volume = 0;
    forEachTile(authority, (tile) => (volume += tile.volume));
    const coverage = (rows) => unclippedVolume(authority, linearMixer(rows)) / volume;
    const mixers = [
      mixerFromPatterns(problem, printed),
      ninvMixer(problem).rows,
      weightedInverse(problem, halves).rows,
      weightedInverse(problem).rows,
    ];
    expectNear(mixers.map(coverage), [0.85897, 0.85897, 0.586405, 0.638629], 1e-6);
  });

  it('has the tabulated shapes', () => {
    const volumes = [signRows(2), signRows(3).slice(0, 3), signRows(3), signRows(4)].map(shapeVolume);
    expectNear(volumes, [2, 2, 4 / 3, 2 / 3], 1e-12);
  });

  it.each([
    ['PNPNPN', -1, 0.5, 0.5],
    ['PPNNPN', -1, 0.5, 0.5153],
    ['PPNNPN', 0, 0.6667, 0.6944],
  ])('keeps the pseudo-inverse on %s without %i', (spins, dead, corners, kept) => {
    const problem = duProblem(spins, dead);
    const { whole, volume } = mixerEfficiency(problem.authority, DU_WEIGHT, ninvMixer(problem));
    expectNear([bestCorners(problem.authority).volume / volume, whole], [corners, kept], 1e-4);
  });

  it.each(['mixed 14', 'ragged 7', 'penta 0.4'])('climbs to the best of all candidates on %s', (name) => {
    const authority = authorityOf(reference(name));
    const corners = signRows(authority.columns.length - 1).map((signs) => [...signs, 1]);
    const points = corners.map((signs) =>
      wrenchOf(
        authority,
        signs.map((sign, index) => (sign * authority.upper[index]) / 2),
      ),
    );
    let best = 0;
    for (const picks of combinations(corners.length, 4)) {
      const size = Math.abs(determinant(new Matrix(picks.map((pick) => points[pick]))));
      if (2 * size > best) best = Math.max(best, size * shapeVolume(transpose(picks.map((pick) => corners[pick]))));
    }
    expect(best).toBeLessThanOrEqual(attainableVolumes(authority, 0).whole);
    expectNear(bestCorners(authority).volume / best, 1, 1e-9);
  });
});

describe('the family of right inverses (Majewski and Hunek 2020)', () => {
  it('gives the sigma-inverse', () => {
    const rows = mixerFromPatterns(
      paperProblem(
        [
          [1, 0, 1],
          [0, 1, 1],
        ],
        0,
        1,
      ),
      [
        [1, 0],
        [0, 1],
        [2, 2],
      ],
    );
    expectNear(
      rows,
      [
        [0.6, -0.4],
        [-0.4, 0.6],
        [0.4, 0.4],
      ],
      1e-12,
    );
  });

  it('equals the S-inverse, with M converted in short or by minors', () => {
    const random = seededRandom(6);
    const [B, beta] = range(2).map(() => Matrix.rand(3, 5, { random: () => gaussian(random) }));
    const svd = new SingularValueDecomposition(Matrix.zeros(5, 5).setSubMatrix(B, 0, 0));
    const V = svd.rightSingularVectors.transpose();
    const [V1, V2] = [V.subMatrix(0, 2, 0, 4), V.subMatrix(3, 4, 0, 4)];
    const inverseD = Matrix.diag(svd.diagonal.slice(0, 3).map((value) => 1 / value));
    const M = V2.mmul(beta.transpose())
      .mmul(inverse(V1.mmul(beta.transpose())))
      .mmul(inverseD);
    const G = V.transpose()
      .mmul(new Matrix([...inverseD.to2DArray(), ...M.to2DArray()]))
      .mmul(svd.leftSingularVectors.subMatrix(0, 2, 0, 2).transpose());
    expectNear(
      mixerFromPatterns(paperProblem(B.to2DArray(), 0, 1), beta.transpose().to2DArray()),
      G.to2DArray(),
      1e-10,
    );
    const minors = (rows) =>
      combinations(5, 3).reduce(
        (total, picks) =>
          total + determinant(new Matrix(rows).subMatrixColumn(picks)) * determinant(beta.subMatrixColumn(picks)),
        0,
      );
    const byMinors = range(2).map((i) =>
      range(3).map(
        (j) =>
          ((-1) ** j * minors([...V1.to2DArray().toSpliced(j, 1), V2.getRow(i)])) /
          (svd.diagonal[j] * minors(V1.to2DArray())),
      ),
    );
    expectNear(byMinors, M.to2DArray(), 1e-10);
  });

  const box = { centre: [DU_WEIGHT, 0, 0, 0], halfWidths: [4, 1, 1, 0.25] };

  it.each([
    ['PNPNPN', -1, [0.9153, 0.9676, 1.3131]],
    ['PPNNPN', -1, [0.6723, 0.837, 0.837]],
    ['PPNNPN', 0, [0.4197, 0.5262, 0.5262]],
    ['PNPNPN', 0, [0, 0, 0]],
    ['PNPNPNPN', -1, [0.8962, 1.0015, 1.439]],
    ['PNPNPNPN', 0, [0.5165, 0.8962, 0.8962]],
  ])('tuning widens the unsaturated box on %s without %i', (spins, dead, expected) => {
    const problem = duProblem(spins, dead);
    const { authority } = problem;
    const plain = linearMixer(weightedInverse(problem).rows);
    const [free, tied] = [true, false].map((freeTrim) => widestBoxMixer(authority, box, freeTrim) ?? plain);
    const ray = new ZonotopeRay(authority);
    const bound = Math.min(
      ...signRows(4).map((signs) =>
        ray.shoot(
          signs.map((sign, axis) => sign * box.halfWidths[axis]),
          box.centre,
        ),
      ),
    );
    expectNear([boxReach(authority, plain, box), boxReach(authority, free, box), bound], expected, 1e-3);
    expect(boxReach(authority, tied, box)).toBeGreaterThan(expected[0] - 1e-3);
    expect(boxReach(authority, tied, box)).toBeLessThan(expected[1] + 1e-3);
    expect(tied.offset.every((offset) => offset === 0)).toBe(true);
    for (const { rows } of [free, tied]) expectRightInverse(authority, rows);
  });

  it('keeps the symmetry of the frame', () => {
    const { rows } = widestBoxMixer(duProblem('PNPNPNPN').authority, box, false);
    const mirrored = range(8)
      .map((index) => rows[(8 - index) % 8])
      .map(([thrust, roll, pitch, yaw]) => [thrust, -roll, pitch, yaw]);
    expectNear(mirrored, rows, 1e-6);
  });
});

it('offers a mixer for export only where it beats the pseudo-inverse', () => {
  for (const id of ['ninv', 'tuned-inverse'])
    expect(mixerOffer(ring('PNPN', { maxThrustN: 8 }), id).whyNot).toBe('no-better');
  expect(mixerOffer(ring('PPPPPP'), 'ninv')).toBeNull();
  const vehicle = ring('PPNNPN');
  const { rows, scores, baseline, whyNot } = mixerOffer(vehicle, 'tuned-inverse');
  expect(whyNot).toBeNull();
  expect(scores.reach).toBeGreaterThan(1.05 * baseline.reach);
  expectRightInverse(authorityOf(vehicle), rows);
});
