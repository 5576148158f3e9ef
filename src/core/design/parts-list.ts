/** What a design is made of and what that costs. The Editor, Compare, reports, the bill and Search all read it here. */
import { groupBy, type WarningOf } from '../common/index.ts';
import { range, sum } from '../math/index.ts';
import { escsToBuy, isIntegrated, KINDS, propellersToBuy, type PartOfKind, type Propulsor } from '../parts/index.ts';
import { partsOf } from '../propulsion/index.ts';
import type { Design } from './schema.ts';

type Listed<Kind extends string, Part> = {
  kind: Kind;
  /** The design's own object, not a copy. */
  part: NonNullable<Part> & { id?: string; name?: string; source?: string; price?: number };
  /** How many to buy: propellers come in sets, and one board may drive four motors. */
  count: number;
  /** The indices of the rotors that it serves. Empty on a part of the airframe. */
  rotors: number[];
};

type DriveParts = ReturnType<typeof partsOf>;

export type PartsListItem =
  | Listed<'motor', DriveParts['motor']>
  | Listed<'propeller', DriveParts['propeller']>
  | Listed<'esc', DriveParts['esc']>
  | Listed<'battery', Design['battery']>
  | Listed<'cell', PartOfKind['cell']>
  | Listed<'frame', Design['frame'] | PartOfKind['frame']>
  | Listed<'equipment', PartOfKind['equipment']>;

/** The propulsors that are in use, each with the indices of its rotors. */
export function propulsorsInUse({ rotors, propulsors }: Design): { key: string; rotors: number[] }[] {
  return Object.keys(propulsors)
    .map((key) => ({ key, rotors: range(rotors.length).filter((index) => rotors[index].propulsor === key) }))
    .filter((use) => use.rotors.length > 0);
}

/** What to buy for some rotors with one propulsor. An integrated drive comes with its propeller and ESC. */
export function driveItems(propulsor: Propulsor, rotors: number[]): PartsListItem[] {
  const { motor, propeller, esc } = partsOf(propulsor);
  if (!motor || !propeller) return [];
  const items: PartsListItem[] = [{ kind: 'motor', part: motor, count: rotors.length, rotors }];
  if (isIntegrated(motor)) return items;
  items.push({ kind: 'propeller', part: propeller, count: propellersToBuy(propeller, rotors.length), rotors });
  if (esc) items.push({ kind: 'esc', part: esc, count: escsToBuy(esc, rotors.length), rotors });
  return items;
}

/** Everything to buy that the design names. An ideal propulsor names nothing. */
export function partsList(design: Design): PartsListItem[] {
  const { propulsors, battery, frame, equipment = [] } = design;
  const ofDrives = propulsorsInUse(design).flatMap(({ key, rotors }) => driveItems(propulsors[key], rotors));
  const items = ['motor', 'propeller', 'esc'].flatMap((kind) => ofDrives.filter((item) => item.kind === kind));
  const packs = (battery?.packsInSeries ?? 1) * (battery?.packsInParallel ?? 1);
  if (battery?.cell) {
    const count = packs * battery.cellsInSeries * (battery.cellsInParallel ?? 1);
    items.push({ kind: 'cell', part: battery.cell, count, rotors: [] });
  } else if (battery) items.push({ kind: 'battery', part: battery, count: packs, rotors: [] });
  if (frame) items.push({ kind: 'frame', part: frame.bought ?? frame, count: 1, rotors: [] });
  for (const part of equipment) items.push({ kind: 'equipment', part, count: part.count ?? 1, rotors: [] });
  return items;
}

/** Of the parts that have a price, in the user's currency; null when none has. */
export function totalPrice(design: Design): number | null {
  const prices = partsList(design).flatMap(({ part, count }) => (part.price === undefined ? [] : part.price * count));
  return prices.length > 0 ? Number(sum(prices).toPrecision(12)) : null;
}

/** Gives nothing for an id that the catalogue lacks. */
export type FindPrice = (id: string) => { price?: number } | undefined;

/** A copy in which today's price in the catalogue replaces the one that the design was saved with. */
export function withCataloguePrices(design: Design, find: FindPrice): Design {
  const copy: Design = JSON.parse(JSON.stringify(design));
  for (const { part } of partsList(copy)) {
    const price = part.id === undefined ? undefined : find(part.id)?.price;
    if (price !== undefined) part.price = price;
  }
  return copy;
}

/** Like parts of all propulsors, together. */
export interface PriceLine {
  kind: PartsListItem['kind'];
  id: string | null;
  /** False for a frame that is not bought, and for a part that was typed in or came with someone else's design. */
  inCatalogue: boolean;
  name: string;
  count: number;
  /** Of one; null when the user has given none. */
  price: number | null;
}

export interface DesignPrice {
  lines: PriceLine[];
  total: number | null;
  /** How many lines have no price, and so are missing from the total. */
  unpriced: number;
}

const nameOf = ({ kind, part }: PartsListItem): string =>
  part.name ?? (kind === 'frame' ? 'Frame' : `Unnamed ${KINDS[kind].name.one}`);

/** The shopping list. Without `find`, at the prices that the design holds. */
export function priceDesign(saved: Design, find: FindPrice = () => undefined): DesignPrice {
  const design = withCataloguePrices(saved, find);
  const alike = groupBy(partsList(design), ({ kind, part }) => JSON.stringify([kind, part.id ?? part, part.price]));
  const lines = [...alike.values()].map((items): PriceLine => {
    const [{ kind, part }] = items;
    const inCatalogue = part.id !== undefined && find(part.id) !== undefined;
    const count = sum(items.map((item) => item.count));
    return { kind, id: part.id ?? null, inCatalogue, name: nameOf(items[0]), price: part.price ?? null, count };
  });
  return { lines, total: totalPrice(design), unpriced: lines.filter(({ price }) => price === null).length };
}

/** Sets or clears, in place, the price that a design keeps for one line of its list. */
export function writePrice(design: Design, line: PriceLine, price: number | null): void {
  for (const item of partsList(design)) {
    const isOfLine = item.kind === line.kind && (item.part.id ?? null) === line.id && nameOf(item) === line.name;
    if (isOfLine) item.part.price = price ?? undefined;
  }
}

export interface PartsListFigures {
  /** `unchosen` counts the lines of a bill for which the design names no part, such as servos. */
  'prices-missing': { unpriced: number; unchosen: number };
}

export type PartsListWarning = WarningOf<PartsListFigures>;
