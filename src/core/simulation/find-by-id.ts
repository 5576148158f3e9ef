import { InputError } from '../common/index.ts';

/** `noun` names the kind of entry in the refusal. Letter case does not matter. */
export function findById<T extends { id: string }>(entries: readonly T[], id: string, noun: string): T {
  const found = entries.find((entry) => entry.id === id.trim().toLowerCase());
  if (found) return found;
  throw new InputError(`unknown ${noun} "${id}": the ${noun}s are ${entries.map((entry) => entry.id).join(', ')}`);
}
