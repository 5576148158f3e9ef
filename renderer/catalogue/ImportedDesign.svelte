<!-- @component A design that is about to be imported: its layout, and whether it survives a failure. -->
<script lang="ts">
  import { failureCases, verdictOf } from '../../src/core/authority/index.ts';
  import { summariseFailures } from '../../src/present/design/summary.ts';
  import type { Design } from '../../src/core/design/index.ts';
  import { resolveVehicle } from '../../src/core/vehicle/index.ts';
  import { countOf } from '../../src/core/common/index.ts';
  import { format } from '../shared/format.ts';
  import TopView from '../shared/TopView.svelte';

  const { design }: { design: Design } = $props();
  const vehicle = $derived(resolveVehicle(design));
</script>

<div class="design">
  <TopView {vehicle} height={220} />
  <div class="stack">
    <p class="lead">{summariseFailures(verdictOf(vehicle), failureCases(vehicle))}</p>
    <p class="muted">{design.name} · {countOf(design.rotors.length, 'rotor')} · {format(vehicle.mass, 'mass')}</p>
  </div>
</div>

<style>
  .design {
    display: grid;
    grid-template-columns: 300px minmax(0, 1fr);
    align-items: center;
    gap: 20px;
    overflow-wrap: anywhere;
  }
</style>
