import { DEFAULT_TOP, parseBrief, type AxisId, type Brief, type SearchReport } from '../../src/core/studies/index.ts';
import { describeBrief } from '../../src/present/search/wording.ts';
import { call } from '../shared/api.ts';
import { Job } from '../shared/job.svelte.ts';
import { preferences } from '../shared/preferences.svelte.ts';
import { toast, toastError } from '../shared/toasts.svelte.ts';

export const BLANK_BRIEF = parseBrief({ format: 'rotorsmith-brief', version: 1, name: 'Brief', payloadKg: 1 });

const withoutName = (brief: Brief): string =>
  JSON.stringify(
    Object.entries({ ...brief, name: '' })
      .filter(([, value]) => value !== undefined)
      .sort(),
  );

/** The Search screen's state. It outlives the screen, so a search goes on while the user looks at a design. */
class SearchSession {
  /** As the form has it: its name is empty until the user types one. */
  draft = $state.raw<Brief>({ ...BLANK_BRIEF, name: '' });
  top = $state(DEFAULT_TOP);
  readonly job = new Job('search.run');
  outcome = $state.raw<SearchReport | null>(null);
  /** False while a search runs, and after it was cancelled. */
  isComplete = $state(false);
  /** Of the outcome among the saved searches. */
  savedId = $state<number | null>(null);
  selectedId = $state<string | null>(null);
  /** The user's own choice of the plot's axes. */
  axes = $state.raw<[x: AxisId, y: AxisId] | null>(null);

  readonly brief: Brief = $derived({
    ...this.draft,
    name: this.draft.name.trim() || describeBrief(this.draft, preferences.units),
  });
  readonly isOutdated = $derived(this.outcome !== null && withoutName(this.outcome.brief) !== withoutName(this.draft));

  change(changes: Partial<Brief>): void {
    this.draft = { ...this.draft, ...changes };
  }

  /** A name that only describes the brief goes on following it. */
  load(brief: Brief): void {
    this.draft = brief.name === describeBrief(brief, preferences.units) ? { ...brief, name: '' } : brief;
  }

  /** Takes the figures of a kind of job, and leaves the name to follow them. */
  startFrom(brief: Brief): void {
    this.draft = { ...brief, name: '' };
  }

  async search(): Promise<void> {
    this.#show(null, null);
    const result = await this.job.start({ brief: this.brief, top: this.top, save: true }, ({ outcome }) => {
      if (outcome) this.outcome = outcome;
    });
    if (!result) return;
    [this.outcome, this.savedId, this.isComplete] = [result.outcome, result.id, true];
  }

  async open(id: number): Promise<void> {
    await call('searches.get', { id }).then((outcome) => {
      this.job.cancel();
      // A search from an earlier release lacks the keys that briefs have gained.
      const brief = { ...BLANK_BRIEF, ...outcome.brief };
      this.#show({ ...outcome, brief }, id);
      this.load(brief);
    }, toastError);
  }

  /** The brief stays in the form, so the search can be run again. */
  async deleteShown(): Promise<void> {
    const [id, name] = [this.savedId, this.outcome?.brief.name];
    if (id === null) return;
    const undo = (): void => void call('searches.restore', { id }).then(() => this.open(id), toastError);
    await call('searches.delete', { id }).then(() => {
      this.#show(null, null);
      toast(`Deleted “${name}”.`, { label: 'Undo', run: undo });
    }, toastError);
  }

  #show(outcome: SearchReport | null, id: number | null): void {
    [this.outcome, this.savedId, this.isComplete] = [outcome, id, outcome !== null];
    [this.selectedId, this.job.error] = [null, null];
  }
}

export const session = new SearchSession();
