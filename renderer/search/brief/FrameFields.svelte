<script lang="ts">
  import { SEARCHABLE_FRAMES } from '../../../src/core/studies/index.ts';
  import { countOf } from '../../../src/core/common/index.ts';
  import Section from '../../editor/inputs/Section.svelte';
  import Checkbox from '../../shared/Checkbox.svelte';
  import { session } from '../session.svelte.ts';
  import { toggled } from './fields.ts';

  const { frames } = $derived(session.draft);
</script>

<Section title="Frames" summary={countOf(frames.length, 'frame')} folded>
  {#each SEARCHABLE_FRAMES as { id, name } (id)}
    <Checkbox
      label={name}
      wide={name.length > 18}
      checked={frames.includes(id)}
      disabled={frames.length === 1 && frames[0] === id}
      onchange={(isIn) => session.change({ frames: toggled(frames, id, isIn) })}
    />
  {/each}
</Section>
