/** The files of the UIUC Propeller Data Site. They are plain tables, and all that they say of the propeller is their name. */
import { INCH } from '../../core/math/index.ts';
import { inches } from '../../core/parts/index.ts';
import { InputError } from '../../core/common/index.ts';
import { tidyNumber } from './cells.ts';
import { bladesInName, sizeInName } from './names.ts';

export interface NamedPropeller {
  maker: string;
  model: string;
  diameterM: number;
  pitchM?: number;
  blades?: number;
}

/** The first word of a file's name, as maker and range. */
const RANGES = new Map(
  Object.entries({
    ance: ['Aeronaut', 'Carbon Electric'],
    ancf: ['Aeronaut', 'CAM Folding'],
    apc29ff: ['APC', '29 Free Flight'],
    apccf: ['APC', 'Carbon Fiber'],
    apce: ['APC', 'Thin Electric'],
    apcff: ['APC', 'Free Flight'],
    apcsf: ['APC', 'Slow Flyer'],
    apcsp: ['APC', 'Sport'],
    cfnq: ['Crazyflie', 'Nano Quadcopter'],
    da4002: ['UIUC', 'DA4002'],
    da4022: ['UIUC', 'DA4022'],
    da4052: ['UIUC', 'DA4052'],
    ef: ['E-Flite', ''],
    grcp: ['Graupner', 'CAM Prop'],
    grcsp: ['Graupner', 'CAM Slim'],
    grsn: ['Graupner', 'Super Nylon'],
    gwsdd: ['GWS', 'Direct-Drive'],
    gwssf: ['GWS', 'Slow Flyer'],
    kavfk: ['Kavon', 'FK'],
    kpf: ['KP', 'Folding'],
    kyosho: ['Kyosho', ''],
    ma: ['Master Airscrew', ''],
    mae: ['Master Airscrew', 'Electric'],
    magf: ['Master Airscrew', 'G/F'],
    mas: ['Master Airscrew', 'Scimitar'],
    mi: ['Micro Invent', ''],
    mit: ['Micro Invent', ''],
    nr640: ['UIUC', 'NR640'],
    pl: ['Plantraco', ''],
    rusp: ['Rev Up', 'Special'],
    union: ['Union', ''],
    vp: ['Vapor', ''],
    zin: ['Zingali', ''],
  }),
);

const SIZED_IN_MILLIMETRES = ['ef', 'kpf', 'pl', 'vp'];

/** Propellers whose names hold no size of the usual form. */
const DIAMETERS_IN: [name: RegExp, diameter: number, blades?: number][] = [
  [/^cfnq_/, 1.85],
  [/^nr640_5_/, 5],
  [/^nr640_9_/, 9],
  [/^pl_triturbo/, 2.55, 3],
  [/^union_u80/, 3.15],
];

/** From a name such as apcsf_10x4.7_static_kt0835.txt. */
export function propellerOfUiucName(fileName: string): NamedPropeller | undefined {
  const name = fileName.replace(/^.*[/\\]/, '').toLowerCase();
  const [, code, rest] = /^([a-z\d]+)_(.{1,60}?)_static/.exec(name) ?? [];
  if (!code) return undefined;
  const [maker, range] = RANGES.get(code) ?? ['', code];
  const inMillimetres = SIZED_IN_MILLIMETRES.includes(code);
  const size = sizeInName(rest, inMillimetres);
  const [, diameterIn, knownBlades] = DIAMETERS_IN.find(([pattern]) => pattern.test(name)) ?? [];
  const diameterM = size?.diameterM ?? (diameterIn && tidyNumber(diameterIn * INCH));
  if (!diameterM) return undefined;
  const blades = bladesInName(name) ?? knownBlades ?? (code === 'mit' ? 3 : undefined);
  const [first, ...others] = rest.split('_').filter((word) => !/^\db$/.test(word));
  const sizeWord = !size ? first : inMillimetres ? `${first} mm` : `${inches(diameterM)}x${inches(size.pitchM)}`;
  const model = [range, sizeWord, ...others, blades && `${blades}-blade`].filter(Boolean).join(' ');
  return { maker, model, diameterM, pitchM: size?.pitchM, blades };
}

const headerOf = (text: string): string =>
  text
    .slice(0, 200)
    .trimStart()
    .split('\n')[0]
    .toLowerCase()
    .replace(/[\s,;"]+/g, ' ')
    .trim();

export const isUiucFile = (text: string): boolean => /^(rpm ct cp$|j ct cp|r\/r c\/r)/.test(headerOf(text));

/** The site keeps two other kinds of file beside its static sweeps. */
export function refuseUnlessStatic(text: string): void {
  const advice = 'not a static sweep; use the file of this propeller that has "static" in its name';
  if (headerOf(text).startsWith('j ')) throw new InputError(`this is a UIUC sweep over advance ratio, ${advice}`);
  if (headerOf(text).startsWith('r/r')) throw new InputError(`this is a UIUC table of blade geometry, ${advice}`);
}
