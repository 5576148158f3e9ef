<!-- @component What several of one pack or cell come to in series and in parallel, which can be saved as a pack of its own. -->
<script lang="ts">
  import {
    combinePacks,
    figuresOf,
    nameOf,
    packOfCells,
    partOf,
    type Entry,
    type Figures,
  } from '../../src/core/parts/index.ts';
  import { formatPrice } from '../../src/present/parts/price.ts';
  import { packFigures } from '../../src/present/parts/summary.ts';
  import Field from '../shared/Field.svelte';
  import { preferences } from '../shared/preferences.svelte.ts';
  import Section from './Section.svelte';

  const { pack, onsave }: { pack: Entry<'battery' | 'cell'>; onsave(start: Partial<Entry>): void } = $props();
  let inSeries = $state(1);
  let inParallel = $state(2);
  const whole = $derived(
    pack.kind === 'cell'
      ? (figuresOf(packOfCells(partOf(pack), inSeries, inParallel)) as Figures<'battery'>)
      : combinePacks(pack.figures, inSeries, inParallel),
  );
  const price = $derived(pack.price === undefined ? undefined : pack.price * inSeries * inParallel);

  function save(): void {
    const { maker, model, source, flags } = pack;
    const note = `${inSeries} in series and ${inParallel} in parallel of ${nameOf(pack)}, ${pack.kind === 'cell' ? 'with wrapping and lead' : 'without the leads'}.`;
    onsave({
      kind: 'battery',
      maker,
      model: `${model} ×${inSeries}S${inParallel}P`,
      source,
      flags,
      note,
      price,
      figures: whole,
    });
  }
</script>

<Section
  title={pack.kind === 'cell' ? 'A pack of these' : 'Several packs'}
  help="A design can also hold these itself: see Battery in the Editor."
>
  <div class="fields">
    <Field label="In series" integer min={1} max={32} value={inSeries} onchange={(count) => (inSeries = count)} />
    <Field label="In parallel" integer min={1} max={64} value={inParallel} onchange={(count) => (inParallel = count)} />
    <button type="button" disabled={inSeries * inParallel === 1} onclick={save}>Save as a pack…</button>
  </div>
  <p role="status">{packFigures(whole, preferences.units)}{price ? ` · price ${formatPrice(price)}` : ''}</p>
</Section>

<style>
  .fields {
    display: grid;
    grid-template-columns: 1fr 1fr auto;
    align-items: end;
    gap: 8px;
  }
</style>
