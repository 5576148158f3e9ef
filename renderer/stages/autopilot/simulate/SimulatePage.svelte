<script lang="ts">
  import type { PageProps } from '../../../shared/page-props.ts';
  import SimulationSection from '../../../simulation/SimulationSection.svelte';

  const { id, design, vehicle, colour }: PageProps = $props();
</script>

<SimulationSection designs={[{ id, name: design.name, design, vehicle, colour }]} place="editor {id}" />
