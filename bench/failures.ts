import { Matrix, SingularValueDecomposition } from 'ml-matrix';
import { acai, failureCases, provedDoc } from '../src/core/authority/index.ts';
import { combinations, range } from '../src/core/math/index.ts';
import { authorityOf, hoverWrench, resolveVehicle, type Authority, type Vehicle } from '../src/core/vehicle/index.ts';
import { tabsBenchmark } from './failure-tabs.ts';
import { secondsPerCall, speedUp, withinBudget, type Benchmark } from './measure.ts';

/** The procedure of Du, Quan, Yang and Cai (2015) for a point inside the set: one null space per facet. */
function acaiBySingularValues({ columns, upper }: Authority, wrench: number[], triples: number[][]): number {
  const effectiveness = new Matrix(columns).transpose();
  const halves = Matrix.columnVector(upper).div(2);
  const offset = effectiveness.mmul(halves).sub(Matrix.columnVector(wrench));
  let least = Infinity;
  for (const triple of triples) {
    // The row of zeros makes the matrix square, so that the null space is part of the decomposition.
    const svd = new SingularValueDecomposition(new Matrix([...triple.map((i) => columns[i]), [0, 0, 0, 0]]));
    if (svd.rank < 3) continue;
    const normal = svd.rightSingularVectors.getColumnVector(3).transpose();
    least = Math.min(least, normal.mmul(effectiveness).abs().dot(halves) - Math.abs(normal.dot(offset)));
  }
  return least;
}

/** The paper's propulsors in an even ring of alternate spins, each leaning its own way by up to `lean` [rad]. */
function ring(count: number, massKg: number, lean = 0): Vehicle {
  return resolveVehicle({
    format: 'rotorsmith-design',
    version: 1,
    name: 'Ring',
    massKg,
    propulsors: { main: { kind: 'ideal', maxThrustN: 6.125, torqueRatioM: 0.1, timeConstantS: 0.05 } },
    rotors: range(count).map((index) => {
      const angle = (2 * Math.PI * index) / count;
      return {
        positionM: [0.275 * Math.cos(angle), 0.275 * Math.sin(angle), 0],
        axis: [lean * Math.sin(2 * index), lean * Math.cos(5 * index), -1],
        spin: index % 2 ? 'ccw' : 'cw',
        propulsor: 'main',
      };
    }),
  });
}

const FRAME = 1 / 60;

export const failuresBenchmarks: Benchmark[] = [
  tabsBenchmark,
  {
    id: 'acai',
    run() {
      const vehicle = ring(6, 1.535);
      const [authority, hover, triples] = [authorityOf(vehicle), hoverWrench(vehicle), combinations(6, 3)];
      const ours = (): number => acai(authority, hover).value;
      const theirs = (): number => acaiBySingularValues(authority, hover, triples);
      if (Math.abs(ours() - theirs()) > 1e-9) throw new Error('The two ways to compute ACAI disagree.');
      return [
        speedUp('ACAI, hexacopter', secondsPerCall(ours), 'an ml-matrix SVD per facet', secondsPerCall(theirs), 200),
      ];
    },
  },
  {
    id: 'doc-proof',
    run() {
      const rings = range(8).flatMap((more) => [0.1, 0.3].map((lean) => ring(5 + more, 1.3 + 0.25 * more, lean)));
      const slowest = Math.max(...rings.map((vehicle) => secondsPerCall(() => provedDoc(vehicle), 0.1)));
      return [withinBudget('DOC with its proof, the slowest of 5 to 12 tilted rotors', slowest, 'budget', 0.03)];
    },
  },
  {
    id: 'failures',
    run() {
      // Heavy enough for some pairs to fall outside the set, where the distance costs more.
      const twelve = ring(12, 5.5);
      const tilted = ring(16, 4, 0.5);
      const pairs = secondsPerCall(() => failureCases(twelve, 2));
      const sixAxes = secondsPerCall(() => acai(authorityOf(tilted, undefined, 6), hoverWrench(tilted, 6)));
      return [
        withinBudget('ACAI of all 78 single and double failures, 12 rotors', pairs, 'one screen frame', FRAME),
        withinBudget('Six-axis ACAI, 16 tilted rotors', sixAxes, 'one screen frame', FRAME),
      ];
    },
  },
];
