<script lang="ts">
  import type { ComparedDesign } from '../shared/comparison.ts';

  const { designs }: { designs: ComparedDesign[] } = $props();
</script>

<p class="muted">{designs.length}</p>
