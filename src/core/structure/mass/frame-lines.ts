/** The frame's part of the mass budget: what the design states, else what the maker does, else what sizing gave. */
import type { Role } from '../../parts/index.ts';
import { WEIGHABLE, type Frame, type SizedFrame, type Weighable } from '../schema.ts';

export type Provenance = 'weighed' | 'maker' | 'estimated';

export interface FrameLine {
  /** `body` is all but the arms, as one stated figure. `bought` is a bought frame. */
  item: Weighable | 'arms' | 'body' | 'bought' | 'growth';
  /** [kg] */
  mass: number;
  provenance: Provenance;
}

/** Screws, straps, solder and afterthoughts, over the frame's estimated masses. */
export const DEFAULT_GROWTH = 0.05;
/** Of a bought frame's mass, for its inertia. */
const BOUGHT_ARM_SHARE = 0.4;

/** How the allowance for avionics is shared out, on plate frames and on larger ones. */
const AVIONICS: Record<'plates' | 'tubes', [Role, number][]> = {
  plates: [
    ['controller', 0.7],
    ['receiver', 0.3],
  ],
  tubes: [
    ['controller', 0.45],
    ['gnss', 0.3],
    ['power', 0.2],
    ['receiver', 0.05],
  ],
};

/** What every aircraft needs and this one lists no part for, each with its share of the allowance. */
export const missingAvionics = ({ tubeM }: SizedFrame, listed: readonly Role[]): [Role, number][] =>
  AVIONICS[tubeM ? 'tubes' : 'plates'].filter(([role]) => !listed.includes(role));

function avionicsMass(sized: SizedFrame, listed: readonly Role[]): number {
  let share = 0;
  for (const [role, part] of AVIONICS[sized.tubeM ? 'tubes' : 'plates']) if (!listed.includes(role)) share += part;
  return share * sized.avionicsKg;
}

/** The sum of `frameLines` for a frame that states nothing [kg], without the list: a search asks for millions. */
export function sizedMass(sized: SizedFrame, armLength: number, listed: readonly Role[]): number {
  const { platesKg, mountsKg, landingGearKg, wiringKg, connectorsKg, armMassKgPerM } = sized;
  const structure = platesKg + armMassKgPerM * armLength + mountsKg + landingGearKg;
  return (1 + DEFAULT_GROWTH) * (structure + wiringKg + connectorsKg + avionicsMass(sized, listed));
}

const IN_BOUGHT_FRAME: FrameLine['item'][] = ['plates', 'arms', 'mounts', 'landingGear'];

/** `armLength` is that of all arms together [m]. */
export function frameLines(frame: Frame, sized: SizedFrame, armLength: number, listed: readonly Role[]): FrameLine[] {
  const { bodyMassKg, armMassKgPerM, bought, weighedKg = {} } = frame;
  const line = (item: FrameLine['item'], stated: number | undefined, estimate: number): FrameLine => ({
    item,
    mass: stated ?? estimate,
    provenance: stated === undefined ? 'estimated' : 'weighed',
  });
  const arms = line('arms', armMassKgPerM && armMassKgPerM * armLength, sized.armMassKgPerM * armLength);
  const itemised = WEIGHABLE.map((item) =>
    line(item, weighedKg[item], item === 'avionics' ? avionicsMass(sized, listed) : sized[`${item}Kg`]),
  );
  let lines = bodyMassKg === undefined ? itemised.toSpliced(1, 0, arms) : [line('body', bodyMassKg, 0), arms];
  if (bought && bodyMassKg === undefined) {
    const whole: FrameLine = { item: 'bought', mass: bought.massKg, provenance: provenanceOf(bought) };
    lines = [whole, ...lines.filter(({ item }) => !IN_BOUGHT_FRAME.includes(item))];
  }
  const estimated = lines.reduce((total, one) => total + (one.provenance === 'estimated' ? one.mass : 0), 0);
  const growth = line('growth', undefined, (frame.growthFraction ?? DEFAULT_GROWTH) * estimated);
  return [...lines, growth].filter(({ mass }) => mass > 0);
}

/** The share of a line that lies along the arms. The rest is in the body. */
export const shareOnArms = ({ item }: FrameLine): number =>
  item === 'arms' || item === 'mounts' ? 1 : item === 'bought' ? BOUGHT_ARM_SHARE : 0;

/** A mass that the user typed counts as weighed. */
export function provenanceOf(part: { id?: string; source?: string; weighed?: true; massKg?: number }): Provenance {
  if (part.massKg === undefined) return 'estimated';
  return part.weighed || (part.id ?? part.source) === undefined ? 'weighed' : 'maker';
}
