import { forEachKind, type PartFilter, type PartKind } from '../../src/core/parts/index.ts';

export type Narrowing = Required<Pick<PartFilter, 'text' | 'maker' | 'own' | 'tested' | 'unflagged' | 'ranges'>>;

export const unfiltered = (): Narrowing => ({
  ...{ text: '', maker: '', own: false, tested: false, unflagged: false },
  ranges: {},
});

/** How the user left the Catalogue. Kept for the life of the window, so that it is the same when they come back. */
export const left = $state({
  tab: 'motor' as PartKind | 'run',
  views: forEachKind(() => ({
    narrowing: unfiltered(),
    order: { sortBy: 'name', descending: false },
    showsRanges: false,
    chosenId: undefined as string | undefined,
  })),
});
