<script lang="ts">
  import { range } from '../../../src/core/math/index.ts';
  import { PART_LISTS, USUAL_CELLS, USUAL_PACKS } from '../../../src/core/studies/index.ts';
  import Section from '../../editor/inputs/Section.svelte';
  import Checkbox from '../../shared/Checkbox.svelte';
  import Field from '../../shared/Field.svelte';
  import { format } from '../../shared/format.ts';
  import { query } from '../../shared/query.svelte.ts';
  import { BLANK_BRIEF, session } from '../session.svelte.ts';
  import EquipmentChoice from './EquipmentChoice.svelte';
  import { numberField, switchField, toggled } from './fields.ts';
  import PartSource from './PartSource.svelte';

  const offered = query('search.choices', () => ({}));
  const cells = $derived(session.draft.cells ?? USUAL_CELLS);
  const cellCounts = $derived(
    [...new Set([...range(8).map((k) => k + 1), 10, 12, 14, 16, ...cells])].sort((a, b) => a - b),
  );
  const hasPrices = $derived(PART_LISTS.some((list) => offered.value?.[list].priced));
  const isNarrowed = $derived(
    PART_LISTS.some((list) => session.draft[list]) ||
      (session.draft.cells ?? session.draft.minPropellerM ?? session.draft.maxPropellerM) !== undefined,
  );
</script>

<Section title="Parts" summary={isNarrowed ? 'Some' : 'Any'} folded>
  {#each PART_LISTS as list (list)}
    {#if offered.value}<PartSource {list} {...offered.value[list]} />{/if}
  {/each}
  <fieldset class="wide">
    <legend class="small muted">Cells in series</legend>
    <div>
      {#each cellCounts as count (count)}
        <Checkbox
          label="{count}S"
          checked={cells.includes(count)}
          disabled={cells.length === 1 && cells[0] === count}
          onchange={(isIn) => session.change({ cells: toggled(cells, count, isIn).sort((a, b) => a - b) })}
        />
      {/each}
    </div>
  </fieldset>
  <Field
    label="Least propeller"
    quantity="propellerSize"
    min={0.01}
    max={5}
    fallback="Any"
    {...numberField('minPropellerM')}
  />
  <Field
    label="Largest propeller"
    quantity="propellerSize"
    min={0.01}
    max={5}
    fallback="Any"
    {...numberField('maxPropellerM')}
  />
  <Field
    label="Most packs"
    integer
    min={1}
    max={24}
    fallback="{USUAL_PACKS.light} or {USUAL_PACKS.heavy}"
    help="In series and in parallel together. By default {USUAL_PACKS.light} under {format(
      USUAL_PACKS.heavyFromKg,
      'mass',
      2,
    )} all-up, and {USUAL_PACKS.heavy} above."
    {...numberField('maxPacks')}
  />
  {#if session.draft.maxPacksInParallel !== BLANK_BRIEF.maxPacksInParallel}
    <Field label="Packs in parallel" integer min={1} max={12} help="At most." {...numberField('maxPacksInParallel')} />
  {/if}
  <Field
    label="Budget"
    min={0.01}
    max={1e9}
    fallback={hasPrices ? 'Any' : 'No prices yet'}
    disabled={!hasPrices && session.draft.budget === undefined}
    help="For motors, propellers, ESCs and batteries, at the prices that you enter in the Catalogue. Parts without a price are then left out."
    {...numberField('budget')}
  />
  {#if offered.value}<EquipmentChoice offered={offered.value.equipment} />{/if}
  <Checkbox
    label="Build packs from cells"
    wide
    help="Li-ion cells hold far more energy than LiPo packs and give less current. You weld the pack, or have it made."
    {...switchField('packsFromCells')}
  />
  <Checkbox
    label="Allow a throttle cap"
    wide
    help="Also tries 85 % and 70 % of the throttle, which can keep a motor, propeller or battery within its limits. The export writes the cap."
    {...switchField('allowThrottleCap')}
  />
  <Checkbox
    label="Only pairs tested together"
    wide
    help="Motors and propellers with a thrust-stand run in common, whose figures are the most trustworthy."
    {...switchField('testedPairsOnly')}
  />
  <Checkbox
    label="Leave out estimated figures"
    wide
    help="Leaves out any part whose mass, resistance, current limit or coefficients would come from a trend."
    {...switchField('excludeEstimates')}
  />
  <Checkbox
    label="Include aeroplane parts"
    wide
    help="Their motors mount differently, their ESCs respond slowly, and most of their propellers are sold in one direction only."
    {...switchField('includeAeroplaneParts')}
  />
  <Checkbox
    label="Include unusual pairings"
    wide
    help="Propellers much larger or smaller than builders put on such a motor. The electrical limits still hold."
    {...switchField('includeUnusualPairings')}
  />
</Section>

<style>
  fieldset {
    margin: 0;
    padding: 0;
    border: 0;
  }
  legend {
    padding: 0;
  }
  fieldset > div {
    display: grid;
    grid-template-columns: repeat(4, 1fr);
  }
</style>
