<!-- @component Flights in a firmware's own simulator program: every single failure, or live with a ground station. -->
<script lang="ts">
  import Play from '@lucide/svelte/icons/play';
  import Radio from '@lucide/svelte/icons/radio';
  import { FIRMWARE_NAMES, firmwareOf } from '../../../../src/core/firmware/index.ts';
  import { SITL_FIRMWARES, type SitlFirmware } from '../../../../src/core/simulation/index.ts';
  import {
    describeFirmwareFailures,
    firmwareFailureColumns,
  } from '../../../../src/present/simulation/firmware-failures.ts';
  import { call, messageOf, type Result } from '../../../shared/api.ts';
  import Card from '../../../shared/Card.svelte';
  import JobProgress from '../../../shared/JobProgress.svelte';
  import Labelled from '../../../shared/Labelled.svelte';
  import Notice from '../../../shared/Notice.svelte';
  import type { PageProps } from '../../../shared/page-props.ts';
  import { preferences } from '../../../shared/preferences.svelte.ts';
  import Segmented from '../../../shared/Segmented.svelte';
  import Table from '../../../shared/Table.svelte';
  import { failureFlightsOf, live } from './live.svelte.ts';
  import LiveView from './LiveView.svelte';

  const { id, design, vehicle, colour }: Pick<PageProps, 'id' | 'design' | 'vehicle' | 'colour'> = $props();
  const CHOICES = SITL_FIRMWARES.map((id) => ({ id, name: FIRMWARE_NAMES[id] }));
  const EXAMPLES = { ardupilot: '…/build/sitl/bin/arducopter', px4: '…/build/px4_sitl_default/bin/px4' };

  let firmware: SitlFirmware = $derived(firmwareOf(vehicle) === 'ardupilot' ? 'ardupilot' : 'px4');
  let programs = $state.raw<Result<'sitl.programs'>>({});
  let refusal = $state<string | null>(null);
  const failures = $derived(failureFlightsOf(id));
  const rows = $derived(failures.flown === JSON.stringify(design) ? failures.job.value : undefined);

  async function show(answer: Promise<Result<'sitl.programs'>>): Promise<void> {
    try {
      [programs, refusal] = [await answer, null];
    } catch (error) {
      refusal = messageOf(error);
    }
  }
  void show(call('sitl.programs', {}));

  function flyFailures(): void {
    failures.flown = JSON.stringify(design);
    void failures.job.start({ design, firmware });
  }
</script>

<Card
  title="Real firmware"
  help="The firmware’s own simulator program flies this design’s export, with its own estimator, controllers and failure logic. Rotorsmith is its physics."
>
  <div class="row settings">
    <Segmented label="Real firmware" value={firmware} choices={CHOICES} onchange={(chosen) => (firmware = chosen)} />
    <div class="program">
      <Labelled
        label="Simulator program"
        help="Its whole path. This is a setting of this computer, and is in no design and no backup."
      >
        {#snippet children(field)}
          <input
            id={field}
            type="text"
            spellcheck="false"
            placeholder={EXAMPLES[firmware]}
            value={programs[firmware] ?? ''}
            onchange={({ currentTarget }) => show(call('sitl.setProgram', { firmware, path: currentTarget.value }))}
          />
        {/snippet}
      </Labelled>
    </div>
    <button type="button" disabled={!programs[firmware] || failures.job.running} onclick={flyFailures}>
      <Play />Fly every single failure
    </button>
    <button type="button" disabled={live.job.running} onclick={() => live.start(design, vehicle, colour, firmware)}>
      <Radio />Fly it yourself
    </button>
  </div>
  {#each [refusal, failures.job.error, live.job.error] as error, index (index)}
    {#if error}<Notice tone="bad" alert>{error}</Notice>{/if}
  {/each}
  {#if failures.job.running}
    <div class="row">
      <JobProgress
        text="Flying each failure…"
        fraction={failures.job.progress}
        oncancel={() => failures.job.cancel()}
      />
    </div>
  {:else if rows}
    <p class="lead">{describeFirmwareFailures(rows)}</p>
    <Table label="Failures in the real firmware" columns={firmwareFailureColumns(rows, preferences.units)} {rows} />
  {:else if !live.job.running}
    <p class="small muted">
      With the program named, Rotorsmith starts it and flies. To fly it yourself, you start the firmware and use any
      ground station.
      {#if firmware === 'ardupilot'}The link to ArduPilot follows its protocol, but has not been flown.{/if}
    </p>
  {/if}
</Card>
{#if live.job.running && live.served && live.job.progress}<LiveView served={live.served} now={live.job.progress} />{/if}

<style>
  .settings {
    align-items: end;
  }
  .program {
    flex: 1 1 260px;
  }
  input {
    width: 100%;
  }
</style>
