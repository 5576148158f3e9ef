<script lang="ts">
  import type { PageProps } from '../../../shared/page-props.ts';
  import SimulationSection from '../../../simulation/SimulationSection.svelte';
  import FirmwareCard from './FirmwareCard.svelte';

  const { id, design, vehicle, colour }: PageProps = $props();
</script>

<div class="stack">
  <SimulationSection designs={[{ id, name: design.name, design, vehicle, colour }]} place="editor {id}" />
  {#key id}<FirmwareCard {id} {design} {vehicle} {colour} />{/key}
</div>
