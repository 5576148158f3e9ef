/** Which ESC a builder would buy, among those that take the voltage and the current. */
import { FITTED, isOwn, partOf, powerLaw, type Entry, type Esc } from '../../../parts/index.ts';

/** With larger propellers [m], builders put an ESC on each arm and not a 4-in-1 board in the middle. */
const LARGEST_ON_BOARD = 0.26;
/** An ESC and a flight controller on one board suit a quad with motors of up to this mass [kg]. */
export const HEAVIEST_ON_ONE_BOARD = 0.025;
/** Beyond this propeller [m], an ESC needs the heat sink that a bare racing one, lighter than this [kg/A], lacks. */
const [LARGEST_ON_BARE, BARE] = [0.34, 0.0005];

/** Lightest first or, with prices, cheapest. One of unknown mass counts as the heaviest that it is likely to be. */
export function escsInOrder(entries: readonly Entry<'esc'>[], isPriced: boolean): Esc[] {
  const trend = FITTED.trends.escMassFromCurrent;
  const cost = ({ price, figures: { massKg, continuousCurrentA = 1, channels = 1 } }: Entry<'esc'>): number =>
    ((isPriced ? price : undefined) ?? massKg ?? trend.spread * powerLaw(trend, continuousCurrentA)) / channels;
  return entries.toSorted((a, b) => cost(a) - cost(b)).map(partOf);
}

export interface EscNeed {
  currentA: number;
  diameterM: number;
  takesOneBoard: boolean;
}

function isUsual(esc: Esc, { diameterM, takesOneBoard }: EscNeed): boolean {
  const { id = '', type, channels = 1, massKg = Infinity, continuousCurrentA = 0 } = esc;
  if (isOwn({ id })) return true;
  if (diameterM > LARGEST_ON_BOARD) return diameterM <= LARGEST_ON_BARE || massKg >= BARE * continuousCurrentA;
  return channels > 1 && (type !== 'aio' || takesOneBoard);
}

/** The first of `escs` that is usual on such a drive, or else the first that will do. */
export function escFor(escs: readonly Esc[], need: EscNeed): Esc | undefined {
  const willDo = ({ continuousCurrentA = 0, channels = 1 }: Esc): boolean =>
    continuousCurrentA >= need.currentA && (channels === 1 || need.diameterM <= LARGEST_ON_BOARD);
  return escs.find((esc) => willDo(esc) && isUsual(esc, need)) ?? escs.find(willDo);
}
