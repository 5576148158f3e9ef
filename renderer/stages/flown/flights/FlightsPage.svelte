<!-- @component A design's flights, and what the chosen one shows. -->
<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash';
  import { durationText } from '../../../../src/present/logs/wording.ts';
  import type { FlightEntry } from '../../../../src/service/logs/commands.ts';
  import { call } from '../../../shared/api.ts';
  import Card from '../../../shared/Card.svelte';
  import IconButton from '../../../shared/IconButton.svelte';
  import { importing } from '../../../shared/importing.svelte.ts';
  import Loaded from '../../../shared/Loaded.svelte';
  import { navigate, route } from '../../../shared/navigation.svelte.ts';
  import type { PageProps } from '../../../shared/page-props.ts';
  import { queryWith } from '../../../shared/query.svelte.ts';
  import Table from '../../../shared/Table.svelte';
  import { toast, toastError } from '../../../shared/toasts.svelte.ts';
  import AddLogButton from './AddLogButton.svelte';
  import Flight from './Flight.svelte';

  const props: PageProps = $props();
  const flights = queryWith(
    () => ({ designId: props.id, edition: importing.count }),
    ({ designId }) => call('flights.list', { designId }),
  );
  // The address names the flight: #/editor/3/flights/12.
  const chosen = $derived(flights.value?.find(({ id }) => id === Number(route.rest[2])) ?? flights.value?.[0]);
  const choose = ({ id }: FlightEntry): void => navigate(`editor/${props.id}/flights/${id}`);

  async function remove({ id, designId, name }: FlightEntry): Promise<void> {
    const saved = await call('flights.get', { id }).catch(() => null);
    await call('flights.delete', { id });
    importing.count++;
    const restore =
      saved &&
      (() => call('flights.add', { designId, name, log: saved.log }).then(() => importing.count++, toastError));
    toast(`Removed “${name}”.`, restore ? { label: 'Undo', run: restore } : undefined);
  }
</script>

{#snippet opener(flight: FlightEntry)}
  <a href="#/editor/{props.id}/flights/{flight.id}" class="truncate">{flight.name}</a>
{/snippet}

{#snippet remover(flight: FlightEntry)}
  <IconButton
    icon={Trash}
    label="Remove {flight.name}"
    onclick={(event) => (event.stopPropagation(), remove(flight).catch(toastError))}
  />
{/snippet}

<Loaded query={flights}>
  {#snippet children(rows)}
    {#if !chosen}
      <div class="surface empty">
        <h2>No flights yet</h2>
        <p>
          Drop a flight log anywhere on this window. It shows what the hover took, how the pack held up, and whether the
          aircraft is in balance. Ten seconds of steady hover tell the most.
        </p>
        <AddLogButton primary />
        <p class="small">
          PX4 (.ulg), ArduPilot (.bin, .log), Betaflight and INAV blackbox, or CSV telemetry, up to 2 GB. Where you flew
          is never kept.
        </p>
      </div>
    {:else}
      <div class="stack">
        <Card title="Flights">
          {#snippet actions()}<AddLogButton />{/snippet}
          <Table
            label="Flights"
            fixed
            maxHeight="180px"
            {rows}
            key={({ id }) => id}
            selected={({ id }) => id === chosen.id}
            onselect={choose}
            columns={[
              { header: 'Log', cell: opener },
              { header: 'Firmware', text: ({ firmware }) => firmware ?? '–', truncate: true, width: '160px' },
              { header: 'In the air', value: ({ airborneS }) => durationText(airborneS), width: '100px' },
              { header: 'Added', value: ({ addedAt }) => new Date(addedAt).toLocaleDateString(), width: '100px' },
              { header: '', key: 'remove', cell: remover, controls: true, width: '44px' },
            ]}
          />
        </Card>
        {#key chosen.id}<Flight flight={chosen} {...props} />{/key}
      </div>
    {/if}
  {/snippet}
</Loaded>

<style>
  a {
    display: block;
  }
</style>
