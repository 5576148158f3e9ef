<script lang="ts">
  import type { DesignProps } from '../../../shared/page-props.ts';
  import LayoutCard from './LayoutCard.svelte';
  import PropulsionCard from './PropulsionCard.svelte';

  const props: DesignProps = $props();
</script>

<LayoutCard {...props} />
<PropulsionCard {...props} />
