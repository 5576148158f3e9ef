<script lang="ts">
  import type { TabProps } from '../shared/tab-props.ts';
  import LayoutCard from './improve/LayoutCard.svelte';
  import PropulsionCard from './improve/PropulsionCard.svelte';

  const props: TabProps = $props();
</script>

<LayoutCard {...props} />
<PropulsionCard {...props} />
