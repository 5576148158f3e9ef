<!-- @component The verdict of every pair of rotors, alone or with a third. The diagonal holds the single failures. -->
<script lang="ts">
  import { VERDICTS, type FailureOverview, type Verdict } from '../../../../src/core/authority/index.ts';
  import { capitalised, rotorsNamed, VERDICT_LABELS } from '../../../../src/present/failures/wording.ts';
  import { range } from '../../../../src/core/math/index.ts';
  import Card from '../../../shared/Card.svelte';
  import { formatNumber } from '../../../shared/format.ts';
  import Select from '../../../shared/Select.svelte';
  import ToneIcon from '../../../shared/ToneIcon.svelte';
  import type { Selection } from './selection.svelte.ts';
  import { VERDICT_TONES, verdictCell } from '../../../../src/present/design/tones.ts';
  import Table from '../../../shared/Table.svelte';

  const { overview, selection }: { overview: FailureOverview; selection: Selection } = $props();

  const SIZES = ['One', 'Two', 'Three'];
  const MOVES: Record<string, number[]> = {
    ArrowLeft: [0, -1],
    ArrowRight: [0, 1],
    ArrowUp: [-1, 0],
    ArrowDown: [1, 0],
  };

  const rotors = $derived(range(overview.tallies[0].sets).map((index) => index + 1));
  let chosenThird = $state(0);
  const third = $derived(chosenThird <= rotors.length ? chosenThird : 0);
  const cases = $derived(Object.fromEntries(overview.cases.map((entry) => [entry.rotors.join(), entry])));
  const caseOf = (...stopped: number[]) => cases[rotors.filter((rotor) => stopped.includes(rotor)).join()];

  /** The matrix is one stop for the Tab key; the arrows move within it. */
  function onkeydown(event: KeyboardEvent & { currentTarget: HTMLElement }, row: number, column: number): void {
    if (!(event.key in MOVES)) return;
    event.preventDefault();
    const [down, right] = MOVES[event.key];
    event.currentTarget.closest('table')?.rows[row + down]?.cells[column + right]?.querySelector('button')?.focus();
  }
</script>

<Card
  title="Several at once"
  help="Each cell stops the rotors of its row and its column. The diagonal is one rotor alone."
>
  {#snippet actions()}
    <Select
      label="Third rotor"
      hideLabel
      value={third}
      choices={[{ id: 0, name: 'Pairs' }, ...rotors.map((id) => ({ id, name: `Pairs and rotor ${id}` }))]}
      onchange={(id) => (chosenThird = id)}
    />
  {/snippet}
  <div class="sides">
    <table class="matrix" aria-label="Verdict of each pair" style:--count={rotors.length}>
      <tbody>
        <tr>
          <td></td>
          {#each rotors as column (column)}<th scope="col">{column}</th>{/each}
        </tr>
        {#each rotors as row (row)}
          <tr>
            <th scope="row">{row}</th>
            {#each rotors.slice(0, row) as column (column)}
              {@const entry = caseOf(row, column, third)}
              {@const label = `${capitalised(rotorsNamed(entry.rotors))}: ${VERDICT_LABELS[entry.verdict]}, ACAI ${formatNumber(entry.acai)}`}
              <td>
                <button
                  type="button"
                  data-tone={VERDICT_TONES[entry.verdict]}
                  title={label}
                  aria-label={label}
                  aria-pressed={selection.is(entry.rotors)}
                  tabindex={row === 1 ? 0 : -1}
                  onclick={() => (selection.failed = entry.rotors)}
                  onkeydown={(event) => onkeydown(event, row, column)}
                >
                  <ToneIcon tone={VERDICT_TONES[entry.verdict]} />
                </button>
              </td>
            {/each}
          </tr>
        {/each}
      </tbody>
    </table>
    <div class="tallies">
      <Table
        label="Sets with each verdict"
        rows={VERDICTS}
        footer={['Sets in all', ...overview.tallies.map(({ sets }) => String(sets))]}
        columns={[
          { header: 'Rotors stopped', text: verdictCell },
          ...overview.tallies.map((tally, index) => ({
            header: SIZES[index],
            value: (verdict: Verdict) => String(tally[verdict]),
          })),
        ]}
      />
    </div>
  </div>
</Card>

<style>
  .sides {
    display: flex;
    flex-wrap: wrap;
    align-items: start;
    gap: 12px 28px;
  }
  .tallies {
    flex: 1 1 250px;
  }
  .matrix {
    flex: 0 1 calc((var(--count) + 1) * 32px);
    width: 100%;
    table-layout: fixed;
    border-spacing: 2px;
  }
  .matrix :is(th, td) {
    padding: 0;
    color: var(--muted);
    font-size: 11.5px;
    font-weight: 500;
  }
  button {
    display: flex;
    width: 100%;
    min-height: 0;
    aspect-ratio: 1;
    padding: 0;
    border: 0;
    border-radius: 4px;
    background: var(--tone-tint);
    color: var(--tone);
  }
  button:hover,
  button[aria-pressed='true'] {
    background: var(--tone);
    color: var(--surface);
  }
</style>
