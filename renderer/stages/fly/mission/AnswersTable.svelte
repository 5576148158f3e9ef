<script lang="ts">
  import type { BothWays, MissionAnswers } from '../../../../src/core/flight/index.ts';
  import {
    ANSWER_COLUMNS,
    answerRows,
    describeGaps,
    type AnswerRow,
  } from '../../../../src/present/missions/answers.ts';
  import Hint from '../../../shared/Hint.svelte';
  import { preferences } from '../../../shared/preferences.svelte.ts';
  import Table from '../../../shared/Table.svelte';

  const { answers, part }: { answers: BothWays<MissionAnswers>; part: 'segment' | 'leg' } = $props();
  const rows = $derived(answerRows(answers, part, preferences.units));
  const gaps = $derived(describeGaps(answers));
</script>

{#snippet named({ name, help }: AnswerRow)}{name}&nbsp;<Hint text={help} />{/snippet}

{#if rows.length > 0}
  <Table
    label="Limits of the mission"
    columns={[{ header: 'Limit', cell: named }, ...ANSWER_COLUMNS.slice(1)]}
    {rows}
  />
{/if}
{#if gaps}<p class="small muted">{gaps}</p>{/if}
