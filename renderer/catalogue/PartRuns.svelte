<!-- @component Measured against predicted, for each thrust-stand run of a motor or a propeller. -->
<script lang="ts">
  import { query } from '../shared/query.svelte.ts';
  import Select from '../shared/Select.svelte';
  import { edition } from './part-list.svelte.ts';
  import RunCharts from './RunCharts.svelte';
  import Section from './Section.svelte';

  const { partId, partName }: { partId: string; partName: string } = $props();
  const runs = query('runs.list', () => ({ partId, ...edition() }));
  let chosenId = $state<string>();
  const shownId = $derived((runs.value?.find(({ id }) => id === chosenId) ?? runs.value?.[0])?.id);
  const shown = query('runs.get', () => (shownId ? { id: shownId, ...edition() } : null));

  const withoutOwnName = (name: string): string =>
    name.replace(`${partName} with `, '').replace(` with ${partName}`, '');
</script>

{#if runs.value && shownId}
  <Section
    title="Measured against predicted"
    help="Predicted is the model from the parts' figures alone; calibrated is what a design with this pair gets. The model, and coefficients marked as fitted to runs, were fitted to the built-in runs, so those flatter it a little."
  >
    <Select
      label="Thrust-stand run"
      hideLabel
      value={shownId}
      choices={runs.value.map(({ id, name }) => ({ id, name: withoutOwnName(name) }))}
      onchange={(id) => (chosenId = id)}
    />
    {#if shown.value}
      <RunCharts {...shown.value} />
      <p class="small muted">{shown.value.run.source}</p>
    {/if}
  </Section>
{/if}
