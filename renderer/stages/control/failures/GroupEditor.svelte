<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash-2';
  import {
    escBoardGroups,
    MOST_FAILURE_GROUPS,
    type FailureGroup,
    type FailureOverview,
  } from '../../../../src/core/authority/index.ts';
  import Card from '../../../shared/Card.svelte';
  import type { DesignProps } from '../../../shared/page-props.ts';
  import { editAnalysis } from './edit-analysis.ts';
  import RotorPicker from './RotorPicker.svelte';
  import type { Selection } from './selection.svelte.ts';
  import VerdictBadge from './VerdictBadge.svelte';

  interface Props extends Pick<DesignProps, 'design' | 'edit'> {
    verdicts: FailureOverview['groups'];
    selection: Selection;
  }
  const { design, edit, verdicts, selection }: Props = $props();

  const groups = $derived(design.analysis?.failureGroups ?? []);
  const count = $derived(design.rotors.length);
  const boards = $derived(
    escBoardGroups(count).filter((board) => !groups.some(({ rotors }) => rotors.join() === board.rotors.join())),
  );
  const save = (failureGroups: FailureGroup[]): void => editAnalysis(edit, { failureGroups });
  const change = (index: number, changes: Partial<FailureGroup>): void =>
    save(groups.with(index, { ...groups[index], ...changes }));

  function toggle(index: number, rotor: number): void {
    const members = groups[index].rotors;
    const rotors = selection.health.flatMap((_, k) => (members.includes(k + 1) !== (k + 1 === rotor) ? k + 1 : []));
    change(index, { rotors });
  }
</script>

<Card
  title="Groups that fail together"
  help="One broken arm, ESC board or power lead can stop several rotors. Coaxial pairs count as groups by themselves."
>
  {#each groups as group, index (index)}
    {@const verdict = verdicts.find((entry) => entry.index === index)?.verdict}
    <div class="group" role="group" aria-label={group.name || 'Unnamed group'}>
      <div class="row">
        <input
          aria-label="Name"
          maxlength="200"
          value={group.name}
          onchange={(event) => change(index, { name: event.currentTarget.value })}
        />
        {#if verdict}<VerdictBadge {verdict} />{:else}<span class="small muted">Pick its rotors</span>{/if}
        <button
          type="button"
          class="quiet icon"
          aria-label="Remove group"
          onclick={() => save(groups.toSpliced(index, 1))}
        >
          <Trash />
        </button>
      </div>
      <RotorPicker label="Its rotors" {count} chosen={group.rotors} ontoggle={(rotor) => toggle(index, rotor)} />
    </div>
  {:else}
    <p class="muted">
      Add a group for rotors that share an arm, an ESC board or a power lead. It gets a row in the table.
    </p>
  {/each}
  <div class="row">
    <button
      type="button"
      disabled={groups.length >= MOST_FAILURE_GROUPS}
      onclick={() => save([...groups, { name: `Group ${groups.length + 1}`, rotors: selection.failed }])}
    >
      Add a group
    </button>
    <button
      type="button"
      disabled={boards.length === 0 || groups.length + boards.length > MOST_FAILURE_GROUPS}
      onclick={() => save([...groups, ...boards])}
    >
      Add 4-in-1 ESC boards
    </button>
  </div>
</Card>

<style>
  .group {
    display: grid;
    gap: 6px;
    padding-bottom: 10px;
    border-bottom: 1px solid var(--line);
  }
  input {
    flex: 1;
    width: 80px;
  }
</style>
