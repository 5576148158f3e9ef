import type { PartFilter } from '../../src/core/parts/index.ts';
import type { ListedPart } from '../../src/service/catalogue/parts.ts';
import { call, type Result } from '../shared/api.ts';
import { importing } from '../shared/importing.svelte.ts';
import { query, type Query } from '../shared/query.svelte.ts';

/** Rows are fetched in steps of this many, with a step to spare on either side of those in view. */
const STEP = 60;
const DRAWN_BEYOND_VIEW = 8;

/** Rises with each change that this window makes to the catalogue, so that lists and details ask again. */
const edits = $state({ count: 0 });
export const catalogueChanged = (): void => void edits.count++;

/** Spread into a query's input to keep it in step with the catalogue. The service ignores it. */
export const edition = (): object => ({ edition: edits.count + importing.count });

/**
 * A scrolling list of parts that fetches and draws only the rows in view, however many match. Make it while a component
 * starts, and attach `viewport` to the element that scrolls.
 */
export class PartList {
  readonly rowHeight: number;
  readonly #filter: () => PartFilter;
  readonly #page: Query<Result<'catalogue.find'>>;
  #element: HTMLElement | undefined;
  #scrollTop = $state(0);
  /** Without a table's header, which stays in view above the rows. */
  #height = $state(600);
  /** Scrolled to once the list is long enough to hold it. */
  #wanted = $state<number | null>(null);

  constructor(filter: () => PartFilter, rowHeight: number) {
    this.#filter = filter;
    this.rowHeight = rowHeight;
    this.#page = query('catalogue.find', () => ({
      ...filter(),
      ...edition(),
      offset: Math.max(0, (Math.floor(this.#scrollTop / rowHeight / STEP) - 1) * STEP),
      limit: (Math.ceil(this.rowsInView / STEP) + 3) * STEP,
    }));
    const filterText = $derived(JSON.stringify(filter()));
    $effect(() => {
      void filterText;
      this.#element?.scrollTo({ top: 0 });
      this.#scrollTop = 0;
    });
    $effect(() => {
      if (this.#wanted === null || this.#wanted >= this.matches) return;
      this.#element?.scrollTo({ top: (this.#wanted - this.rowsInView / 2 + 1) * rowHeight });
      this.#wanted = null;
    });
  }

  readonly viewport = (element: HTMLElement): (() => void) => {
    this.#element = element;
    const observer = new ResizeObserver(() => {
      this.#height = element.clientHeight - (element.querySelector('thead')?.offsetHeight ?? 0);
    });
    observer.observe(element);
    element.onscroll = () => (this.#scrollTop = element.scrollTop);
    return () => observer.disconnect();
  };

  get error(): string | null {
    return this.#page.error;
  }

  get loading(): boolean {
    return this.#page.loading;
  }

  get matches(): number {
    return this.#page.value?.matches ?? 0;
  }

  /** "432" or "12 of 432". Empty until the first answer. */
  get tally(): string {
    const { matches, total } = this.#page.value ?? {};
    const [some, all] = [matches, total].map((count) => count?.toLocaleString('en-GB') ?? '');
    return some === all ? all : `${some} of ${all}`;
  }

  /** Of the first part that matches. It stays while the list is scrolled far from it. */
  get firstId(): string | undefined {
    return this.#page.value?.firstId ?? undefined;
  }

  get isEmpty(): boolean {
    return this.#page.value?.matches === 0;
  }

  get rowsInView(): number {
    return Math.max(1, Math.floor(this.#height / this.rowHeight));
  }

  /** The rows to draw, and the empty height that stands for the others. */
  get window(): { rows: { index: number; part: ListedPart }[]; above: number; below: number } {
    const { rows = [], offset = 0 } = this.#page.value ?? {};
    const first = Math.floor(this.#scrollTop / this.rowHeight) - DRAWN_BEYOND_VIEW;
    const drawn = rows
      .map((part, position) => ({ index: offset + position, part }))
      .filter(({ index }) => index >= first && index <= first + this.rowsInView + 2 * DRAWN_BEYOND_VIEW);
    const above = drawn[0]?.index ?? 0;
    return {
      rows: drawn,
      above: above * this.rowHeight,
      below: (this.matches - above - drawn.length) * this.rowHeight,
    };
  }

  /** Where a key moves the cursor, which is also scrolled into view; null if the key does not move it. */
  move(event: KeyboardEvent, from: number): number | null {
    const steps: Record<string, number> = {
      ArrowDown: 1,
      ArrowUp: -1,
      PageDown: this.rowsInView,
      PageUp: -this.rowsInView,
    };
    if (!(event.target instanceof HTMLInputElement)) Object.assign(steps, { Home: -Infinity, End: Infinity });
    if (!Object.hasOwn(steps, event.key) || this.matches === 0) return null;
    event.preventDefault();
    const index = Math.max(0, Math.min(this.matches - 1, from + steps[event.key]));
    const top = index * this.rowHeight;
    const least = top + this.rowHeight - this.#height;
    this.#element?.scrollTo({ top: Math.min(top, Math.max(least, this.#element.scrollTop)) });
    return index;
  }

  /** Asks the service, unless the rows at hand are up to date: a key may arrive before the answer to the last one. */
  async idAt(index: number): Promise<string | undefined> {
    const { rows = [], offset = 0 } = this.loading ? {} : (this.#page.value ?? {});
    const row =
      rows[index - offset] ?? (await call('catalogue.find', { ...this.#filter(), offset: index, limit: 1 })).rows[0];
    return row?.id;
  }

  /** Scrolls a part to the middle, and gives its index; -1 if it is not in the list. */
  async reveal(id: string): Promise<number> {
    const filter = JSON.stringify(this.#filter());
    const index = await call('catalogue.locate', { ...this.#filter(), id });
    if (filter !== JSON.stringify(this.#filter())) return -1;
    if (index >= 0) this.#wanted = index;
    return index;
  }
}
