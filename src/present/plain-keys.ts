/** Errors name a place by its key, for those who edit files. Someone who filled in a form has seen no key. */

const UNITS: Record<string, string> = {
  ...{ KgM2: 'kg m²', KgPerM: 'kg/m', RpmPerV: 'rpm/V', RadS: 'rad/s', MS2: 'm/s²', MS: 'm/s', M2: 'm²', Nm: 'N m' },
  ...{ Kg: 'kg', Ah: 'Ah', Hz: 'Hz', Min: 'min', Ohm: 'Ω', Rad: 'rad', Deg: '°', C: '°C' },
  ...{ M: 'm', S: 's', N: 'N', V: 'V', A: 'A', W: 'W' },
};
const UNIT_SUFFIX = new RegExp(`(?<=[a-z])(${Object.keys(UNITS).join('|')})$`);
const SHORT_WORDS: Record<string, string> = { min: 'least', max: 'greatest', esc: 'ESC', kv: 'Kv' };
/** These only carry the others. */
const WRAPPERS = ['design', 'brief', 'request', 'options', 'figures', 'part', 'propulsors', 'main'];

const KEY = String.raw`[a-z][A-Za-z\d]*`;
const PATH = new RegExp(
  String.raw`(?<=^|[;:.] )(${KEY}(?:\.${KEY}|\[\d+\]|\["[^"]*"\])*)(?: \(rotor \d+\))?(?=: )`,
  'g',
);
const QUOTED_KEY = /"([a-z]+[A-Z][A-Za-z\d]*)"/g;

const wordsOf = (key: string): string =>
  key
    .replace(UNIT_SUFFIX, '')
    .split(/(?=[A-Z])/)
    .map((word) => word.toLowerCase())
    .map((word) => (Object.hasOwn(SHORT_WORDS, word) ? SHORT_WORDS[word] : word))
    .join(' ');

function placeOf(path: string): string {
  const steps = [...path.matchAll(/\["([^"]*)"\]|(\w+)(?:\[(\d+)\])?/g)];
  const names = steps.flatMap(([, name, key, index], step) => {
    if (!key) return name;
    if (WRAPPERS.includes(key) && step < steps.length - 1) return [];
    const unit = UNIT_SUFFIX.exec(key)?.[0];
    if (unit) return `${wordsOf(key)}${index ? ` ${'xyz'[Number(index)] ?? index}` : ''} (${UNITS[unit]})`;
    return index ? `${wordsOf(key).replace(/s$/, '')} ${Number(index) + 1}` : wordsOf(key);
  });
  return names.join(', ').replace(/^./, (first) => first.toUpperCase());
}

/** "rotors[0].positionM[1] (rotor 1): …" becomes "Rotor 1, position y (m): …". */
export const withPlainKeys = (message: string): string =>
  message
    .replace(PATH, (all, path) => (/[A-Z[.]/.test(path) ? placeOf(path) : all))
    .replace(QUOTED_KEY, (all, key) => (UNIT_SUFFIX.test(key) ? `the ${wordsOf(key)}` : all));
