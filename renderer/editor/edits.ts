/** Editing a design, with no window: each function gives a new value, or alters only the draft that it is handed. */
import { holdFrame, parseDesign, type Design } from '../../src/core/design/index.ts';
import { resolveVehicle, type Vehicle } from '../../src/core/vehicle/index.ts';

const MOST_UNDO_STEPS = 200;

export interface History {
  past: Vehicle[];
  present: Vehicle;
  future: Vehicle[];
}

const copyOf = (design: Design): Design => JSON.parse(JSON.stringify(design));

/** Equal for equal data, in whatever order its keys stand. */
export const fingerprintOf = (data: unknown): string =>
  JSON.stringify(data, (_key, value) =>
    value?.constructor === Object
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value,
  );

/** `change` alters a copy. Throws an `InputError` if that leaves no valid design. */
export function edited(design: Design, change: (draft: Design) => void): Vehicle {
  const draft = copyOf(design);
  change(draft);
  return resolveVehicle(holdFrame(parseDesign(copyOf(draft))));
}

/** With `joinsLast`, the step is undone together with the one before. */
export const advanced = ({ past, present }: History, next: Vehicle, joinsLast = false): History => ({
  past: joinsLast ? past : [...past, present].slice(-MOST_UNDO_STEPS),
  present: next,
  future: [],
});

export const undone = ({ past, present, future }: History): History =>
  past.length === 0
    ? { past, present, future }
    : { past: past.slice(0, -1), present: past[past.length - 1], future: [present, ...future] };

export const redone = ({ past, present, future }: History): History =>
  future.length === 0
    ? { past, present, future }
    : { past: [...past, present], present: future[0], future: future.slice(1) };

/** Makes the draft that design. Assigning alone would leave the keys that it lacks. */
export function replaceDesign(draft: Design, design: Design): void {
  const gone = Object.keys(draft).map((key) => [key, undefined]);
  Object.assign(draft, Object.fromEntries(gone), copyOf(design));
}

/** The three figures with one of them typed, or cleared to `blank`. With all three blank there is nothing to keep. */
export function withCoordinate<Blank extends 0 | null>(
  vector: readonly (number | Blank)[] | undefined,
  axis: number,
  value: number | undefined,
  blank: Blank,
): [number | Blank, number | Blank, number | Blank] | undefined {
  const [x, y, z] = (vector ?? [blank, blank, blank]).with(axis, value ?? blank);
  return [x, y, z].every((each) => each === blank) ? undefined : [x, y, z];
}
