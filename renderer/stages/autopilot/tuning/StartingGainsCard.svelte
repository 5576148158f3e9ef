<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { FIRMWARE_NAMES } from '../../../../src/core/firmware/index.ts';
  import {
    GAIN_FIRMWARES,
    ROTATION_AXES,
    type GainFirmware,
    type RotationAxis,
    type StartingGains,
  } from '../../../../src/core/control/index.ts';
  import type { Design } from '../../../../src/core/design/index.ts';
  import { copyText, download } from '../../../shared/files.ts';
  import { query } from '../../../shared/query.svelte.ts';
  import { AXIS_COLUMN, boardStepColumns, marginColumns } from '../../../../src/present/tuning/columns.ts';
  import { WHY_NO_RACING_GAINS } from '../../../../src/present/tuning/wording.ts';
  import { badge } from '../../../../src/present/columns.ts';
  import Card from '../../../shared/Card.svelte';
  import Loaded from '../../../shared/Loaded.svelte';
  import Notice from '../../../shared/Notice.svelte';
  import Segmented from '../../../shared/Segmented.svelte';
  import Warnings from '../../../shared/Warnings.svelte';
  import Table from '../../../shared/Table.svelte';

  const { design }: { design: Design } = $props();
  let chosen = $state<GainFirmware>();
  const firmware = $derived(chosen ?? (design.autopilot?.firmware === 'ardupilot' ? 'ardupilot' : 'px4'));
  const converted = query('tuning.convert', () => ({ design, firmware }));

  const TERMS = { angleP: 'Angle P', rateP: 'Rate P', rateI: 'Rate I', rateD: 'Rate D' };
  const termColumns = ({ parameters }: StartingGains) =>
    Object.entries(TERMS).map(([term, header]) => ({
      header,
      value(axis: RotationAxis) {
        const [{ value, inRange }] = parameters.filter((gain) => gain.axis === axis && gain.term === term);
        return inRange ? String(value) : badge(String(value), 'warn');
      },
    }));
</script>

<Card
  title="Starting gains for an autopilot"
  help="The attitude gains above, in the firmware's own units. The export writes the same ones, and simulations fly them."
>
  {#snippet actions()}
    <Segmented
      label="Autopilot"
      value={firmware}
      choices={GAIN_FIRMWARES.map((id) => ({ id, name: FIRMWARE_NAMES[id] }))}
      onchange={(id) => (chosen = id)}
    />
  {/snippet}
  {#if design.autopilot?.firmware === 'betaflight' || design.autopilot?.firmware === 'inav'}
    <Notice tone="info">{WHY_NO_RACING_GAINS}</Notice>
  {/if}
  <Loaded query={converted} height={200}>
    {#snippet children(gains)}
      {#if gains.ok}
        <p>
          <strong>A starting point that has not been flown.</strong> Load the design's export first, hover low in a clear
          place, and then run the autotune.
        </p>
        <Table
          label="{FIRMWARE_NAMES[gains.firmware]} gains"
          rows={ROTATION_AXES}
          columns={[
            AXIS_COLUMN,
            ...termColumns(gains),
            ...marginColumns((axis: RotationAxis) => gains.margins[axis]),
            ...boardStepColumns(gains.steps),
          ]}
        />
        <p class="small muted">
          Both margins are those behind this firmware's stock filters, at 400 Hz. They allow for motors that answer more
          strongly on a full battery than the mixer assumes.
        </p>
        <Warnings warnings={gains.warnings} />
        <details>
          <summary>Preview the file</summary>
          <pre>{gains.file.text}</pre>
        </details>
        <div class="row">
          <button
            type="button"
            disabled={converted.loading}
            onclick={() => download(gains.file.name, gains.file.text, 'text/plain')}
          >
            <Download />Save starting gains
          </button>
          <button type="button" disabled={converted.loading} onclick={() => copyText(gains.file.text)}>Copy</button>
        </div>
      {:else}
        <Notice tone="warn">{gains.reason}</Notice>
      {/if}
    {/snippet}
  </Loaded>
</Card>

<style>
  pre {
    margin-top: 8px;
    white-space: pre-wrap;
  }
</style>
