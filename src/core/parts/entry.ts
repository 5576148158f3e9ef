import { KINDS, PART_KINDS, type Figures, type ListOf, type PartKind } from './kinds/registry.ts';
import type { BenchRun } from './schema.ts';

export type { Figures, PartKind };

/** A part as a design embeds it. */
export type PartOfKind = {
  [Kind in PartKind]: Figures<Kind> & { id?: string; name?: string; source?: string; weighed?: true; price?: number };
};
export type Part = PartOfKind[PartKind];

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
  /** Reasons for doubt, in kebab case. An automatic search leaves flagged parts out. */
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

export type Catalogue = { [Kind in PartKind as ListOf<Kind>]: Entry<Kind>[] } & { benchRuns: RunEntry[] };

export const catalogueOf = (entriesOf: (kind: PartKind) => unknown, benchRuns: unknown): Catalogue =>
  ({ ...Object.fromEntries(PART_KINDS.map((kind) => [KINDS[kind].list, entriesOf(kind)])), benchRuns }) as Catalogue;

export const OWN_PREFIX = 'own-';
export const isOwn = ({ id }: { id: string }): boolean => id.startsWith(OWN_PREFIX);

export const rating = ({ kind, figures }: { kind: PartKind; figures: object }): string => KINDS[kind].rating(figures);

export const nameOf = ({ maker, model }: { maker: string; model: string }): string => `${maker} ${model}`.trim();

/** The part as a design embeds it: its figures, with the id, name, source and price beside them. */
export function partOf<Of extends Entry>(entry: Of): PartOfKind[Of['kind']] {
  const { id, source, price, figures } = entry;
  const part = { id, name: nameOf(entry), source, ...(price === undefined ? {} : { price }), ...figures };
  return part as PartOfKind[Of['kind']];
}
