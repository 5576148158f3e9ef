/** "1", "1 and 2", "1, 2 and 3". */
export function listOf(items: readonly (string | number)[], conjunction = 'and'): string {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1)}`;
}

/** "1 rotor", "6 rotors". */
export const countOf = (count: number, noun: string, plural = `${noun}s`): string =>
  `${count} ${count === 1 ? noun : plural}`;

/** FNV-1a, in base 36. */
function digestOf(text: string): string {
  let hash = 0x811c9dc5;
  for (const character of text) hash = Math.imul(hash ^ (character.codePointAt(0) ?? 0), 0x01000193);
  return (hash >>> 0).toString(36);
}

/**
 * A name that is safe as the stem of a file on every system, an autopilot's memory card among them. Letters of other
 * scripts are not, so a digest of the name stands for them, and keeps two such names apart.
 */
export function fileStem(name: string): string {
  const stem = name
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, '-')
    .slice(0, 60)
    .replace(/^-|-$/g, '');
  const safe = /^(|con|prn|aux|nul|com\d|lpt\d)$/.test(stem) ? 'design' : stem;
  const hasLostLetters = /(?!\p{Script=Latin})\p{L}|\p{Extended_Pictographic}/u.test(name);
  return hasLostLetters ? `${safe}-${digestOf(name.normalize('NFC'))}` : safe;
}
