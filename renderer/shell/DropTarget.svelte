<!-- @component Sends a file that is dropped anywhere on the window to the log or import dialog, unless something took it. -->
<script lang="ts">
  import { openImport } from '../shared/importing.svelte.ts';

  let hovering = $state(false);
  const carriesFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') ?? false;

  function ondragover(event: DragEvent): void {
    hovering = carriesFiles(event) && !event.defaultPrevented;
    if (hovering) event.preventDefault();
  }

  function ondrop(event: DragEvent): void {
    hovering = false;
    if (!carriesFiles(event) || event.defaultPrevented) return;
    event.preventDefault();
    openImport([...(event.dataTransfer?.files ?? [])]);
  }
</script>

<svelte:window {ondragover} {ondrop} ondragleave={(event) => event.relatedTarget === null && (hovering = false)} />

{#if hovering}<div class="lead">
    Drop a flight log, a design, a parts list, a thrust log or an autopilot's parameters
  </div>{/if}

<style>
  div {
    position: fixed;
    inset: 52px 8px 8px;
    display: grid;
    place-items: center;
    border: 2px dashed var(--accent);
    border-radius: 12px;
    background: color-mix(in srgb, var(--accent-tint) 92%, transparent);
    color: var(--accent);
    pointer-events: none;
  }
</style>
