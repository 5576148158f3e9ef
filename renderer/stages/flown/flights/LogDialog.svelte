<!--
@component Reads dropped logs, one at a time. In the Editor a log goes straight to the open design, unless there is
something to choose. Elsewhere it shows the flight, and asks whose it is.
-->
<script lang="ts">
  import type { FlightLog } from '../../../../src/core/logs/index.ts';
  import { range } from '../../../../src/core/math/index.ts';
  import { logSource } from '../../../../src/present/logs/wording.ts';
  import type { Choices } from '../../../../src/service/catalogue/import.ts';
  import ImportMapping from '../../../catalogue/ImportMapping.svelte';
  import { call, upload } from '../../../shared/api.ts';
  import Dialog from '../../../shared/Dialog.svelte';
  import { detectLog, importing } from '../../../shared/importing.svelte.ts';
  import JobProgress from '../../../shared/JobProgress.svelte';
  import { navigate, route } from '../../../shared/navigation.svelte.ts';
  import Notice from '../../../shared/Notice.svelte';
  import { query, queryWith } from '../../../shared/query.svelte.ts';
  import Select from '../../../shared/Select.svelte';
  import { toastError } from '../../../shared/toasts.svelte.ts';
  import AsFlown from './AsFlown.svelte';
  import FlightSummary from './FlightSummary.svelte';
  import { repeatsDoubleClick } from '../../../shared/double-click.ts';

  const { files, onclose }: { files: File[]; onclose(): void } = $props();
  const MOST_BYTES = 2 ** 31;
  const NEW_DESIGN = 0;

  let position = $state(0);
  let session = $state<number>();
  let columns = $state.raw<Choices['columns']>();
  let share = $state<number>();
  let designId = $state(route.screen === 'editor' ? Number(route.rest[0]) || NEW_DESIGN : NEW_DESIGN);
  const file = $derived(files[position]);
  const designs = query('designs.list', () => ({}));
  const closing = new AbortController();
  $effect(() => () => closing.abort());

  const table = queryWith(
    () => ({ position, columns }),
    ({ columns }) => detectLog(file, columns),
  );
  const reading = queryWith(
    () => ({ position, session, columns }),
    async ({ session, columns }, outdated) => {
      if (file.size > MOST_BYTES) throw new Error(`${file.name} is larger than 2 GB, which is the limit.`);
      share = undefined;
      const signal = AbortSignal.any([outdated, closing.signal]);
      const log = await upload(
        'log.read',
        file,
        { name: file.name, session, columns },
        { signal, onProgress: (done) => (share = done) },
      );
      const name = `${file.name.slice(-180)}${log.sessions > 1 ? `, session ${log.session}` : ''}`;
      if (log.sessions === 1 && !columns && (await fitsDesign(log)) && !signal.aborted)
        return void (await add(log, name));
      return { log, name, report: await call('log.report', { log }, { signal }) };
    },
  );

  async function fitsDesign({ motorCount }: FlightLog): Promise<boolean> {
    const saved = designId === NEW_DESIGN ? null : await call('designs.get', { id: designId }).catch(() => null);
    return saved !== null && (motorCount ?? saved.design.rotors.length) === saved.design.rotors.length;
  }

  async function add(log: FlightLog, name: string): Promise<void> {
    if (repeatsDoubleClick()) return;
    const id = await call('flights.add', { designId, name, log });
    importing.count++;
    // One who adds a log on the Calibration page is there to use it.
    if (route.rest.join('/') !== `${designId}/calibration`) navigate(`editor/${designId}/flights/${id}`);
    next();
  }

  function next(): void {
    if (position + 1 < files.length) [position, session, columns] = [position + 1, undefined, undefined];
    else onclose();
  }
  const read = $derived(reading.loading ? undefined : reading.value);
</script>

<Dialog title={file.name} width={820} {onclose}>
  {#if reading.loading}
    <JobProgress text="Reading the log…" fraction={share} oncancel={onclose} />
  {:else if reading.error}
    <Notice tone="bad" alert>{reading.error}</Notice>
  {/if}
  {#if table.value?.mapping && (columns || !reading.loading)}
    <details open={columns !== undefined || reading.error !== null}>
      <summary>Columns</summary>
      <ImportMapping
        columnsOnly
        mapping={table.value.mapping}
        choices={{ columns }}
        onchange={(choices) => (columns = choices.columns)}
      />
    </details>
  {/if}
  {#if read}
    {@const { log, name, report } = read}
    <p class="small muted">{logSource(report)}</p>
    <FlightSummary {report} most={3} />
    <div class="form">
      <Select
        label="This is a flight of"
        value={designId}
        choices={[{ id: NEW_DESIGN, name: 'A new design, made from the log' }, ...(designs.value ?? [])]}
        onchange={(id) => (designId = id)}
      />
      {#if log.sessions > 1}
        <Select
          label="Session"
          help="The file has one for each time that the aircraft was armed. The longest is chosen at first."
          value={log.session}
          choices={range(log.sessions).map((index) => ({ id: index + 1, name: `${index + 1} of ${log.sessions}` }))}
          onchange={(number) => (session = number)}
        />
      {/if}
    </div>
    {#if designId === NEW_DESIGN}
      <p class="muted">Give the two figures that no log holds, to see whether it would survive a motor failure.</p>
      <AsFlown {log} {name} onsaved={(id) => ((designId = id), next())} />
    {/if}
  {/if}
  {#snippet actions()}
    {#if session !== undefined && reading.error}
      <button type="button" onclick={() => (session = undefined)}>Back to the longest session</button>
    {/if}
    <button type="button" onclick={next}>{position + 1 < files.length ? 'Skip this log' : 'Close'}</button>
    {#if read && designId !== NEW_DESIGN}
      <button type="button" class="primary" onclick={() => add(read.log, read.name).catch(toastError)}>
        Add the flight
      </button>
    {/if}
  {/snippet}
</Dialog>

<style>
  .form {
    --field: 260px;
  }
</style>
