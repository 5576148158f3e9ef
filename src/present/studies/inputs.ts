import { formatQuantity, type Quantity, type UnitSystem } from '../../core/math/index.ts';
import { KINDS, PART_KINDS } from '../../core/parts/index.ts';
import { namedInput, type VariedInput } from '../../core/studies/index.ts';
import { capitalised } from '../failures/wording.ts';

/** A key ends in its unit. The first that fits holds. */
const UNIT_ENDINGS: [RegExp, Quantity][] = [
  [/KgPerM$/, 'massPerLength'],
  [/KgM3$/, 'density'],
  [/KgM2$/, 'inertia'],
  [/Kg$/, 'mass'],
  [/RpmPerV$/, 'kv'],
  [/MS2$/, 'acceleration'],
  [/MS$/, 'speed'],
  [/M2$/, 'area'],
  [/(?<=position|Position|size|Size|Mass|Ratio|Tolerance)M$/, 'offset'],
  [/M$/, 'distance'],
  [/RadS$/, 'angularRate'],
  [/Rad$/, 'angle'],
  [/Ohm$/, 'resistance'],
  [/Ah$/, 'chargeAh'],
  [/Hz$/, 'frequency'],
  [/(?<=emperature)C$/, 'temperatureC'],
  [/Fraction$/, 'percent'],
  [/A$/, 'current'],
  [/V$/, 'voltage'],
  [/W$/, 'power'],
  [/N$/, 'force'],
  [/S$/, 'time'],
];

const inWords = (name: string): string =>
  name === 'esc' ? 'ESC' : name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);

/** What to call the input with this key: `rotors.0.positionM.2` is "Rotor 1 position z". */
export function describeInput(key: string): { name: string; quantity: Quantity } {
  const named = namedInput(key);
  if (named) return named;
  const path = key.replace(/^propulsors\.(main\.)?|^(operation|environment)\./, '').split('.');
  const at = path.findLastIndex((name) => !/^\d+$/.test(name));
  const kind = PART_KINDS.find((each) => each === path[at - 1]);
  const figure = kind && KINDS[kind].given.find((each) => each.key === path[at]);
  const [ending = /$/, quantity = 'number'] = UNIT_ENDINGS.find(([pattern]) => pattern.test(path[at])) ?? [];
  const words = path.map((name, index) => {
    if (index > at) return 'xyz'[Number(name)];
    if (/^\d+$/.test(name)) return Number(name) + 1;
    if (index === at) return inWords(name.replace(ending, ''));
    return inWords(/^\d+$/.test(path[index + 1]) ? name.replace(/s$/, '') : name);
  });
  return { name: capitalised(words.join(' ')), quantity: figure?.quantity ?? quantity };
}

/** A part's name, or a number without trailing zeros. */
export function formatInput({ key, values, names }: VariedInput, value: number | string, units: UnitSystem): string {
  if (typeof value === 'string') return names?.[values.indexOf(value)] ?? value;
  return formatQuantity(value, describeInput(key).quantity, units, 4).replace(/\.0+(?!\d)|(?<=\.\d*[1-9])0+(?!\d)/, '');
}
