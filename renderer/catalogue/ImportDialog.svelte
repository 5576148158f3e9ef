<!-- @component Takes files or pasted text, one at a time: a preview, the questions it leaves open, and then the import. -->
<script lang="ts">
  import { KINDS } from '../../src/core/parts/index.ts';
  import { countOf } from '../../src/core/common/index.ts';
  import type { Bench, Choices, ImportResult } from '../../src/service/catalogue/import.ts';
  import { call, messageOf } from '../shared/api.ts';
  import Dialog from '../shared/Dialog.svelte';
  import { base64Of } from '../shared/files.ts';
  import { importing, openImport } from '../shared/importing.svelte.ts';
  import Labelled from '../shared/Labelled.svelte';
  import { navigate, route } from '../shared/navigation.svelte.ts';
  import Notice from '../shared/Notice.svelte';
  import { query, queryWith } from '../shared/query.svelte.ts';
  import { toast } from '../shared/toasts.svelte.ts';
  import ImportedDesign from './ImportedDesign.svelte';
  import ImportMapping from './ImportMapping.svelte';
  import ImportPreview from './ImportPreview.svelte';
  import ImportSource from './ImportSource.svelte';
  import RunCharts from './RunCharts.svelte';
  import RunParts from './RunParts.svelte';

  const { files, onclose }: { files: File[]; onclose(): void } = $props();
  const MOST_LISTED = 200;
  /** An autopilot's files are small, and come in twos or threes. */
  const COMPANIONS = { most: 8, mostBytes: 2e6 };

  let given = $derived(files);
  let position = $state(0);
  let choices = $state.raw<Choices>({});
  let bench = $state.raw<Bench>({});
  let showsColumns = $state(false);
  /** While files are being stored: what the preview showed when that began. */
  let storing = $state.raw<{ position: number; choices: Choices; bench: Bench } | null>(null);
  const isStoring = $derived(storing !== null);
  let failure = $state<string | null>(null);
  const finished: ImportResult[] = [];

  const encode = async (file: File) => ({ name: file.name, base64: await base64Of(file) });

  async function run(dryRun: boolean, signal?: AbortSignal): Promise<ImportResult> {
    const file = given[position];
    const others = given.filter((other) => other !== file && other.size < COMPANIONS.mostBytes);
    const settings = { choices, bench, dryRun, mostListed: MOST_LISTED };
    const companions = await Promise.all(others.slice(0, COMPANIONS.most).map(encode));
    return call('import.run', { file: await encode(file), companions, ...settings }, { signal });
  }

  const preview = queryWith(
    () => storing ?? (given[position] ? { position, choices, bench } : null),
    async (asked, signal) => ({ ...(await run(true, signal)), position: asked.position }),
  );
  const result = $derived(preview.value?.position === position ? preview.value : undefined);
  const soleRun = $derived(result?.runs.length === 1 ? result.runs[0].run : undefined);
  const motor = query('catalogue.get', () => (soleRun?.motorId ? { id: soleRun.motorId } : null));
  const propeller = query('catalogue.get', () => (soleRun?.propellerId ? { id: soleRun.propellerId } : null));
  const pair = $derived({
    motor: motor.value?.kind === 'motor' ? motor.value : null,
    propeller: propeller.value?.kind === 'propeller' ? propeller.value : null,
  });
  const remaining = $derived(given.length - position);
  const changes = $derived(result ? result.tally.added + result.tally.merged : 0);
  const isReady = $derived(result?.questions.length === 0 && !preview.loading && !isStoring);

  $effect(() => {
    if (result?.mapping && result.mapping.content !== 'coefficients' && result.questions.length > 0)
      showsColumns = true;
  });

  function headline({ design, parts, runs, tally }: ImportResult): string {
    if (design) return tally.known > 0 ? 'You have this design already' : 'A design';
    if (parts.length + runs.length === 0) return 'Nothing to import';
    const kinds = [...parts.map(({ entry }) => entry.kind), ...runs.map(() => 'run' as const)];
    const { one, many } = kinds.some((kind) => kind !== kinds[0])
      ? { one: 'item', many: 'items' }
      : kinds[0] === 'run'
        ? { one: 'thrust-stand run', many: 'thrust-stand runs' }
        : KINDS[kinds[0]].name;
    const counts = [
      tally.added > 0 && countOf(tally.added, `new ${one}`, `new ${many}`),
      tally.merged > 0 && `${countOf(tally.merged, one, many)} to update`,
      tally.known > 0 && `${countOf(tally.known, one, many)} already in the catalogue`,
    ];
    return counts.filter(Boolean).join(', ');
  }

  /** Moves on to the next file, passing over those that went into a design as its companions. */
  function advance(companionsUsed: string[] = []): void {
    given = given.filter((file, index) => index <= position || !companionsUsed.includes(file.name));
    [choices, bench, showsColumns, failure] = [{}, {}, false, null];
    if (++position === given.length) finish();
  }

  /** With `all`, goes on through the files until one needs the user. */
  async function store(all: boolean): Promise<void> {
    storing = { position, choices, bench };
    try {
      do {
        const stored = await run(false);
        if (stored.questions.length > 0) break;
        finished.push(stored);
        importing.count++;
        advance(stored.companionsUsed);
      } while (all && position < given.length);
    } catch (error) {
      // The preview of a later file will give the same refusal by itself.
      if (position === storing.position) failure = messageOf(error);
    }
    storing = null;
  }

  function finish(): void {
    const last = finished.at(-1);
    const total = (key: keyof ImportResult['tally']): number =>
      finished.reduce((sum, { tally }) => sum + tally[key], 0);
    const [part, stored] = [last?.parts.at(0)?.entry, last?.runs.at(0)?.run];
    const show = (): void => navigate(part ? `catalogue/${part.kind}/${part.id}` : `catalogue/run/${stored?.id}`);
    if (last?.designId) navigate(`editor/${last.designId}`);
    else if ((part ?? stored) && route.screen === 'catalogue') show();
    if (last && (!last.design || finished.length > 1) && total('added') + total('merged') > 0) {
      const rows = finished.reduce((sum, { design, tally }) => sum + (design ? 0 : tally.problems), 0);
      const leftOut = rows > 0 ? `, ${countOf(rows, 'row or cell', 'rows or cells')} left out` : '';
      const updated = total('merged') > 0 ? `, ${total('merged')} updated` : '';
      const action = last.design || route.screen === 'catalogue' ? undefined : { label: 'Show', run: show };
      toast(`Imported: ${total('added')} new${updated}${leftOut}.`, action);
    }
    onclose();
  }
