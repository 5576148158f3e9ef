import type { Design } from '../../src/core/design/index.ts';
import { call } from './api.ts';
import { repeatsDoubleClick } from './double-click.ts';
import { preferences, setPreferences } from './preferences.svelte.ts';
import { toast, toastError } from './toasts.svelte.ts';

export const MOST_COMPARED = 6;

const partsOfHash = (): string[] => location.hash.replace(/^#\/?/, '').split('/');
let parts = $state.raw(partsOfHash());
addEventListener('hashchange', () => (parts = partsOfHash()));

/** The address is `#/screen/...rest`, such as `#/editor/3/failures` or `#/help/scores`. */
export const route = {
  get screen(): string {
    return parts[0] || 'designs';
  },
  get rest(): string[] {
    return parts.slice(1);
  },
};

export function navigate(path: string): void {
  location.hash = `/${path}`;
  parts = partsOfHash();
}

/** Saves a new design and shows it in the Editor. */
export async function openNewDesign(design: Design, page = 'overview'): Promise<void> {
  if (repeatsDoubleClick()) return;
  await call('designs.create', { design }).then(({ id }) => navigate(`editor/${id}/${page}`), toastError);
}

/** Adds a saved design to the Compare screen. When that is full, the oldest makes room. */
export function addToCompare(id: number): void {
  const others = preferences.compared.filter((other) => other !== id);
  setPreferences({ compared: [...others, id].slice(-MOST_COMPARED) });
}

export function removeFromCompare(id: number): void {
  setPreferences({ compared: preferences.compared.filter((other) => other !== id) });
}

/** Saves a new design and adds it to the Compare screen, staying where the user is. */
export async function compareNewDesign(design: Design): Promise<void> {
  if (repeatsDoubleClick()) return;
  await call('designs.create', { design }).then(({ id }) => {
    addToCompare(id);
    toast(`Added “${design.name}” to Compare.`, { label: 'Show', run: () => navigate('compare') });
  }, toastError);
}
