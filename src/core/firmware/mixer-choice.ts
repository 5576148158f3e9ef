import { mixerOffer, type MixerOffer } from '../mixers/index.ts';
import type { Vehicle } from '../vehicle/index.ts';
import type { MixerRow } from './mixer.ts';
import { autopilotOf, type MixerId } from './settings.ts';
import type { ExportWarning } from './warnings.ts';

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
  return (known[id] = vehicle.rotors.length > 4 ? mixerOffer(vehicle, id) : null);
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
export function mixerNotes({ design }: Vehicle, choices: readonly MixerChoice[]): ExportWarning[] {
  const id = autopilotOf(design).mixer ?? 'pseudo-inverse';
  if (id !== 'pseudo-inverse') {
    const { whyNot: cause } = choices.find((choice) => choice.id === id) ?? { whyNot: 'only-one' as const };
    return cause ? [{ code: 'mixer-not-used', severity: 'caution', figures: { mixer: id, cause } }] : [];
  }
  const [baseline, ...rivals] = choices;
  return rivals
    .filter(({ whyNot }) => whyNot === null)
    .map(({ id, scores }) => ({
      code: 'better-mixer',
      severity: 'note',
      figures: { mixer: id, scores, baseline: baseline.scores },
    }));
}
