import { groupBy, listOf, type Warning } from '../../core/common/index.ts';
import type { Tone } from '../columns.ts';
import type { Feasibility, MissionCase, MissionReport } from '../../core/flight/index.ts';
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

/** With the `summary` of each case and the `message` of each broken limit, which JSON promises. */
export function withCaseSummaries(report: MissionReport): MissionReport {
  const worded = (one: MissionCase) => {
    const summary = describeCase(one);
    return { ...one, summary, broken: one.broken && { ...one.broken, message: summary } };
  };
  return { ...report, healthy: worded(report.healthy), failures: report.failures.map(worded) };
}

/** Why each failure case falls short, with like cases together. What already stops the sound vehicle is left out. */
export function failureReasons({ healthy, failures }: MissionReport, units: UnitSystem): string[] {
  const short = failures.filter(({ verdict }) => verdict !== 'feasible');
  const alike = groupBy(short, (one) => describeCase(one, units));
  alike.delete(describeCase(healthy, units));
  return [...alike].map(([reason, cases]) => {
    const rotors = cases.flatMap(({ rotorOut }) => rotorOut ?? []);
    return `${rotors.length === failures.length ? 'Any rotor' : `Rotor ${listOf(rotors, 'or')}`} out: ${reason}`;
  });
}

/** How the cases with a rotor out fare, such as "4 can fly it, 2 marginal". */
export function tallyFailures({ failures }: MissionReport): string {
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
