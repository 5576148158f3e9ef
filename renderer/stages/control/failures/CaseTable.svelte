<!-- @component The sound vehicle, each single failure and each group, one a row. -->
<script lang="ts">
  import type { CaseReport } from '../../../../src/core/authority/failure-analysis/case-report.ts';
  import type { FailureReport } from '../../../../src/core/authority/failure-analysis/failure-report.ts';
  import { leanInWords } from '../../../../src/core/authority/tilt/warnings.ts';
  import { TILT_HELP } from '../../../../src/present/tilt/wording.ts';
  import { formatNumber } from '../../../shared/format.ts';
  import Hint from '../../../shared/Hint.svelte';
  import { caseFigures } from './case-figures.ts';
  import type { Selection } from './selection.svelte.ts';
  import { HELP } from '../../../../src/present/failures/labels.ts';
  import VerdictBadge from './VerdictBadge.svelte';

  const { report, selection }: { report: FailureReport; selection: Selection } = $props();

  const COLUMNS = [
    { key: 'throttle', title: 'Top throttle', help: HELP.throttle },
    { key: 'current', title: 'Its current', electric: true },
    { key: 'hoverTime', title: 'Hover time', help: HELP.hoverTime, electric: true },
    { key: 'payload', title: 'Extra payload', help: HELP.payload },
    { key: 'voltage', title: 'Lowest voltage', help: HELP.voltage, electric: true },
    { key: 'centreOfMass', title: 'Off centre', help: HELP.centreOfMass },
    { key: 'lean', title: 'Lean', help: TILT_HELP.lean },
  ] as const;
  const rows: { title: string; rotors: number[]; entry: CaseReport }[] = $derived([
    { title: 'None', rotors: [], entry: report.sound },
    ...report.cases.map((entry, index) => ({ title: `Rotor ${index + 1}`, rotors: [index + 1], entry })),
    ...report.groups.map((entry) => ({ title: entry.name || 'Unnamed group', rotors: entry.rotors, entry })),
  ]);
  const leans = $derived(rows.some(({ entry: { trim } }) => trim && leanInWords(trim.lean)));
  const columns = $derived(
    COLUMNS.filter((column) => (column.key === 'lean' ? leans : report.batteryV || !('electric' in column))),
  );
</script>

<div class="scroll-x">
  <table class="data">
    <thead>
      <tr>
        <th>Stopped</th>
        <th>Verdict</th>
        <th class="number">ACAI</th>
        <th class="number">DOC</th>
        {#each columns as column (column.key)}
          <th class="number wraps">
            {column.title}{#if 'help' in column}&nbsp;<Hint text={column.help} />{/if}
          </th>
        {/each}
      </tr>
    </thead>
    <tbody>
      {#each rows as { title, rotors, entry }, index (index)}
        {@const figures = caseFigures(entry)}
        <tr class:selected={selection.is(rotors)}>
          <th scope="row">
            <button type="button" class="link" onclick={() => (selection.failed = rotors)}>{title}</button>
          </th>
          <td>
            <VerdictBadge verdict={entry.verdict} />
            {#if entry.fragile}<span class="small muted edge">
                {entry.fragility.worse ? 'fragile' : 'on the edge'}
              </span>{/if}
          </td>
          <td class="number">{formatNumber(entry.acai)}</td>
          <td class="number">{formatNumber(entry.doc)}</td>
          {#each columns as { key } (key)}<td class="number">{figures[key]}</td>{/each}
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  table.data :is(th, td) {
    padding-inline: 4px;
  }
  .edge {
    white-space: nowrap;
  }
  .wraps {
    white-space: normal;
  }
  button {
    justify-content: start;
    min-width: 7ch;
    overflow-wrap: anywhere;
  }
</style>
