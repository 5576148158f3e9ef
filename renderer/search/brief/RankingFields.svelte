<script lang="ts">
  import { DEFAULT_RECOVERY_TIME } from '../../../src/core/authority/index.ts';
  import { AXIS_IDS, MOST_RESULTS, needsMassCap, type AxisId } from '../../../src/core/studies/index.ts';
  import { axisHelp, axisName } from '../../../src/present/search/scores.ts';
  import Section from '../../editor/inputs/Section.svelte';
  import Checkbox from '../../shared/Checkbox.svelte';
  import Field from '../../shared/Field.svelte';
  import Select from '../../shared/Select.svelte';
  import { session } from '../session.svelte.ts';
  import { numberField, sectionField, switchField } from './fields.ts';

  const RANKINGS = [
    ...AXIS_IDS.map((id) => ({ id, name: axisName(id) })),
    { id: 'mix' as const, name: 'A weighted mix' },
  ];
  const MIX_HELP = 'A weight says what 1 % of that score is worth beside 1 % of the others.';

  const { rankBy } = $derived(session.draft);
  const ranking = $derived(typeof rankBy === 'string' ? rankBy : 'mix');
  const weights = $derived(typeof rankBy === 'string' ? {} : rankBy);
  const setWeight = (axis: AxisId, weight?: number): void => session.change({ rankBy: { ...weights, [axis]: weight } });
</script>

<Section title="Ranking" summary={RANKINGS.find(({ id }) => id === ranking)?.name} folded>
  <Select
    label="Rank by"
    wide
    help={ranking === 'mix' ? MIX_HELP : axisHelp(ranking)}
    choices={RANKINGS}
    value={ranking}
    onchange={(id) => session.change({ rankBy: id === 'mix' ? { doc: 1, hoverTime: 1, mass: 1 } : id })}
  />
  {#if ranking === 'mix'}
    {#each AXIS_IDS as axis (axis)}
      <Field
        label={axisName(axis)}
        min={0}
        max={100}
        fallback={0}
        value={weights[axis]}
        onchange={(weight) => setWeight(axis, weight)}
        onclear={() => setWeight(axis, 0)}
      />
    {/each}
  {/if}
  <Field
    label="Recovery time"
    quantity="time"
    min={0.001}
    max={10}
    fallback={DEFAULT_RECOVERY_TIME}
    help="Within which an upset must be undone, for the DOC."
    {...sectionField('analysis', 'recoveryTimeS')}
  />
  <Field
    label="Designs listed"
    integer
    min={1}
    max={MOST_RESULTS}
    value={session.top}
    onchange={(top) => (session.top = top)}
  />
  {#if needsMassCap(session.draft)}
    <Field
      label="Mass allowance"
      quantity="percent"
      min={0}
      max={100}
      help="Control scores favour oversized parts, and ever larger aircraft finish a flight. Without a greatest mass, designs keep within this much of the lightest that meets the brief."
      {...numberField('massAllowance')}
    />
  {/if}
  <Checkbox
    label="Fold near-duplicates"
    wide
    help="Lists only the best design for each kind of frame and line of motor."
    {...switchField('foldNearDuplicates')}
  />
</Section>
