import { mixerOffer, type MixerOffer } from '../mixers/better-mixers.ts';
import type { Vehicle } from '../vehicle/vehicle.ts';
import type { Warning } from '../common/warning.ts';
import type { MixerRow } from './mixer.ts';
import { autopilotOf, MIXER_NAMES, type MixerId } from './settings.ts';

type BetterId = Exclude<MixerId, 'pseudo-inverse'>;

/** One line of the comparison of the mixers that a table of factors can hold. */
export interface MixerChoice extends Pick<MixerOffer, 'scores' | 'whyNot'> {
  id: MixerId;
}

/** An offer takes tens of milliseconds, and an export or an allocator asks for it more than once. */
const offers = new WeakMap<Vehicle, Partial<Record<BetterId, MixerOffer | null>>>();

function offerFor(vehicle: Vehicle, id: BetterId): MixerOffer | null {
  const known = offers.get(vehicle) ?? {};
  offers.set(vehicle, known);
  if (known[id] !== undefined) return known[id];
  const offer = vehicle.rotors.length > 4 ? mixerOffer(vehicle, id) : null;
  return (known[id] = offer && { ...offer, whyNot: offer.whyNot ?? whyNoTable(offer.rows) });
}

function whyNoTable(rows: readonly number[][]): string | null {
  if (rows.some(([throttle]) => !(throttle > 0))) return 'On this design it needs a throttle factor of zero or less.';
  const largest = Math.max(...rows.flatMap(([, ...torques]) => torques.map(Math.abs)));
  const idle = rows.some(([, ...torques]) => torques.every((weight) => Math.abs(weight) < 1e-3 * largest));
  return idle ? 'On this design it leaves a rotor out of roll, pitch and yaw.' : null;
}

/** The pseudo-inverse and its rivals. Empty with four rotors, which have only one mixer, and on servos. */
export function mixerChoices(vehicle: Vehicle): MixerChoice[] {
  const [ninv, tuned] = [offerFor(vehicle, 'ninv'), offerFor(vehicle, 'tuned-inverse')];
  if (!ninv || !tuned) return [];
  return [
    { id: 'pseudo-inverse', scores: ninv.baseline, whyNot: null },
    { id: 'ninv', scores: ninv.scores, whyNot: ninv.whyNot },
    { id: 'tuned-inverse', scores: tuned.scores, whyNot: tuned.whyNot },
  ];
}

/** The better mixer that the design asks for, in shares of full thrust. Null for the pseudo-inverse. */
export function chosenMixerRows(vehicle: Vehicle): MixerRow[] | null {
  const id = autopilotOf(vehicle.design).mixer ?? 'pseudo-inverse';
  const offer = id === 'pseudo-inverse' ? null : offerFor(vehicle, id);
  if (offer?.whyNot !== null) return null;
  return offer.rows.map((row, rotor) => row.map((thrust) => thrust / vehicle.rotors[rotor].maxThrust) as MixerRow);
}

/** Says that the chosen mixer is not the one written, or that a better one is to be had. */
export function mixerNotes({ design }: Vehicle, choices: readonly MixerChoice[]): Warning[] {
  const id = autopilotOf(design).mixer ?? 'pseudo-inverse';
  if (id !== 'pseudo-inverse') {
    const { whyNot } = choices.find((choice) => choice.id === id) ?? { whyNot: 'This frame has only one mixer.' };
    const message = `${MIXER_NAMES[id]} is chosen, but the pseudo-inverse is written. ${whyNot}`;
    return whyNot ? [{ code: 'mixer-not-used', severity: 'caution', message }] : [];
  }
  const [baseline, ...rivals] = choices;
  const percent = (share: number | null): string => `${(100 * (share ?? 0)).toFixed(0)} %`;
  return rivals
    .filter(({ whyNot }) => whyNot === null)
    .map(({ id, scores }) => ({
      code: 'better-mixer',
      severity: 'note',
      message: `${MIXER_NAMES[id]} (mixer=${id}) has a reach of ${percent(scores.reach)} and an efficiency of ${percent(scores.whole)}, where the pseudo-inverse has ${percent(baseline.scores.reach)} and ${percent(baseline.scores.whole)}.`,
    }));
}