</script>

{#snippet textChoice(label: string, key: 'name' | 'maker', placeholder: string)}
  <Labelled {label}>
    {#snippet children(id)}
      <input
        {id}
        {placeholder}
        type="text"
        maxlength={key === 'name' ? 130 : 60}
        value={choices[key] ?? ''}
        onchange={(event) => (choices = { ...choices, [key]: event.currentTarget.value.trim() || undefined })}
      />
    {/snippet}
  </Labelled>
{/snippet}

{#snippet actions()}
  {#if given.length > 1}
    <span class="small muted">File {position + 1} of {given.length}</span>
    <button type="button" disabled={isStoring} onclick={() => advance()}>Skip</button>
  {:else}
    <button
      type="button"
      disabled={isStoring}
      onclick={() => ([given, choices, bench, failure, showsColumns] = [[], {}, {}, null, false])}
    >
      Another file…
    </button>
  {/if}
  <span class="spacer"></span>
  <button type="button" onclick={onclose}>Cancel</button>
  {#if remaining > 1}
    <button type="button" disabled={!isReady} onclick={() => store(true)}>Import all {remaining}</button>
  {/if}
  <button type="button" class="primary" disabled={!isReady} onclick={() => store(false)}>
    {#if result?.design}{changes > 0 ? 'Import and open' : 'Open'}
    {:else if isReady && changes === 0}{remaining > 1 ? 'Next' : 'Done'}
    {:else}Import{/if}
  </button>
{/snippet}

<Dialog
  title={given[position] ? `Import ${given[position].name}` : 'Import'}
  width={820}
  {onclose}
  actions={given[position] && actions}
>
  {#if !given[position]}
    <ImportSource onfiles={openImport} />
  {:else if preview.error && !preview.loading}
    <Notice tone="bad" alert>{preview.error}</Notice>
    <p class="muted">Nothing was imported from it. Help, under Importing, lists the formats and their limits.</p>
  {:else if !result}
    <p class="empty" role="status" aria-busy="true">Reading…</p>
  {:else}
    <div class="stack" aria-busy={preview.loading || isStoring}>
      <div class="row">
        <p class="lead" role="status">{result.questions.length > 0 ? 'This needs your help' : headline(result)}</p>
        <span class="badge">{result.format}</span>
        <span class="spacer"></span>
        {#if result.mapping}
          <button type="button" aria-expanded={showsColumns} onclick={() => (showsColumns = !showsColumns)}>
            Columns and units
          </button>
        {/if}
      </div>
      {#if failure}<Notice tone="bad" alert>{failure}</Notice>{/if}
      {#each result.questions as question (question)}<Notice tone="warn">{question}</Notice>{/each}
      {#if showsColumns && result.mapping}
        <ImportMapping mapping={result.mapping} {choices} onchange={(changed) => (choices = changed)} />
      {/if}
      {#if result.design}<ImportedDesign design={result.design} />{/if}
      {@render naming(result)}
      {#if soleRun}
        <RunParts
          {...pair}
          airDensityKgM3={soleRun.airDensityKgM3}
          onchange={({ motorId, propellerId, ...air }) =>
            (bench = { ...bench, ...air, motor: motorId ?? bench.motor, propeller: propellerId ?? bench.propeller })}
        />
        <RunCharts run={soleRun} {...pair} wide />
      {/if}
      {#if result.runs.some(({ run }) => !run.motorId || !run.propellerId)}
        <Notice>
          A run calibrates its motor and propeller once it is tied to them. You can {soleRun ? 'also ' : ''}do that
          later, under Thrust-stand runs in the Catalogue.
        </Notice>
      {/if}
      <ImportPreview {result} />
    </div>
  {/if}
</Dialog>

{#snippet naming({ takesName, parts, runs }: ImportResult)}
  {@const takesMaker = choices.maker !== undefined || parts.some(({ entry }) => entry.maker === '')}
  {#if takesName || takesMaker}
    <div class="form naming">
      {#if takesMaker}{@render textChoice('Maker', 'maker', 'not in the file')}{/if}
      {#if takesName}{@render textChoice('Name', 'name', parts.at(0)?.entry.model ?? runs.at(0)?.run.name ?? '')}{/if}
    </div>
  {/if}
{/snippet}

<style>
  .naming {
    --field: 300px;
  }
</style>
