<!-- @component The first step of an import: choose files, or paste text. -->
<script lang="ts">
  import FileUp from '@lucide/svelte/icons/file-up';
  import { pickFiles } from '../shared/files.ts';
  import Labelled from '../shared/Labelled.svelte';

  const { onfiles }: { onfiles(files: File[]): void } = $props();
  let text = $state('');
  const read = (content: string): void => onfiles([new File([content], 'Pasted text')]);

  /** A browser's HTML keeps a table's merged cells, which its plain text loses. */
  function onpaste(event: ClipboardEvent): void {
    const html = event.clipboardData?.getData('text/html') ?? '';
    const plain = event.clipboardData?.getData('text/plain') ?? '';
    if (text !== '' || !/<t[dh][^>]*span=/i.test(html) || !plain.includes('\t')) return;
    event.preventDefault();
    read(html);
  }
</script>

<div class="choose">
  <button
    type="button"
    class="primary"
    onclick={() => pickFiles({ multiple: true }).then((files) => files.length > 0 && onfiles(files))}
  >
    <FileUp />Choose files…
  </button>
  <p class="muted">or drop them on this window. The format is detected, and you see a preview first.</p>
</div>
<dl class="small">
  <dt>Parts</dt>
  <dd>Lists in CSV, TSV or xlsx; makers' data sheets; QPROP motors; UIUC and APC propeller files</dd>
  <dt>Tests</dt>
  <dd>RCbenchmark and Tyto logs; any table of thrust with speed, current or power</dd>
  <dt>Flights</dt>
  <dd>PX4 and ArduPilot logs; Betaflight and INAV blackbox files; CSV telemetry</dd>
  <dt>Vehicles</dt>
  <dd>
    Rotorsmith designs; PX4 and ArduPilot parameters; Betaflight and INAV diffs; mmix lines; Lua motor matrices; Gazebo
    models
  </dd>
</dl>
<Labelled label="Or paste a table from a web page, a specification, or a Betaflight diff">
  {#snippet children(id)}<textarea {id} rows="7" spellcheck="false" wrap="off" bind:value={text} {onpaste}
    ></textarea>{/snippet}
</Labelled>
<div class="row">
  <span class="spacer"></span>
  <button type="button" disabled={text.trim() === ''} onclick={() => read(text)}>Preview the text</button>
</div>

<style>
  .choose {
    display: grid;
    justify-items: center;
    gap: 8px;
    padding: 22px;
    border: 1px dashed var(--line-strong);
    border-radius: 8px;
    background: var(--sunken);
  }
  dl {
    display: grid;
    grid-template-columns: auto 1fr;
    gap: 2px 14px;
  }
  dd {
    color: var(--muted);
  }
  textarea {
    font: 12px var(--mono);
  }
</style>
