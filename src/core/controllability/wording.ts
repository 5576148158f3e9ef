import type { Verdict } from './failures.ts';

export const VERDICT_LABELS: Record<Verdict, string> = {
  full: 'Full control',
  'no-yaw': 'Loses yaw',
  lost: 'Loses control',
};

/** "a", "a and b", "a, b and c". */
export function listed(items: readonly (string | number)[], word = 'and'): string {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} ${word} ${items.at(-1)}`;
}

/** "rotor 5" or "rotors 1 and 4", from numbers that count from 1. */
export const rotorsNamed = (numbers: readonly number[]): string =>
  `${numbers.length === 1 ? 'rotor' : 'rotors'} ${listed(numbers)}`;

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** One sentence on the single failures, worst news first. `sound` is the verdict with every rotor working. */
export function singleFailureHeadline(sound: Verdict, singles: readonly Verdict[]): string {
  if (sound === 'lost') return 'Cannot hover under control, even with every rotor working';
  if (sound === 'no-yaw') return 'Cannot hold its heading, even with every rotor working';
  const when = (verdict: Verdict): string => {
    const numbers = singles.flatMap((entry, index) => (entry === verdict ? index + 1 : []));
    return numbers.length === singles.length ? 'any one rotor stops' : `rotor ${listed(numbers, 'or')} stops`;
  };
  const losses = [
    ...(singles.includes('lost') ? [`control if ${when('lost')}`] : []),
    ...(singles.includes('no-yaw') ? [`yaw if ${when('no-yaw')}`] : []),
  ];
  return losses.length === 0 ? 'Keeps full control if any one rotor stops' : `Loses ${losses.join(', and ')}`;
}

/** The motion of each wrench axis, in its positive and its negative sense. */
export const MOTIONS = [
  ['climb', 'descend'],
  ['roll right', 'roll left'],
  ['pitch up', 'pitch down'],
  ['yaw right', 'yaw left'],
] as const;
