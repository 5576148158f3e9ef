/** A part as a study's input: `battery`, or `propulsors.KEY.motor`, `.propeller` or `.esc`. */
import { InputError } from '../../common/index.ts';
import { propulsorsInUse, type Design } from '../../design/index.ts';
import { range } from '../../math/index.ts';
import {
  benchRunOf,
  KINDS,
  nameOf,
  partOf,
  prepareBattery,
  prepareMotor,
  type Battery,
  type Catalogue,
  type ElectricPropulsor,
  type Entry,
} from '../../parts/index.ts';
import { cellProblems } from '../../propulsion/index.ts';
import { isForMultirotors, usualPropellers } from '../search/pairing.ts';
import { valueAt, withValueAt } from './design-keys.ts';
import { reweighed } from './inputs.ts';

const DRIVE_PARTS = ['motor', 'propeller', 'esc'] as const;
export type VariedPart = (typeof DRIVE_PARTS)[number] | 'battery';

export interface PartOption {
  /** The catalogue's id. A battery's may end in its packs in series and in parallel, as in `@1s2p`. */
  value: string;
  name: string;
  /** As a design embeds it. */
  part: Battery | NonNullable<ElectricPropulsor[(typeof DRIVE_PARTS)[number]]>;
}

export const partKeysOf = (design: Design): string[] => [
  ...(design.battery ? ['battery'] : []),
  ...propulsorsInUse(design).flatMap(({ key }) =>
    design.propulsors[key].kind === 'electric' ? DRIVE_PARTS.map((kind) => `propulsors.${key}.${kind}`) : [],
  ),
];

export const variedPart = (key: string): VariedPart => key.split('.').at(-1) as VariedPart;
const propulsorKey = (key: string): string => key.slice(0, key.lastIndexOf('.'));
const propulsorAt = (design: Design, key: string): ElectricPropulsor =>
  valueAt(design, propulsorKey(key)) as ElectricPropulsor;

/** As picking it in the Editor does: a thrust-stand run belongs to one pair, and goes with it. */
export function withPart(design: Design, key: string, { part }: PartOption, runs: Catalogue['benchRuns']): Design {
  const kind = variedPart(key);
  if (kind === 'battery' || kind === 'esc') return reweighed(design, withValueAt(design, key, part));
  const before = propulsorAt(design, key);
  const after = { ...before, [kind]: part };
  if (before[kind].id !== part.id) after.benchRun = benchRunOf(runs, after.motor.id ?? '', after.propeller.id ?? '');
  return reweighed(design, withValueAt(design, propulsorKey(key), after));
}

function wired(id: string, name: string, pack: Battery, series: number, parallel: number): PartOption {
  const packs = series * parallel;
  const wiring = series > 1 && parallel > 1 ? `${series} in series by ${parallel}` : series > 1 ? 'in series' : '';
  return {
    value: `${id}@${series}s${parallel}p`,
    name: `${packs > 1 ? `${packs} × ` : ''}${name}${wiring && `, ${wiring}`}`,
    part: {
      ...pack,
      ...(series > 1 && { packsInSeries: series }),
      ...(parallel > 1 && { packsInParallel: parallel }),
    },
  };
}

const packOption = (entry: Entry<'battery'>, series: number, parallel: number): PartOption =>
  wired(entry.id, nameOf(entry), partOf(entry), series, parallel);

const optionFor = (entry: Entry): PartOption =>
  ({ value: entry.id, name: nameOf(entry), part: partOf(entry) }) as PartOption;

/** The design's own part keeps the figures that it has there. A battery without a count of packs keeps the design's count. */
export function namedOption(design: Design, key: string, value: string, catalogue: Catalogue): PartOption {
  const own = presentOption(design, key);
  if (own?.value === value) return own;
  const kind = variedPart(key);
  const [, id = value, series, parallel] = (kind === 'battery' && /^(.*)@(\d{1,2})s(\d{1,2})p$/.exec(value)) || [];
  const entry = (catalogue[KINDS[kind].list as 'motors'] as Entry[]).find((each) => each.id === id);
  if (!entry) throw new InputError(`${key}: the catalogue has no ${KINDS[kind].name.one} with the id "${id}"`);
  if (entry.kind !== 'battery') return optionFor(entry);
  const { packsInSeries = 1, packsInParallel = 1 } = design.battery ?? {};
  return { ...packOption(entry, Number(series ?? packsInSeries), Number(parallel ?? packsInParallel)), value };
}

