<!-- @component Loads a component on first use, and keeps a fault inside it from taking the rest of the window down. -->
<script lang="ts" generics="Props extends object">
  import type { Component } from 'svelte';
  import { messageOf } from './api.ts';
  import Notice from './Notice.svelte';

  const { load, props }: { load(): Promise<{ default: Component<Props> }>; props: Props } = $props();
  const loader = $derived(load);
  const loading = $derived(loader());
</script>

{#await loading}
  <span aria-busy="true"></span>
{:then { default: Loaded }}
  <svelte:boundary onerror={(error) => console.error(error)}>
    <Loaded {...props} />
    {#snippet failed(error, reset)}
      <Notice tone="bad" alert>
        This view could not be drawn ({messageOf(error)}). Your designs are not affected.
        <button type="button" class="link" onclick={reset}>Try again</button>
      </Notice>
    {/snippet}
  </svelte:boundary>
{:catch}
  <Notice tone="bad" alert>This view could not be loaded. Start Rotorsmith again.</Notice>
{/await}
