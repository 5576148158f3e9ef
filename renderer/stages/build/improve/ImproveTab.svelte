<script lang="ts">
  import type { TabProps } from '../../../shared/tab-props.ts';
  import LayoutCard from './LayoutCard.svelte';
  import PropulsionCard from './PropulsionCard.svelte';

  const props: TabProps = $props();
</script>

<LayoutCard {...props} />
<PropulsionCard {...props} />
