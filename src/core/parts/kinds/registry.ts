import type { z } from 'zod';
import { battery } from './battery.ts';
import { cell } from './cell.ts';
import type { Descriptor } from './descriptor.ts';
import { equipment } from './equipment.ts';
import { esc } from './esc.ts';
import { frame } from './frame.ts';
import { motor } from './motor.ts';
import { propeller } from './propeller.ts';

/** In the order of the catalogue's tabs. A key is stored with each part, so it never changes. */
const DESCRIPTORS = { motor, propeller, esc, battery, cell, frame, equipment };

export type PartKind = keyof typeof DESCRIPTORS;
export type ListOf<Kind extends PartKind> = (typeof DESCRIPTORS)[Kind]['list'];
/** A part's physical figures, in SI. */
export type Figures<Kind extends PartKind = PartKind> = z.infer<(typeof DESCRIPTORS)[Kind]['figuresSchema']>;

export const KINDS: Record<PartKind, Descriptor> = DESCRIPTORS;
export const PART_KINDS = Object.keys(KINDS) as PartKind[];

export const forEachKind = <Value>(make: (kind: PartKind) => Value): Record<PartKind, Value> =>
  Object.fromEntries(PART_KINDS.map((kind) => [kind, make(kind)])) as Record<PartKind, Value>;
