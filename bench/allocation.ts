import { getHeapSpaceStatistics } from 'node:v8';
import {
  ALLOCATORS,
  dampingFor,
  flightDemands,
  prepareAllocator,
  problemOf,
  whyNotAllocator,
  type Allocator,
} from '../src/core/allocation/index.ts';
import { allocationEfficiency, capacityShares } from '../src/core/mixers/index.ts';
import { gaussian, range, seededRandom } from '../src/core/math/index.ts';
import { parseDesign } from '../src/core/design/index.ts';
import { authorityOf, hoverWrench, resolveVehicle, type Vehicle } from '../src/core/vehicle/index.ts';
import { highsHeadroom, quadprogSolver } from './independent-solvers.ts';
import { secondsPerCall, speedUp, withinBudget, type Benchmark, type Measurement } from './measure.ts';

function ring(count: number): Vehicle {
  const rotors = range(count).map((index) => ({
    positionM: [Math.cos, Math.sin, () => 0].map((wave) => 0.3 * wave((2 * Math.PI * index) / count)),
    spin: index % 2 ? 'ccw' : 'cw',
    propulsor: 'main',
  }));
  const main = { kind: 'ideal', maxThrustN: 32 / count, torqueRatioM: 0.02, timeConstantS: 0.05 };
  const body = { name: 'Ring', massKg: 1.5, inertiaKgM2: [0.04, 0.04, 0.07] };
  return resolveVehicle(
    parseDesign({ format: 'rotorsmith-design', version: 1, ...body, propulsors: { main }, rotors }),
  );
}

/** Demands in no order, every one of which saturates the pseudo-inverse: the worst case for a warm start. */
function saturatingDemands(vehicle: Vehicle): Float64Array[] {
  const { axisScale } = problemOf(authorityOf(vehicle));
  const plain = prepareAllocator(vehicle, { id: 'pseudo-inverse' });
  const random = seededRandom(1);
  return range(600)
    .map(() =>
      Float64Array.from(hoverWrench(vehicle), (entry, axis) => entry + 0.4 * axisScale[axis] * gaussian(random)),
    )
    .filter((demand) => plain.allocate(demand).saturated.some((side) => side !== 0))
    .slice(0, 200);
}

function perDemand(demands: Float64Array[], solve: (demand: Float64Array) => unknown): number {
  return secondsPerCall(() => demands.forEach(solve)) / demands.length;
}

async function againstLibraries(): Promise<Measurement[]> {
  const vehicle = ring(8);
  const problem = problemOf(authorityOf(vehicle));
  const hover = hoverWrench(vehicle);
  const jumps = saturatingDemands(vehicle);
  const flight = flightDemands(hover, [...problem.axisScale]);
  const [wls, direct] = ['wls', 'direct'].map((id) => prepareAllocator(vehicle, { id }));
  // Its matrices are built once, as ours are. It cannot bear our slight damping, so it gets an easier problem.
  const quadprog = quadprogSolver(
    problem.authority,
    capacityShares(problem),
    dampingFor(problem, [0.005, 0.01, 0.01, 0.001]),
  );
  const highs = await highsHeadroom();
  const leastSquares = (work: string, demands: Float64Array[]): Measurement =>
    speedUp(
      work,
      perDemand(demands, (demand) => wls.allocate(demand)),
      'quadprog',
      perDemand(demands, quadprog),
      3,
    );
  return [
    leastSquares('wls, octocopter, saturating flight', flight),
    leastSquares('wls, octocopter, saturating jumps', jumps),
    speedUp(
      'direct, octocopter, saturating jumps',
      perDemand(jumps, (demand) => direct.allocate(demand)),
      'highs',
      perDemand(jumps.slice(0, 20), (demand) =>
        highs(
          problem.authority,
          hover,
          hover.map((entry, axis) => demand[axis] - entry),
        ),
      ),
      50,
    ),
  ];
}

const youngBytes = (): number =>
  getHeapSpaceStatistics().find((space) => space.space_name === 'new_space')?.space_used_size ?? 0;

/** The growth of the young heap over a run, less that of reading it. A run during which it was collected is left out. */
function garbagePerStep(allocator: Allocator, demands: Float64Array[]): number {
  const growth = (steps: number): number => {
    const runs = range(9).map(() => {
      const before = youngBytes();
      for (let step = 0; step < steps; step++) allocator.allocate(demands[step % demands.length]);
      return youngBytes() - before;
    });
    return Math.min(...runs.filter((bytes) => bytes >= 0));
  };
  secondsPerCall(() => growth(1000), 0.3);
  return Math.max(0, growth(2000) - growth(0)) / 2000;
}

function garbage(): Measurement[] {
  const bytes = ALLOCATORS.flatMap(({ id }) => {
    const vehicle = [ring(8), ring(6)].find((candidate) => whyNotAllocator(candidate, id) === null);
    if (!vehicle) return [];
    return {
      id,
      perStep: garbagePerStep(prepareAllocator(vehicle, { id }, { stepTime: 0.002 }), saturatingDemands(vehicle)),
    };
  });
  const row = (work: string, perStep: number): Measurement => ({
    work,
    measured: `${perStep.toFixed(1)} bytes`,
    baseline: 'one boxed number: 16 bytes',
    ratio: perStep / 16,
    target: { atMost: 0.05 },
  });
  const worst = bytes.reduce((most, entry) => (entry.perStep > most.perStep ? entry : most));
  return [
    ...bytes
      .filter(({ id }) => id === 'wls' || id === 'direct')
      .map(({ id, perStep }) => row(`${id}, garbage per step`, perStep)),
    row(`worst of ${bytes.length} allocators (${worst.id}), garbage per step`, worst.perStep),
  ];
}

function efficiency(): Measurement[] {
  return [8, 16].map((rotors) => {
    const vehicle = ring(rotors);
    const seconds = secondsPerCall(() => allocationEfficiency(vehicle));
    return withinBudget(`exact efficiency, ${rotors} rotors`, seconds, 'one screen frame', 1 / 60);
  });
}

export const allocationBenchmarks: Benchmark[] = [
  { id: 'allocation-speed', run: againstLibraries },
  { id: 'allocation-garbage', run: garbage },
  { id: 'allocation-efficiency', run: efficiency },
];
