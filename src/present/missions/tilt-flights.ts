import { formatQuantity, NO_VALUE } from '../../core/math/index.ts';
import type { TextColumn } from '../columns.ts';
import type { Show } from '../wording.ts';
import type { TiltCase, TiltFlights, TiltObstacle } from '../../core/flight/index.ts';

export const TILT_NAMES: Record<TiltCase['tilt'], string> = {
  flat: 'Flat',
  fixed: 'Fixed tilt',
  variable: 'Variable tilt',
};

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

/** With each case's `reason` for having no flight, which JSON promises. */
export function withTiltReasons(
  flights: TiltFlights,
): Omit<TiltFlights, 'cases'> & { cases: (TiltCase & { reason: string | null })[] } {
  const reasons: Record<TiltObstacle, string> = {
    'cannot-hover': 'It cannot hover under control at this tilt.',
    'singular-tilt':
      'On the way to flat the rotors would pass a singular tilt, at which an axis has no control. Cant them the other way.',
    'reversed-rotor': 'It hovers with a rotor reversed, which these flights do not model.',
    'too-quick': `No flight of ${flights.durationS} s was found within the rotors' thrust and 60° of tilt. Allow more time.`,
  };
  return { ...flights, cases: flights.cases.map((one) => ({ ...one, reason: one.obstacle && reasons[one.obstacle] })) };
}

export const tiltFlightColumns = (show: Show): TextColumn<TiltCase>[] => [
  { header: 'Rotors', text: ({ tilt }) => TILT_NAMES[tilt] },
  { header: 'Least energy', value: ({ flight }) => show(flight?.energyJ, 'energy', 4) },
  {
    header: 'Over flat',
    value: ({ tilt, flight }) =>
      flight?.extraOverFlat == null || tilt === 'flat' ? NO_VALUE : `${(100 * flight.extraOverFlat).toFixed(1)} %`,
  },
  {
    header: 'On a plain path',
    help: 'The energy of an ordinary smooth path in the same time, for comparison.',
    value: ({ flight }) => show(flight?.plainEnergyJ, 'energy', 4),
  },
  {
    header: 'Busiest rotor',
    help: 'The greatest share of its full thrust that any rotor gives.',
    value: ({ flight }) => show(flight?.peakThrustShare, 'percent', 2),
  },
  { header: 'Top speed', value: ({ flight }) => show(flight?.peakSpeedMS, 'speed') },
];
