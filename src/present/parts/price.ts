import { NO_VALUE } from '../../core/math/units.ts';
import type { Design } from '../../core/design/schema.ts';
import type { PartKind } from '../../core/parts/entry.ts';
import { KIND_NAMES } from '../../core/parts/figures.ts';

export interface PriceLine {
  kind: PartKind | 'frame';
  id: string | null;
  /** False for the frame, and for a part that was typed in or came with someone else's design. */
  inCatalogue: boolean;
  name: string;
  count: number;
  /** Of one, in the user's currency; null when they have given none. */
  price: number | null;
}

export interface DesignPrice {
  lines: PriceLine[];
  /** Of the lines that have a price; null when none has. */
  total: number | null;
  /** How many lines have none, and so are missing from the total. */
  unpriced: number;
}

interface Priced {
  id?: string;
  name?: string;
  price?: number;
}

/** Each thing to buy as the design holds it, once for every rotor that uses it. */
function purchasesOf({ rotors, propulsors, battery, frame }: Design): [PriceLine['kind'], Priced, count: number][] {
  const purchases: ReturnType<typeof purchasesOf> = [];
  for (const kind of ['motor', 'propeller', 'esc'] as const) {
    for (const rotor of rotors) {
      const propulsor = propulsors[rotor.propulsor];
      const part = propulsor.kind === 'electric' ? propulsor[kind] : undefined;
      if (part) purchases.push([kind, part, 1]);
    }
  }
  if (battery) purchases.push(['battery', battery, (battery.packsInSeries ?? 1) * (battery.packsInParallel ?? 1)]);
  if (frame) purchases.push(['frame', frame, 1]);
  return purchases;
}

const nameOf = (kind: PriceLine['kind'], { name }: Priced): string =>
  name ?? (kind === 'frame' ? 'Frame' : `Unnamed ${KIND_NAMES[kind].one}`);

/** Sets or clears, in place, the price that a design keeps for one line of its list. */
export function writePrice(design: Design, line: PriceLine, price: number | null): void {
  for (const [kind, part] of purchasesOf(design)) {
    const isOfLine = kind === line.kind && (part.id ?? null) === line.id && nameOf(kind, part) === line.name;
    if (isOfLine) part.price = price ?? undefined;
  }
}

/**
 * A design's shopping list. Today's price in the catalogue goes before the one that the design was saved with. `find`
 * gives nothing for an id that the catalogue lacks.
 */
export function priceDesign(design: Design, find: (id: string) => { price?: number } | undefined): DesignPrice {
  const lines = new Map<string, PriceLine>();
  for (const [kind, part, count] of purchasesOf(design)) {
    const listed = part.id === undefined ? undefined : find(part.id);
    const price = listed?.price ?? part.price ?? null;
    const key = JSON.stringify([kind, part.id ?? part, price]);
    const line = { kind, id: part.id ?? null, inCatalogue: listed !== undefined, name: nameOf(kind, part), price };
    lines.set(key, { ...line, count: count + (lines.get(key)?.count ?? 0) });
  }

  const all = [...lines.values()];
  const priced = all.filter(({ price }) => price !== null);
  const total = priced.reduce((sum, { price, count }) => sum + (price ?? 0) * count, 0);
  return {
    lines: all,
    total: priced.length > 0 ? Number(total.toPrecision(12)) : null,
    unpriced: all.length - priced.length,
  };
}

/** Prices carry no currency: they are in whichever the user thinks in. */
export const formatPrice = (price: number | null | undefined): string => (price == null ? NO_VALUE : price.toFixed(2));
