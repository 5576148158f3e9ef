import { groupBy, listOf, type Warning } from '../../core/common/index.ts';
import type { Tone } from '../columns.ts';
import type { Feasibility, MissionCase } from '../../core/flight/index.ts';
import type { MissionFlight } from '../../core/simulation/index.ts';
import { formatQuantity, type UnitSystem } from '../../core/math/index.ts';
import { describeFinding } from './findings.ts';
import { describeRun, remarksOn } from '../simulation/wording.ts';
import { showIn } from '../wording.ts';

export const FEASIBILITY_WORDS: Record<Feasibility, string> = {
  feasible: 'Can fly it',
  marginal: 'Marginal',
  infeasible: 'Cannot fly it',
};
export const FEASIBILITY_TONES: Record<Feasibility, Tone> = { feasible: 'good', marginal: 'warn', infeasible: 'bad' };

export const describeCase = (one: MissionCase, units: UnitSystem = 'metric'): string =>
  describeFinding(one, showIn(units));

/** Of a route or a profile. */
type AnyCase = Pick<MissionCase, 'verdict' | 'rotorOut'> & { broken: object | null };
interface Cases<Case> {
  healthy: Case;
  failures: Case[];
}

/** With the `summary` of each case and the `message` of each broken limit, which JSON promises. */
export function withCaseSummaries<Case extends AnyCase, Report extends Cases<Case>>(
  report: Report & Cases<Case>,
  describe: (one: Case) => string,
): Report {
  const worded = (one: Case) => {
    const summary = describe(one);
    return { ...one, summary, broken: one.broken && { ...one.broken, message: summary } };
  };
  return { ...report, healthy: worded(report.healthy), failures: report.failures.map(worded) };
}

/** Why each failure case falls short, with like cases together. What already stops the sound vehicle is left out. */
export function failureReasons<Case extends AnyCase>(
  { healthy, failures }: Cases<Case>,
  units: UnitSystem,
  describe: (one: Case, units: UnitSystem) => string,
): string[] {
  const short = failures.filter(({ verdict }) => verdict !== 'feasible');
  const alike = groupBy(short, (one) => describe(one, units));
  alike.delete(describe(healthy, units));
  return [...alike].map(([reason, cases]) => {
    const rotors = cases.flatMap(({ rotorOut }) => rotorOut ?? []);
    return `${rotors.length === failures.length ? 'Any rotor' : `Rotor ${listOf(rotors, 'or')}`} out: ${reason}`;
  });
}

/** How the cases with a rotor out fare, such as "4 can fly it, 2 marginal". */
export function tallyFailures({ failures }: Cases<AnyCase>): string {
  return Object.entries(FEASIBILITY_WORDS)
    .flatMap(([kind, words]) => {
      const count = failures.filter(({ verdict }) => verdict === kind).length;
      return count > 0 ? `${count === failures.length ? `All ${count}` : count} ${words.toLowerCase()}` : [];
    })
    .join(', ');
}

export function describeFlight(flight: MissionFlight, units: UnitSystem): string {
  const { outcome, arrived, peakErrorM, endErrorM } = flight;
  if (outcome === 'lost') return describeRun(flight, units);
  const manner = outcome === 'spinning' ? ' without holding its heading' : '';
  return arrived
    ? `It flew the route${manner}, at most ${formatQuantity(peakErrorM, 'length', units)} from the path.`
    : `It stayed in the air${manner}, but ended ${formatQuantity(endErrorM, 'length', units)} from the last waypoint.`;
}

/** The warnings that `describeFlight` has not said. */
export const flightRemarks = (flight: MissionFlight): Warning[] =>
  flight.outcome === 'lost' ? remarksOn(flight) : flight.warnings;
