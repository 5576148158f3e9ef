<!-- @component A design's requirements, each with its margin, and the fields that set them. -->
<script lang="ts">
  import { METRICS, NUMBER_REQUIREMENTS, requirementsSchema, type Requirements } from '../../src/core/design/index.ts';
  import { METRIC_WORDING } from '../../src/present/design/metrics.ts';
  import { requirementColumns } from '../../src/present/design/requirements.ts';
  import Card from '../shared/Card.svelte';
  import Fields from '../shared/Fields.svelte';
  import type { FieldSpecs } from '../shared/fields.ts';
  import Loaded from '../shared/Loaded.svelte';
  import type { DesignProps } from '../shared/page-props.ts';
  import { preferences } from '../shared/preferences.svelte.ts';
  import { query } from '../shared/query.svelte.ts';
  import SurvivalFields from '../shared/SurvivalFields.svelte';
  import Table from '../shared/Table.svelte';

  const { design, edit }: Pick<DesignProps, 'design' | 'edit'> = $props();
  const { requirements } = $derived(design);
  const checks = query('design.requirements', () => (requirements ? { design } : null));
  let isEditing = $state(false);

  const fields: FieldSpecs<Requirements> = $derived(
    Object.fromEntries(
      Object.entries(NUMBER_REQUIREMENTS).map(([key, { name, metric, scale }]) => {
        const { minValue, maxValue } = requirementsSchema.shape[key as keyof typeof NUMBER_REQUIREMENTS].unwrap();
        const limits = { min: scale * (minValue ?? 0), max: scale * (maxValue ?? Infinity) };
        const field = { label: name, quantity: METRICS[metric].quantity, help: METRIC_WORDING[metric].help };
        // Only a brief has a use for a take-off mass beside the greatest mass.
        const isOffered = key !== 'allUpMassKg' || requirements?.allUpMassKg !== undefined;
        return [key, isOffered && { ...field, ...limits, scale, fallback: 'Any' }];
      }),
    ),
  );

  function set(changes: Requirements): void {
    const changed = { ...requirements, ...changes };
    edit((draft) => (draft.requirements = Object.values(changed).some(Boolean) ? changed : undefined));
  }
</script>

<Card title="Requirements" help="What this design has to achieve. Trade studies draw each as a boundary.">
  {#snippet actions()}
    <button type="button" class="link small" aria-expanded={isEditing} onclick={() => (isEditing = !isEditing)}>
      {isEditing ? 'Done' : requirements ? 'Change requirements' : 'Set requirements'}
    </button>
  {/snippet}
  {#if requirements}
    <Loaded query={checks} height={60}>
      {#snippet children(rows)}
        <Table label="Requirements" {rows} columns={requirementColumns(preferences.units)} />
      {/snippet}
    </Loaded>
  {:else if !isEditing}
    <p class="small muted">None yet. Say what it must achieve, and each edit shows whether it still does.</p>
  {/if}
  {#if isEditing}
    <div class="form">
      <Fields values={requirements} {fields} onchange={set} />
      <SurvivalFields value={requirements?.survive} onchange={(survive) => set({ survive })} />
    </div>
  {/if}
</Card>
