<script lang="ts">
  import { untrack } from 'svelte';
  import { METRIC_IDS, METRICS } from '../../../../src/core/design/index.ts';
  import {
    READY_STUDIES,
    readyStudiesFor,
    readyStudy,
    usualMetric,
    type Variation,
  } from '../../../../src/core/studies/index.ts';
  import { METRIC_WORDING } from '../../../../src/present/design/metrics.ts';
  import type { PageProps } from '../../../shared/page-props.ts';
  import Select from '../../../shared/Select.svelte';
  import SensitivityCard from './SensitivityCard.svelte';
  import { STUDY_SETTINGS, StudySettings, type StudyChoice } from './state.svelte.ts';
  import StudyResults from './StudyResults.svelte';
  import VariationFields from './VariationFields.svelte';

  const { id, design, vehicle, edit }: PageProps = $props();
  const settings = untrack(() => STUDY_SETTINGS[id] ?? new StudySettings());
  untrack(() => {
    STUDY_SETTINGS[id] = settings;
    if (settings.vary.length === 0) choose(readyStudiesFor(vehicle)[0]);
  });

  const choices: { id: StudyChoice; name: string }[] = $derived([
    ...readyStudiesFor(vehicle).map((id) => ({ id, name: READY_STUDIES[id].name })),
    { id: 'sensitivity', name: 'What to measure first' },
    { id: 'own', name: 'My own' },
  ]);
  const metrics = $derived(
    METRIC_IDS.map((id) => ({
      id,
      name: METRICS[id].name,
      group: id.startsWith('mission') ? 'On its mission' : 'Of the aircraft',
    }))
      .filter(({ id }) => design.mission || !id.startsWith('mission'))
      .sort((a, b) => b.group.localeCompare(a.group) || a.name.localeCompare(b.name)),
  );

  function choose(choice: StudyChoice): void {
    settings.choice = choice;
    if (choice === 'sensitivity') settings.metric = usualMetric(vehicle);
    else if (choice !== 'own')
      ({
        vary: settings.vary,
        metrics: [settings.metric],
      } = readyStudy(vehicle, choice));
  }

  function setVariation(place: number, variation: Variation | null): void {
    if (variation?.key !== settings.vary[place]?.key) settings.choice = 'own';
    settings.vary = settings.vary.toSpliced(place, 1, ...(variation ? [variation] : []));
  }
</script>

<div class="surface setup">
  <Select label="Study" value={settings.choice} {choices} onchange={choose} />
  <div class="metric">
    <Select
      label="Result"
      help={METRIC_WORDING[settings.metric].help}
      value={settings.metric}
      choices={metrics}
      onchange={(metric) => (settings.metric = metric)}
    />
  </div>
  {#if settings.choice !== 'sensitivity'}
    {#each [0, 1] as place (place)}
      <VariationFields {vehicle} {place} vary={settings.vary} onchange={(changed) => setVariation(place, changed)} />
    {/each}
  {/if}
</div>
{#if settings.choice === 'sensitivity'}
  <SensitivityCard {design} metric={settings.metric} />
{:else}
  <StudyResults {design} {edit} {settings} />
{/if}

<style>
  .setup {
    display: grid;
    grid-template-columns: minmax(170px, 280px) repeat(3, minmax(90px, 130px)) minmax(0, 1fr);
    gap: 6px 10px;
    padding: 10px 12px;
  }
  .metric {
    grid-column: span 3;
  }
</style>
