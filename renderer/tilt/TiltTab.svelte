<script lang="ts">
  import type { TabProps } from '../shared/tab-props.ts';

  const { design }: TabProps = $props();
</script>

<p class="muted">{design.name}</p>
