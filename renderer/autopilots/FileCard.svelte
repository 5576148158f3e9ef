<!-- @component One exported file: its text, to copy or to save. -->
<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import Download from '@lucide/svelte/icons/download';
  import Card from '../shared/Card.svelte';
  import { copyText, download } from '../shared/files.ts';

  const { name, description, text }: { name: string; description: string; text: string } = $props();
</script>

<Card title={description}>
  <div class="row">
    <code class="truncate spacer" title={name}>{name}</code>
    <button type="button" aria-label="Copy {name}" onclick={() => copyText(text)}><Copy />Copy</button>
    <button type="button" aria-label="Save {name}" onclick={() => download(name, text)}><Download />Save</button>
  </div>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <pre role="region" tabindex="0" aria-label="Text of {name}">{text}</pre>
</Card>

<style>
  pre {
    max-height: 290px;
    tab-size: 4;
  }
</style>
