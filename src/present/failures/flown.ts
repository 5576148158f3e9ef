import { groupBy, listOf } from '../../core/common/index.ts';
import { FIRMWARE_NAMES } from '../../core/firmware/index.ts';
import type { UnitSystem } from '../../core/math/index.ts';
import type { BoardName, FailureFlights, FlownCase, Remedy } from '../../core/simulation/index.ts';
import { badge, type TextColumn, type Tone } from '../columns.ts';
import { shortfallInWords } from '../simulation/warnings.ts';
import { boardInWords, OUTCOME_LABELS, OUTCOME_TONES } from '../simulation/wording.ts';
import { warningMessage } from '../warnings.ts';
import { showIn } from '../wording.ts';
import { rotorsNamed } from './wording.ts';

const REMEDIES: Record<Remedy['id'], string> = {
  'upright-axes': 'With PX4 given upright equivalents of the rotors, and set to remove a failed motor,',
  'remove-motor': 'With PX4 set to remove a failed motor, which needs ESC telemetry,',
  'remove-with-airmode': 'With PX4 set to remove a failed motor, and airmode on roll and pitch,',
  'no-yaw-headroom': 'With a yaw headroom of 0',
  px4: 'On PX4, set to remove a failed motor,',
  ardupilot: 'On ArduPilot',
};

/** Why the two answers differ, and what closes the gap. Null where they agree. */
export function gapInWords(
  { verdict, outcome, shortfall, remedy }: FlownCase,
  units: UnitSystem = 'metric',
): string | null {
  if (verdict === 'lost' && outcome !== 'lost')
    return 'It stays up in this flight without having control. Count it as a crash.';
  if (!shortfall) return null;
  const gap = outcome === 'lost' ? 'The airframe could stay up' : 'The airframe could hold its heading';
  const cure = remedy
    ? `${REMEDIES[remedy.id]} it ${verdict !== 'full' ? 'stays up' : remedy.outcome === 'held' ? 'is held' : 'stays up, but turns'}.`
    : shortfall.cause === 'slow'
      ? 'A more aggressive tuning may close the gap.'
      : 'No other setting or firmware that was tried does better. It needs less load, or more thrust.';
  return `${gap}, but ${shortfallInWords(shortfall, showIn(units))}. ${cure}`;
}

/** Cases with the same gap, once. */
export function gapsOf({ cases }: FailureFlights, units: UnitSystem): { text: string; remedy: Remedy | null }[] {
  const differing = cases.filter((entry) => gapInWords(entry, units) !== null);
  return [...groupBy(differing, (entry) => `${gapInWords(entry, units)}`)].map(([text, alike]) => {
    const sets = alike.map(({ rotors }) => rotors.join('+'));
    const when =
      sets.length > 1
        ? `With rotor ${listOf(
            sets.map((set) => set || 'none'),
            'or',
          )} stopped`
        : sets[0]
          ? `With ${rotorsNamed(alike[0].rotors)} stopped`
          : 'With every rotor working';
    return { text: `${when}: ${text[0].toLowerCase()}${text.slice(1)}`, remedy: alike[0].remedy };
  });
}

export const flownHeader = (board: BoardName): string => `On ${boardInWords(board)}`;

/** What the second answer is. */
export function flownCaption({ board, isNamed, refusal }: FailureFlights, units: UnitSystem): string {
  const name = FIRMWARE_NAMES[board.firmware];
  if (refusal)
    return `The failures were not flown, as ${name} cannot fly this design. ${warningMessage(refusal, units)}`;
  const assumed = isNamed ? '' : ` The design names no firmware, so ${name} is assumed.`;
  return `The verdict is the best that the airframe can do. Beside it is what the simulator makes of that with the set-up that the export writes.${assumed}`;
}

/** For a table whose rows are sets of stopped rotors. Empty where nothing was flown. */
export function flownColumns({ board, cases }: FailureFlights): TextColumn<{ rotors: readonly number[] }>[] {
  const keyOf = (rotors: readonly number[]): string => String(rotors.toSorted((a, b) => a - b));
  const outcomes = new Map(cases.map(({ rotors, outcome }) => [keyOf(rotors), outcome]));
  const text: TextColumn<{ rotors: readonly number[] }>['text'] = ({ rotors }) => {
    const outcome = outcomes.get(keyOf(rotors));
    return outcome ? badge(OUTCOME_LABELS[outcome], OUTCOME_TONES[outcome]) : '';
  };
  const help = 'How the scenario “Rotor failure” ends with this design’s firmware, settings and gains.';
  return cases.length > 0 ? [{ header: flownHeader(board), help, text }] : [];
}

/** The single failures in a few words, such as "4 of 6 held, 2 lost". */
export function flownTally({ cases }: FailureFlights): { text: string; tone: Tone; merit: number } {
  const singles = cases.filter(({ rotors }) => rotors.length === 1);
  const [held, spinning, lost] = (['held', 'spinning', 'lost'] as const).map(
    (outcome) => singles.filter((entry) => entry.outcome === outcome).length,
  );
  const parts = [
    [held, 'held'],
    [spinning, 'spinning'],
    [lost, 'lost'],
  ] as const;
  const text = parts
    .filter(([count]) => count > 0)
    .map(([count, word]) => `${count === singles.length ? `all ${count}` : count} ${word}`)
    .join(', ');
  const tone = lost > 0 ? 'bad' : spinning > 0 ? 'warn' : 'good';
  return { text, tone, merit: (held + 1e-3 * spinning) / singles.length };
}
