import { formatQuantity, NO_VALUE } from '../../core/math/units.ts';
import { listOf } from '../../core/common/words.ts';
import type { Feasibility, MissionCase } from '../../core/flight/routes/feasibility.ts';
import type { MissionFlight } from '../../core/simulation/missions/flight.ts';
import type { MissionReport } from '../../core/flight/routes/report.ts';
import type { TiltCase, TiltFlights } from '../../core/flight/least-energy/tilt-flight.ts';

export const FEASIBILITY_WORDS: Record<Feasibility, string> = {
  feasible: 'Can fly it',
  marginal: 'Marginal',
  infeasible: 'Cannot fly it',
};

export const caseName = ({ rotorOut }: MissionCase): string =>
  rotorOut === null ? 'Healthy' : `Rotor ${rotorOut} out`;

export const TILT_NAMES: Record<TiltCase['tilt'], string> = {
  flat: 'Flat',
  fixed: 'Fixed tilt',
  variable: 'Variable tilt',
};

export const wholePercent = (share: number | null | undefined): string =>
  share == null ? NO_VALUE : `${Math.round(100 * share) + 0} %`;

/** Why each failure case falls short, with like cases together. What already stops the sound vehicle is left out. */
export function failureReasons({ healthy, failures }: MissionReport): string[] {
  const short = failures.filter(({ verdict, summary }) => verdict !== 'feasible' && summary !== healthy.summary);
  return [...new Set(short.map(({ summary }) => summary))].map((summary) => {
    const rotors = short.flatMap((one) => (one.summary === summary ? (one.rotorOut ?? []) : []));
    return `${rotors.length === failures.length ? 'Any rotor' : `Rotor ${listOf(rotors, 'or')}`} out: ${summary}`;
  });
}

/** `length` writes a distance in the reader's units. */
export function describeFlight(flight: MissionFlight, length: (metres: number) => string): string {
  const { outcome, summary, arrived, peakErrorM, endErrorM } = flight;
  if (outcome === 'lost') return summary;
  const manner = outcome === 'spinning' ? ' without holding its heading' : '';
  return arrived
    ? `It flew the route${manner}, at most ${length(peakErrorM)} from the path.`
    : `It stayed in the air${manner}, but ended ${length(endErrorM)} from the last waypoint.`;
}

/** How the cases with a rotor out fare, such as "4 can fly it, 2 marginal". */
export function tallyFailures({ failures }: MissionReport): string {
  const words = { feasible: 'can fly it', marginal: 'marginal', infeasible: 'cannot fly it' };
  return Object.entries(words)
    .flatMap(([kind, word]) => {
      const count = failures.filter(({ verdict }) => verdict === kind).length;
      return count > 0 ? `${count === failures.length ? `All ${count}` : count} ${word}` : [];
    })
    .join(', ');
}

export function describeTiltFlights({ tilt, cases: [, fixed, variable] }: TiltFlights): string {
  const dihedral = tilt?.dihedralRad ? ` with ${formatQuantity(tilt.dihedralRad, 'angle')} of dihedral` : '';
  const subject = tilt ? `A cant of ${formatQuantity(tilt.cantRad, 'angle')}${dihedral}` : "This design's tilt";
  const [always, atEnds] = [fixed, variable].map(({ flight }) =>
    flight?.extraOverFlat == null
      ? null
      : `${flight.extraOverFlat < 0 ? '' : '+'}${(100 * flight.extraOverFlat).toFixed(1)} %`,
  );
  if (!always) return `${subject} cannot be compared with flat rotors on this flight.`;
  return `${subject} changes the energy by ${always}${atEnds ? `, or by ${atEnds} if the rotors flatten on the way` : ''}.`;
}
