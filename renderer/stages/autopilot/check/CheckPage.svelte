<!-- @component Holds a dump read back from the board against the design. -->
<script lang="ts">
  import FileUp from '@lucide/svelte/icons/file-up';
  import type { Input } from '../../../shared/api.ts';
  import Card from '../../../shared/Card.svelte';
  import { base64Of, pickFiles } from '../../../shared/files.ts';
  import { withoutLogs } from '../../../shared/importing.svelte.ts';
  import Labelled from '../../../shared/Labelled.svelte';
  import Loaded from '../../../shared/Loaded.svelte';
  import { query } from '../../../shared/query.svelte.ts';
  import type { PageProps } from '../../../shared/page-props.ts';
  import { toastError } from '../../../shared/toasts.svelte.ts';
  import CheckResult from './CheckResult.svelte';

  const { design }: PageProps = $props();
  const [MOST_FILES, MOST_MB] = [8, 4];

  let text = $state('');
  let chosen = $state.raw<Input<'autopilot.check'>['files']>([]);
  const files = $derived(text.trim() === '' ? chosen : [{ name: 'Pasted text', text }]);
  const check = query('autopilot.check', () => (files.length > 0 ? { design, files } : null));

  async function take(given: File[]): Promise<void> {
    // A log goes to the Flights page, which checks its parameters.
    const picked = await withoutLogs(given);
    if (picked.length === 0) return;
    const read = async (file: File) => ({ name: file.name.slice(-200), base64: await base64Of(file, MOST_MB) });
    Promise.all(picked.slice(0, MOST_FILES).map(read)).then((encoded) => ([chosen, text] = [encoded, '']), toastError);
  }

  function ondrop(event: DragEvent): void {
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    void take([...event.dataTransfer.files]);
  }
</script>

<svelte:document {ondrop} />

<Card title="Check my vehicle">
  <p>
    Read the settings back from the flight controller: all the parameters of PX4 or ArduPilot, with any Lua motor
    matrix, or the output of <code>diff all</code> in Betaflight or INAV. Every difference from this design is then listed.
  </p>
  <div class="row">
    <button type="button" onclick={() => pickFiles({ multiple: true }).then(take)}><FileUp />Choose files…</button>
    <span class="muted truncate spacer">
      {files === chosen && files.length > 0 ? files.map(({ name }) => name).join(', ') : 'or drop them here'}
    </span>
  </div>
  <Labelled label="Or paste the text">
    {#snippet children(id)}<textarea {id} rows="8" spellcheck="false" wrap="off" bind:value={text}></textarea>{/snippet}
  </Labelled>
  <Loaded query={check} height={60}>
    {#snippet children(result)}<CheckResult {result} />{/snippet}
  </Loaded>
</Card>

<style>
  textarea {
    font: 12px var(--mono);
  }
</style>