/** The design's own part, as it stands there. */
export function presentOption(design: Design, key: string): PartOption | undefined {
  const part = valueAt(design, key) as Battery | undefined;
  if (!part) return undefined;
  const { id = 'present', name = 'Your own', packsInSeries = 1, packsInParallel = 1 } = part;
  return key === 'battery' ? wired(id, name, part, packsInSeries, packsInParallel) : { value: id, name, part };
}

const MOST_OPTIONS = 600;
const [MOST_IN_SERIES, MOST_IN_PARALLEL] = [3, 4];

/** An option with how unlike the present part it is: at 1 it is as unlike as is worth trying. */
type Ranked = [option: PartOption, unlikeness: number];
const unlike = (value: number, present: number, factor: number): number =>
  Math.abs(Math.log(value / present) / Math.log(factor));

function fittingBatteries(battery: Battery, { batteries }: Catalogue): Ranked[] {
  const { cells, mass } = prepareBattery(battery);
  return batteries.flatMap((entry) => {
    const series = cells / entry.figures.cellsInSeries;
    if (!Number.isInteger(series) || series > Math.max(MOST_IN_SERIES, battery.packsInSeries ?? 1)) return [];
    return range(Math.max(MOST_IN_PARALLEL, battery.packsInParallel ?? 1)).flatMap((less): Ranked[] => {
      const option = packOption(entry, series, less + 1);
      const size = unlike(prepareBattery(option.part as Battery).mass, mass, 2.5);
      // Among packs of a usable size, those with the fewest leads are kept first.
      return size <= 1 ? [[option, 1 - 1 / (series * (less + 1) + size)]] : [];
    });
  });
}

function fittingDriveParts(design: Design, key: string, catalogue: Catalogue): Ranked[] {
  const { motor, propeller } = propulsorAt(design, key);
  const pack = prepareBattery(design.battery as Battery);
  const present = prepareMotor(motor);
  if (variedPart(key) === 'propeller') {
    const [least, most] = usualPropellers(catalogue)[motor.id ?? ''] ?? [0, Infinity];
    return catalogue.propellers
      .filter((entry) => isForMultirotors(entry) && entry.figures.diameterM >= least && entry.figures.diameterM <= most)
      .map((entry) => [optionFor(entry), unlike(entry.figures.diameterM, propeller.diameterM, 1.35)]);
  }
  if (variedPart(key) === 'motor') {
    return catalogue.motors
      .filter((entry) => isForMultirotors(entry) && cellProblems({ motor: entry.figures }, pack).length === 0)
      .map((entry) => {
        const { figures } = entry;
        const kv = unlike(figures.kvRpmPerV, motor.kvRpmPerV, 1.6);
        return [optionFor(entry), Math.max(kv, unlike(prepareMotor(figures).mass, present.mass, 2))];
      });
  }
  return catalogue.escs
    .filter(({ figures }) => cellProblems({ motor, esc: figures }, pack).every((it) => !it.startsWith('esc')))
    .map((entry) => [optionFor(entry), unlike(entry.figures.continuousCurrentA ?? 0, present.maxCurrent, 2.5)]);
}

/** The catalogue's parts that suit the rest of the design and are of about its size, with its own if that is one. */
export function fittingOptions(design: Design, key: string, whole: Catalogue): PartOption[] {
  const list = KINDS[variedPart(key)].list as 'motors';
  const catalogue = { ...whole, [list]: whole[list].filter(({ flags }) => flags.length === 0) };
  const own = presentOption(design, key);
  const ranked =
    key === 'battery'
      ? fittingBatteries(design.battery as Battery, catalogue)
      : fittingDriveParts(design, key, catalogue);
  const options = ranked
    .filter(([{ value }, unlikeness]) => unlikeness <= 1 && value !== own?.value)
    .sort((a, b) => a[1] - b[1])
    .slice(0, MOST_OPTIONS)
    .map(([option]) => option);
  if (options.length === 0) {
    throw new InputError(
      `${key}: the catalogue has no other ${KINDS[variedPart(key)].name.one} that suits this design`,
    );
  }
  return own ? [own, ...options] : options;
}
