import type { Component } from 'svelte';

export const SCREENS: { id: string; name: string; load(): Promise<{ default: Component }> }[] = [
  { id: 'designs', name: 'Designs', load: () => import('../designs/DesignsScreen.svelte') },
  { id: 'editor', name: 'Editor', load: () => import('../editor/EditorScreen.svelte') },
  { id: 'catalogue', name: 'Catalogue', load: () => import('../catalogue/CatalogueScreen.svelte') },
  { id: 'search', name: 'Search', load: () => import('../search/SearchScreen.svelte') },
  { id: 'compare', name: 'Compare', load: () => import('../compare/CompareScreen.svelte') },
  { id: 'help', name: 'Help', load: () => import('../help/HelpScreen.svelte') },
];
