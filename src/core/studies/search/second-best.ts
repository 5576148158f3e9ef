/** Parts that a builder would pass over, because the catalogue has one that is as good and better known. */
import { isGeneric, isOwn, nominalVoltage, type Entry } from '../../parts/index.ts';
import { statorOf } from './pairing.ts';

const near = (a: number, b: number, share: number): boolean => Math.abs(a / b - 1) <= share;

/** Of the same class and size, so that an estimate alone would tell them apart. */
function isTwin(entry: Entry, other: Entry): boolean {
  if (entry.kind === 'battery' && other.kind === 'battery') {
    const [a, b] = [entry.figures, other.figures];
    const isAsStrong = (b.continuousC ?? 0) >= 0.7 * (a.continuousC ?? 0);
    return a.cellsInSeries === b.cellsInSeries && near(a.capacityAh, b.capacityAh, 0.1) && isAsStrong;
  }
  if (entry.kind === 'propeller' && other.kind === 'propeller') {
    const [a, b] = [entry.figures, other.figures];
    return a.blades === b.blades && near(a.diameterM, b.diameterM, 0.025) && near(a.pitchM, b.pitchM, 0.1);
  }
  if (entry.kind !== 'motor' || other.kind !== 'motor') return false;
  const stator = statorOf(entry);
  return !!stator && stator === statorOf(other) && near(entry.figures.kvRpmPerV, other.figures.kvRpmPerV, 0.1);
}

export const lacksMass = ({ figures }: { figures: object }): boolean =>
  !('massKg' in figures) && !('driveMassKg' in figures);

/** Few real propellers state their mass, and it is small. */
const isGuessed = (entry: Entry): boolean => (entry.kind === 'propeller' ? isGeneric(entry) : lacksMass(entry));

/** Of the same size, with no less charge and no less current, and more of one. */
function beats(other: Entry, { figures: cell }: Entry<'cell'>): boolean {
  if (other.kind !== 'cell' || other.figures.format !== cell.format) return false;
  const charge = other.figures.capacityAh - cell.capacityAh;
  const current = (other.figures.continuousCurrentA ?? 0) - (cell.continuousCurrentA ?? 0);
  return charge >= 0 && current >= 0 && charge + current > 0;
}

/** No polymer pack that is rated for this current [C] holds more energy [Wh/kg]: its listing is at fault. */
const MOST_FOR_POLYMER = { continuousC: 20, whPerKg: 215 };

function isTooGood({ figures: pack }: Entry<'battery'>): boolean {
  if (pack.chemistry === 'li-ion' || !pack.massKg || (pack.continuousC ?? 0) < MOST_FOR_POLYMER.continuousC)
    return false;
  return (pack.capacityAh * nominalVoltage(pack)) / pack.massKg > MOST_FOR_POLYMER.whPerKg;
}

/** The user's own parts always stay, and so does a cell that may be chosen for its price. */
export function withoutSecondBest(entries: Entry[], isPriced: boolean): Entry[] {
  const known = entries.filter((entry) => !isGuessed(entry));
  return entries.filter((entry) => {
    if (isOwn(entry)) return true;
    if (entry.kind === 'cell') return isPriced || !entries.some((other) => beats(other, entry));
    if (entry.kind === 'battery' && isTooGood(entry)) return false;
    return !isGuessed(entry) || !known.some((other) => isTwin(entry, other));
  });
}
