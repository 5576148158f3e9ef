import type { Brief } from '../../../src/core/studies/index.ts';
import { BLANK_BRIEF, session } from '../session.svelte.ts';

type KeysOf<Value> = { [Key in keyof Brief]-?: NonNullable<Brief[Key]> extends Value ? Key : never }[keyof Brief];

interface NumberBinding {
  value: number | undefined;
  onchange(value: number): void;
  onclear(): void;
}

/** Properties that tie a `Field` to the brief. Emptying the field brings back the default. */
export const numberField = (key: KeysOf<number>): NumberBinding => ({
  value: session.draft[key],
  onchange: (value) => session.change({ [key]: value }),
  onclear: () => session.change({ [key]: key === 'payloadKg' ? 0 : BLANK_BRIEF[key] }),
});

/** The same for a number within one of the brief's sections. */
export function sectionField<Section extends 'environment' | 'operation' | 'analysis'>(
  section: Section,
  key: keyof NonNullable<Brief[Section]>,
): NumberBinding {
  const set = (value?: number): void => session.change({ [section]: { ...session.draft[section], [key]: value } });
  const numbers = session.draft[section] as Partial<Record<typeof key, number>> | undefined;
  return { value: numbers?.[key], onchange: set, onclear: set };
}

/** The same for a `Checkbox`. */
export const switchField = (key: KeysOf<boolean>): { checked: boolean; onchange(checked: boolean): void } => ({
  checked: session.draft[key] ?? false,
  onchange: (checked) => session.change({ [key]: checked }),
});

export const toggled = <Item>(items: readonly Item[], item: Item, isIn: boolean): Item[] =>
  isIn ? [...items, item] : items.filter((other) => other !== item);
