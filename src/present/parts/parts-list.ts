import { partsList, propulsorsInUse, type Design } from '../../core/design/index.ts';
import { formatQuantity, type UnitSystem } from '../../core/math/index.ts';
import { KINDS } from '../../core/parts/index.ts';
import { formatPrice } from './price.ts';
import { keyFigures } from './summary.ts';

export interface PartRow {
  /** "6 × motor". */
  title: string;
  name?: string;
  figures: string;
  /** Of all of them. */
  price: string;
}

function wiringOf({ packsInSeries = 1, packsInParallel = 1 }: NonNullable<Design['battery']>): string {
  return packsInSeries > 1 ? `, ${packsInSeries} in series` : packsInParallel > 1 ? ', in parallel' : '';
}

/** A design's ideal propulsors and its parts. A frame that is not bought says nothing here but its price. */
export function partRows(design: Design, units: UnitSystem): PartRow[] {
  const ideal = propulsorsInUse(design).flatMap(({ key, rotors }): PartRow[] => {
    const propulsor = design.propulsors[key];
    if (propulsor.kind !== 'ideal') return [];
    const figures = `${formatQuantity(propulsor.maxThrustN, 'force', units)}, lag ${formatQuantity(propulsor.timeConstantS, 'time')}`;
    return [{ title: `${rotors.length} × ideal propulsor`, figures, price: formatPrice(null) }];
  });
  const parts = partsList(design).flatMap(({ kind, part, count }): PartRow[] => {
    const price = formatPrice(part.price && part.price * count);
    if (part === design.frame) return part.price === undefined ? [] : [{ title: '1 × frame', figures: '', price }];
    const title = `${count} × ${KINDS[kind].name.one}${kind === 'battery' ? wiringOf(part) : ''}`;
    return [{ title, name: part.name, figures: keyFigures(kind, part, units), price }];
  });
  return [...ideal, ...parts];
}
