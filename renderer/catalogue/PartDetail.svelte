<!-- @component All about one part: its figures and estimates, curves, runs and source, and what can be done with it. -->
<script lang="ts">
  import { isOwn, nameOf, type Entry } from '../../src/core/parts/index.ts';
  import { figureRows } from '../../src/present/parts/columns.ts';
  import { explainFlag } from '../../src/present/parts/flags.ts';
  import { call } from '../shared/api.ts';
  import LineChart from '../shared/charts/LineChart.svelte';
  import Field from '../shared/Field.svelte';
  import Notice from '../shared/Notice.svelte';
  import { preferences } from '../shared/preferences.svelte.ts';
  import { toast, toastError } from '../shared/toasts.svelte.ts';
  import PackBuilder from './PackBuilder.svelte';
  import { chartsOf } from './part-charts.ts';
  import { catalogueChanged } from './part-list.svelte.ts';
  import PartRuns from './PartRuns.svelte';
  import Section from './Section.svelte';
  import UseInDesign from './UseInDesign.svelte';

  interface Props {
    entry: Entry;
    onedit(start: Partial<Entry>): void;
    ondeleted(): void;
  }
  const { entry, onedit, ondeleted }: Props = $props();
  let isUsing = $state(false);
  const charts = $derived(chartsOf(entry));

  const setPrice = (price: number | null): void =>
    void call('catalogue.setPrice', { id: entry.id, price }).then(catalogueChanged, toastError);

  async function remove(): Promise<void> {
    const part = await call('catalogue.delete', { id: entry.id });
    ondeleted();
    catalogueChanged();
    const undo = (): void => void call('catalogue.save', { part }).then(catalogueChanged, toastError);
    toast(`Deleted “${nameOf(part)}”.`, { label: 'Undo', run: undo });
  }
</script>

<header>
  {#if entry.maker}<div class="small muted">{entry.maker}</div>{/if}
  <h2 class="lead">{entry.model}</h2>
</header>

<div class="actions">
  <Field label="Your price" min={0} max={1e9} value={entry.price} onchange={setPrice} onclear={() => setPrice(null)} />
  <div class="row">
    {#if isOwn(entry)}<button type="button" onclick={() => onedit(entry)}>Edit…</button>{/if}
    <button type="button" onclick={() => onedit({ ...entry, id: undefined, model: `${entry.model} (copy)` })}>
      Copy…
    </button>
    {#if isOwn(entry)}<button type="button" class="danger" onclick={() => remove().catch(toastError)}>
        Delete
      </button>{/if}
  </div>
</div>

<button type="button" class="primary" onclick={() => (isUsing = true)}>Use in a design…</button>
{#if isUsing}<UseInDesign {entry} onclose={() => (isUsing = false)} />{/if}

{#if entry.flags.length > 0}
  <Notice tone="warn">{entry.flags.map(explainFlag).join(' ')} Automatic searches leave this part out.</Notice>
{/if}

<Section title="Figures" help="A figure marked ≈ is not published. Predictions use this estimate from similar parts.">
  <dl>
    {#each figureRows(entry, preferences.units) as { label, help, text, isGiven } (label)}
      <dt title={help}>{label}</dt>
      <dd class="number" class:estimate={!isGiven}>{text}</dd>
    {/each}
  </dl>
</Section>

<Section title="Source">
  <p>{entry.source}</p>
  {#if entry.reference}<p class="small muted">{entry.reference}</p>{/if}
  {#if entry.note}<p class="small muted">{entry.note}</p>{/if}
</Section>

{#if entry.kind === 'motor' || entry.kind === 'propeller'}
  <PartRuns partId={entry.id} partName={nameOf(entry)} />
{/if}
{#each charts as { title, help, spec }, index (index)}
  <Section {title} {help}><LineChart height={190} {...spec} /></Section>
{/each}
{#if entry.kind === 'battery' || entry.kind === 'cell'}<PackBuilder pack={entry} onsave={onedit} />{/if}
<p class="small muted id">Id: <code>{entry.id}</code></p>

<style>
  h2,
  header,
  .id {
    overflow-wrap: anywhere;
  }
  .actions {
    display: grid;
    grid-template-columns: 96px 1fr;
    align-items: end;
    gap: 8px;
  }
  .row {
    justify-content: flex-end;
  }
  dl {
    display: grid;
    grid-template-columns: 1fr auto;
    gap: 2px 12px;
  }
  dt,
  .estimate {
    color: var(--muted);
  }
  dd {
    text-align: right;
  }
  .estimate {
    font-style: italic;
  }
</style>
