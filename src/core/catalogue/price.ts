import { NO_VALUE } from '../units.ts';
import type { Design } from '../vehicle/design.ts';
import type { PartKind } from './entry.ts';
import { KIND_NAMES } from './figures.ts';

export interface PriceLine {
  kind: PartKind | 'frame';
  /** In the catalogue, if the part came from there. */
  id: string | null;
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

/** A design's shopping list. Today's price in the catalogue goes before the one that the design was saved with. */
export function priceDesign(design: Design, currentPrice: (id: string) => number | undefined): DesignPrice {
  const lines = new Map<string, PriceLine>();
  const add = (kind: PriceLine['kind'], part: { id?: string; name?: string; price?: number }, count: number): void => {
    const price = (part.id === undefined ? undefined : currentPrice(part.id)) ?? part.price ?? null;
    const name = part.name ?? (kind === 'frame' ? 'Frame' : `Unnamed ${KIND_NAMES[kind].one}`);
    const key = JSON.stringify([kind, part.id ?? part, price]);
    lines.set(key, { kind, id: part.id ?? null, name, count: count + (lines.get(key)?.count ?? 0), price });
  };
  for (const kind of ['motor', 'propeller', 'esc'] as const) {
    for (const rotor of design.rotors) {
      const propulsor = design.propulsors[rotor.propulsor];
      const part = propulsor.kind === 'electric' ? propulsor[kind] : undefined;
      if (part) add(kind, part, 1);
    }
  }
  const { battery, frame } = design;
  if (battery) add('battery', battery, (battery.packsInSeries ?? 1) * (battery.packsInParallel ?? 1));
  if (frame) add('frame', { price: frame.price }, 1);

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
