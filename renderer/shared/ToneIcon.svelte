<!-- @component The shape that goes with a tone, so that colour never carries a meaning alone. -->
<script lang="ts">
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import Info from '@lucide/svelte/icons/info';
  import OctagonX from '@lucide/svelte/icons/octagon-x';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Tone } from './colours.ts';

  const { tone }: { tone: Tone } = $props();
  const ICONS = { neutral: Info, info: Info, good: CircleCheck, warn: TriangleAlert, bad: OctagonX };
  const Icon = $derived(ICONS[tone]);
</script>

<Icon />
