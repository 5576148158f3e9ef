<!-- @component Fits the design to its flights or to a measured hover, shows the fit, and keeps it on request. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { MOST_CALIBRATION_FLIGHTS } from '../../../../src/core/structure/index.ts';
  import { figureName, fittedColumns } from '../../../../src/present/calibration/wording.ts';
  import { durationText } from '../../../../src/present/logs/wording.ts';
  import { warningMessage } from '../../../../src/present/warnings.ts';
  import type { FlightEntry } from '../../../../src/service/logs/commands.ts';
  import { call } from '../../../shared/api.ts';
  import Card from '../../../shared/Card.svelte';
  import Checkbox from '../../../shared/Checkbox.svelte';
  import Field from '../../../shared/Field.svelte';
  import Fields from '../../../shared/Fields.svelte';
  import { importing } from '../../../shared/importing.svelte.ts';
  import Loaded from '../../../shared/Loaded.svelte';
  import Notice from '../../../shared/Notice.svelte';
  import type { PageProps } from '../../../shared/page-props.ts';
  import { preferences } from '../../../shared/preferences.svelte.ts';
  import { query, queryWith } from '../../../shared/query.svelte.ts';
  import Table from '../../../shared/Table.svelte';
  import { toastError } from '../../../shared/toasts.svelte.ts';
  import AddLogButton from '../flights/AddLogButton.svelte';
  import Comparison from './Comparison.svelte';
  import { openExampleFlight } from './example.ts';
  import InForce from './InForce.svelte';

  const { id, design, vehicle, edit }: PageProps = $props();
  const MASS = { quantity: 'mass', min: 0.005, max: 10_000 } as const;

  const saved = queryWith(
    () => ({ designId: id, edition: importing.count }),
    ({ designId }) => call('flights.list', { designId }),
  );
  // The page opens on what the design's calibration was made from.
  const earlier = untrack(() => design.calibration?.flights ?? []);
  const typed = earlier.find(({ hover }) => hover);
  let hover = $state.raw<{ massKg?: number; voltageV?: number; currentA?: number }>({
    massKg: typed?.massKg,
    ...typed?.hover,
  });
  let allowSimulated = $state(earlier.some(({ simulated }) => simulated));
  const masses = $state<Record<number, number | undefined>>({});
  const leftOut = $state<Record<number, boolean>>({});
  const massOf = (flight: FlightEntry): number | undefined =>
    flight.id in masses ? masses[flight.id] : earlier.find(({ name }) => name === flight.name)?.massKg;

  const rows = $derived(saved.value ?? []);
  const chosen = $derived(rows.filter((flight) => !leftOut[flight.id]).slice(0, MOST_CALIBRATION_FLIGHTS));
  const measured = $derived.by(() => {
    const { massKg = vehicle.mass, voltageV, currentA } = hover;
    return voltageV && currentA ? { massKg, voltageV, currentA } : undefined;
  });
  const fit = query('flights.calibrate', () =>
    chosen.length === 0 && !measured
      ? null
      : {
          design: { ...design, calibration: undefined },
          flights: chosen.map((flight) => ({ id: flight.id, massKg: massOf(flight) ?? vehicle.mass })),
          hover: measured,
          allowSimulated,
        },
  );
  const offered = $derived(fit.value?.calibration ?? undefined);
  const isKept = $derived(
    offered !== undefined &&
      JSON.stringify(Object.entries(offered.fitted).sort()) ===
        JSON.stringify(Object.entries(vehicle.flown ?? {}).sort()),
  );
  const refusals = $derived([
    ...(fit.value?.flights ?? []).flatMap(({ name, bars }) => bars.map((bar) => ({ name, bar }))),
    ...(fit.value?.hoverBars ?? []).map((bar) => ({ name: 'The measured hover', bar })),
  ]);
</script>

