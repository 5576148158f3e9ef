import type { Catalogue } from '../../parts/index.ts';
import type { Warning } from '../../common/index.ts';
import type { Brief } from './brief.ts';
import type { Finalist } from './choice.ts';
import { roundedOutwards, type Concession } from './nearest-miss.ts';
import type { Sizing } from '../improve/sizing.ts';
import { asksForFlight, ranksByControl, weightsOf } from './ranking.ts';
import type { Tally } from './requirements.ts';
import { withParts } from './allowed-parts.ts';

/** The candidate that comes nearest to one requirement while it meets the others. */
export interface NearestMiss {
  concession: Concession;
  finding: Finalist;
}

/** A search, finished or so far. It holds the parts that it names, so it outlasts changes to the catalogue. */
export interface SearchReport extends Tally {
  brief: Brief;
  /** The mass limit that `massAllowance` gave [kg]; null where none applies. */
  massCapKg: number | null;
  /** Best first. */
  ranked: Finalist[];
  /** Those on the Pareto front of some two axes, best first. */
  front: Finalist[];
  /** These two are filled in only when nothing fits. */
  misses: NearestMiss[];
  ideal: Sizing | null;
  parts: Catalogue;
  warnings: Warning[];
}

export interface SearchProgress {
  /** Finding the lightest design, which sets the mass limit; the search proper; finding the nearest misses. */
  stage: 'lightest' | 'searching' | 'misses';
  fraction: number;
  /** So far, while searching. */
  outcome: SearchReport | null;
}

/**
 * The control scores reward motors and batteries far larger than a mission needs, so alone they need a mass limit. So does
 * a flight, which ever larger aircraft can finish, unless the ranking is after endurance.
 */
export function needsMassCap(brief: Brief): boolean {
  if (brief.maxMassKg !== undefined || brief.allUpMassKg !== undefined) return false;
  const seeksEndurance = weightsOf(brief).some(([id]) => id === 'hoverTime' || id === 'range' || id === 'radius');
  return ranksByControl(brief) || (asksForFlight(brief) && !seeksEndurance);
}

/** Rounded up to three digits, so that it can be quoted, and typed into a brief to the same effect. */
export const massCapFor = (brief: Brief, lightestKg: number): number =>
  roundedOutwards(lightestKg * (1 + brief.massAllowance) * (1 + 1e-9), Math.ceil);

export function partsNamedBy(parts: Catalogue, findings: readonly Finalist[]): Catalogue {
  const ids = findings.flatMap(({ choice }) => [choice.battery.id, ...choice.propulsors.flatMap(Object.values)]);
  const pairs = new Set(findings.flatMap(({ choice }) => choice.propulsors.map((it) => `${it.motor} ${it.propeller}`)));
  const named = withParts(parts, new Set(ids));
  return { ...named, benchRuns: named.benchRuns.filter((run) => pairs.has(`${run.motorId} ${run.propellerId}`)) };
}
