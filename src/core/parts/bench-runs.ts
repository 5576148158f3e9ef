import type { BenchRun } from './schema.ts';
import { isOwn, type RunEntry } from './entry.ts';

export const MOST_RUN_POINTS = 2000;
const LEAST_CURVE_POINTS = 3;
/** Of a run that states none [kg/m³]. */
const STAND_DENSITY = 1.225;

/**
 * The thrust-stand evidence for a pair, ready to embed in a design. The user's own runs displace built-in ones, unless they
 * are a mere reading or two, which stand beside them as spot checks. Runs at
 * several voltages are pooled, since each point carries its own; runs in other air than the last one's are left out.
 */
export function benchRunOf(runs: readonly RunEntry[], motorId: string, propellerId: string): BenchRun | undefined {
  const ofPair = runs.filter((run) => run.motorId === motorId && run.propellerId === propellerId);
  const [own, builtIn] = [ofPair.filter(isOwn), ofPair.filter((run) => !isOwn(run))];
  const readings = own.flatMap((run) => run.points);
  const preferred = readings.length < LEAST_CURVE_POINTS && builtIn.length > 0 ? builtIn : own;
  const last = preferred.at(-1);
  if (!last) return undefined;
  const { airDensityKgM3 } = last;
  const pooled = preferred.filter((run) => run.airDensityKgM3 === airDensityKgM3);
  const points = pooled.flatMap((run) => run.points);
  const spotChecks = (preferred === own ? [] : own).flatMap((run) => {
    // At one speed, thrust and power both go with the density.
    const denser = (airDensityKgM3 ?? STAND_DENSITY) / (run.airDensityKgM3 ?? STAND_DENSITY);
    return run.points.flatMap(({ thrustN, voltageV, currentA }) =>
      voltageV && currentA ? { thrustN: denser * thrustN, voltageV, currentA: denser * currentA } : [],
    );
  });
  return {
    id: last.id,
    name: pooled.length === 1 ? last.name : `${pooled.length} thrust-stand runs`,
    source: last.source,
    ...(airDensityKgM3 === undefined ? {} : { airDensityKgM3 }),
    points: thinOut(points, MOST_RUN_POINTS),
    ...(spotChecks.length > 0 && { spotChecks }),
  };
}

/** At most `most` items, evenly spread, with the first and the last among them. */
export function thinOut<Item>(items: readonly Item[], most: number): Item[] {
  if (items.length <= most) return [...items];
  return Array.from({ length: most }, (_, index) => items[Math.round((index * (items.length - 1)) / (most - 1))]);
}
