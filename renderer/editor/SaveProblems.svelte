<!-- @component What to do when an edit could not be stored. The edit itself stays on the screen. -->
<script lang="ts">
  import { saveDesignFile } from '../designs/actions.ts';
  import { call } from '../shared/api.ts';
  import { navigate } from '../shared/navigation.svelte.ts';
  import Notice from '../shared/Notice.svelte';
  import { toastError } from '../shared/toasts.svelte.ts';
  import type { DesignSession } from './session.svelte.ts';
  import { repeatsDoubleClick } from '../shared/double-click.ts';

  const { session }: { session: DesignSession } = $props();

  async function keepBoth(): Promise<void> {
    const design = { ...session.design, name: `${session.design.name.slice(0, 180)} (my version)` };
    if (repeatsDoubleClick()) return;
    const { id } = await call('designs.create', { design });
    session.takeTheirs();
    navigate(`editor/${id}`);
  }
</script>

{#if session.conflict}
  <Notice tone="warn" alert>
    <div class="row">
      <span class="spacer">Another window has changed this design, so your last edit is not saved.</span>
      <button type="button" onclick={() => session.takeTheirs()}>Show theirs</button>
      <button type="button" class="primary" onclick={() => keepBoth().catch(toastError)}>Keep both</button>
    </div>
  </Notice>
{:else if session.saveError}
  <Notice tone="bad" alert>
    <div class="row">
      <span class="spacer">Your last edit is not saved. {session.saveError}</span>
      <button type="button" onclick={() => saveDesignFile(session.design)}>Save as a file</button>
      <button type="button" class="primary" onclick={() => session.save()}>Try again</button>
    </div>
  </Notice>
{/if}
