import type { Battery, BenchRun, Esc, Motor, Propeller } from './schema.ts';

export interface PartOfKind {
  motor: Motor;
  propeller: Propeller;
  esc: Esc;
  battery: Battery;
}

export type PartKind = keyof PartOfKind;
export type Part = PartOfKind[PartKind];
export const PART_KINDS = ['motor', 'propeller', 'esc', 'battery'] as const satisfies PartKind[];

/** A part's physical figures, in SI. */
export type Figures<Kind extends PartKind = PartKind> = Kind extends PartKind
  ? Omit<PartOfKind[Kind], 'id' | 'name' | 'source' | 'price' | 'model' | 'packsInSeries' | 'packsInParallel'>
  : never;

/** A part in the catalogue. `partOf` turns it into what a design embeds. */
export type Entry<Kind extends PartKind = PartKind> = Kind extends PartKind ? EntryOf<Kind> : never;

interface EntryOf<Kind extends PartKind> {
  kind: Kind;
  /** Unique over all kinds. Those of the user's own parts start with `own-`. */
  id: string;
  /** Empty when unknown. */
  maker: string;
  /** Tells the part from its maker's others, so a motor's ends in its Kv. */
  model: string;
  /** Who published or measured the figures, in words. */
  source: string;
  /** The page, file or line within the source. */
  reference?: string;
  /** Reasons for doubt, explained in `flags.ts`. An automatic search leaves flagged parts out. */
  flags: string[];
  note?: string;
  /** The user's own, in their currency. */
  price?: number;
  figures: Figures<Kind>;
}

/** A thrust-stand run. An imported one may not yet be tied to its parts. */
export interface RunEntry {
  id: string;
  name: string;
  motorId: string | null;
  propellerId: string | null;
  source: string;
  reference?: string;
  airDensityKgM3?: number;
  points: BenchRun['points'];
}

export interface Catalogue {
  motors: Entry<'motor'>[];
  propellers: Entry<'propeller'>[];
  escs: Entry<'esc'>[];
  batteries: Entry<'battery'>[];
  benchRuns: RunEntry[];
}

export const LIST_OF_KIND = { motor: 'motors', propeller: 'propellers', esc: 'escs', battery: 'batteries' } as const;

export const OWN_PREFIX = 'own-';
export const isOwn = ({ id }: { id: string }): boolean => id.startsWith(OWN_PREFIX);

export const nameOf = ({ maker, model }: { maker: string; model: string }): string => `${maker} ${model}`.trim();

/** The part as a design embeds it: its figures, with the id, name, source and price beside them. */
export function partOf<Of extends Entry>(entry: Of): PartOfKind[Of['kind']] {
  const { id, source, price, figures } = entry;
  const part = { id, name: nameOf(entry), source, ...(price === undefined ? {} : { price }), ...figures };
  return part as PartOfKind[Of['kind']];
}
