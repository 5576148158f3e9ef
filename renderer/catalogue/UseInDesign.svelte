<!-- @component Puts a part into one of the saved designs, as an edit that can be undone, and opens that design. -->
<script lang="ts">
  import { nameOf, type Entry, type PartKind } from '../../src/core/parts/index.ts';
  import { openSession } from '../editor/sessions.ts';
  import { call } from '../shared/api.ts';
  import Dialog from '../shared/Dialog.svelte';
  import Loaded from '../shared/Loaded.svelte';
  import { navigate } from '../shared/navigation.svelte.ts';
  import { query } from '../shared/query.svelte.ts';
  import { toast, toastError } from '../shared/toasts.svelte.ts';

  const { entry, onclose }: { entry: Entry; onclose(): void } = $props();
  const designs = query('designs.list', () => ({}));
  const EFFECTS: Partial<Record<PartKind, string>> = {
    battery: 'It takes the place of the battery.',
    cell: 'A pack of these cells, of like voltage and capacity, takes the place of the battery.',
    frame: "It sets the layout, the wheelbase and the frame's mass.",
    equipment: 'It is added to the equipment.',
  };

  async function use(id: number): Promise<void> {
    const session = await openSession(id);
    const changed = await call('designs.withPart', { design: session.design, partId: entry.id });
    session.edit((draft) => Object.assign(draft, changed));
    toast(`“${changed.name}” has ${nameOf(entry)}.`);
    onclose();
    navigate(`editor/${id}`);
  }
</script>

<Dialog title="Use {nameOf(entry)} in a design" width={460} {onclose}>
  <p class="small muted">{EFFECTS[entry.kind] ?? 'It goes on every rotor.'}</p>
  <Loaded query={designs} height={120}>
    {#snippet children(list)}
      <div class="designs">
        {#each list as { id, name } (id)}
          <button type="button" onclick={() => use(id).catch(toastError)}><span class="truncate">{name}</span></button>
        {:else}
          <p class="empty">There is no design yet. Make one under Designs.</p>
        {/each}
      </div>
    {/snippet}
  </Loaded>
</Dialog>

<style>
  .designs {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 6px;
  }
  button {
    justify-content: flex-start;
  }
</style>