{#snippet chooser(flight: FlightEntry)}
  <Checkbox label={flight.name} checked={chosen.includes(flight)} onchange={(on) => (leftOut[flight.id] = !on)} />
{/snippet}

{#snippet weighed(flight: FlightEntry)}
  <Field
    label="Take-off mass of {flight.name}"
    hideLabel
    {...MASS}
    value={massOf(flight)}
    fallback={vehicle.mass}
    onchange={(massKg) => (masses[flight.id] = massKg)}
    onclear={() => (masses[flight.id] = undefined)}
  />
{/snippet}

<div class="stack">
  {#if design.calibration}
    <InForce {design} {vehicle} {edit} calibration={design.calibration} withFigures={!isKept && !fit.loading} />
  {/if}

  <Card title="What flew" help="Several flights combine. Hover tells the power, and fast legs out and back the drag.">
    {#snippet actions()}<AddLogButton primary={rows.length === 0 && !measured} />{/snippet}
    {#if rows.length > 0}
      <Table
        label="Flights to calibrate on"
        fixed
        maxHeight="220px"
        {rows}
        key={(flight) => flight.id}
        columns={[
          { header: 'Log', cell: chooser, controls: true, truncate: true },
          { header: 'In the air', value: ({ airborneS }) => durationText(airborneS), width: '100px' },
          { header: 'Take-off mass', cell: weighed, controls: true, width: '150px' },
        ]}
      />
      <p class="small muted">
        Weigh it with its battery and load. Until you enter a mass the design's is taken, and 1 % too little adds 1.5 %
        to the power.
      </p>
    {:else if !saved.loading}
      <p>
        Drop a flight log anywhere on this window, and the design becomes the aircraft that flew. No log yet?
        <button type="button" class="link" onclick={() => openExampleFlight().catch(toastError)}>
          Try a simulated example
        </button>
      </p>
    {/if}
    {#each refusals as { name, bar }, index (index)}
      <Notice tone="warn"><strong>{name}</strong> is left out. {warningMessage(bar, preferences.units)}</Notice>
    {/each}
    {#if fit.value?.flights.some(({ simulated }) => simulated)}
      <Checkbox
        label="Use simulated flights all the same"
        help="To try the method out. The design then carries a caution."
        checked={allowSimulated}
        onchange={(on) => (allowSimulated = on)}
      />
    {/if}
    <details open={typed !== undefined}>
      <summary>A hover that you measured</summary>
      <div class="form">
        <Fields
          values={hover}
          onchange={(changes) => (hover = { ...hover, ...changes })}
          fields={{
            massKg: { label: 'Mass in that hover', ...MASS, fallback: vehicle.mass },
            voltageV: { label: 'Battery voltage', quantity: 'voltage', min: 1, max: 1000, help: 'While it hovers.' },
            currentA: { label: 'Battery current', quantity: 'current', min: 0.01, max: 5000 },
          }}
        />
      </div>
    </details>
  </Card>

  {#if chosen.length > 0 || measured}
    <Loaded query={fit} height={240}>
      {#snippet children({ fitted, notFitted, warnings, flights })}
        <div class="stack">
          {#if offered || refusals.length === 0}
            <Card title="The fit" help="At the design's own mass and air, on a half-full pack.">
              {#snippet actions()}
                {#if offered && !isKept}
                  <button
                    type="button"
                    class="primary"
                    disabled={fit.loading}
                    onclick={() => edit((draft) => void (draft.calibration = offered))}
                  >
                    Calibrate the design
                  </button>
                {/if}
              {/snippet}
              {#if offered}<Table label="The fit" rows={fitted} columns={fittedColumns(preferences.units)} />{/if}
              {#each warnings as warning (warning.code)}
                <Notice>{warningMessage(warning, preferences.units)}</Notice>
              {/each}
              {#if notFitted.length > 0}
                <div class="small muted">
                  <p>Left as the parts give it:</p>
                  {#each notFitted as { key, why } (key)}<p><strong>{figureName(key)}.</strong> {why}</p>{/each}
                </div>
              {/if}
            </Card>
          {/if}
          {#if flights.length > 0}<Comparison {flights} />{/if}
        </div>
      {/snippet}
    </Loaded>
  {/if}
</div>

<style>
  details .form {
    margin-top: 8px;
  }
</style>
