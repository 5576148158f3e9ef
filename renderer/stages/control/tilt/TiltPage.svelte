<script lang="ts">
  import { hasGimbals } from '../../../../src/core/authority/index.ts';
  import { sharedCantOf, type CantPattern } from '../../../../src/core/structure/index.ts';
  import Card from '../../../shared/Card.svelte';
  import { seriesColour } from '../../../shared/colours.ts';
  import Loaded from '../../../shared/Loaded.svelte';
  import { query } from '../../../shared/query.svelte.ts';
  import Scene3D from '../../../shared/scene/Scene3D.svelte';
  import type { Stage } from '../../../shared/scene/stage.ts';
  import { vehicleMesh } from '../../../shared/scene/vehicle-mesh.ts';
  import Segmented from '../../../shared/Segmented.svelte';
  import type { DesignProps } from '../../../shared/page-props.ts';
  import Warnings from '../../../shared/Warnings.svelte';
  import TiltFlightCard from '../../fly/mission/TiltFlightCard.svelte';
  import AllRotorsForm from './AllRotorsForm.svelte';
  import GimbalSection from './GimbalSection.svelte';
  import RotorsSection from './RotorsSection.svelte';
  import { servoSweeps } from './servo-sweeps.ts';
  import SixAxisSection from './SixAxisSection.svelte';
  import SweepSection from './SweepSection.svelte';
  import TiltScores from './TiltScores.svelte';

  const { design, vehicle, colour, edit }: DesignProps = $props();

  const SECTIONS = [
    { id: 'sweep', name: 'Tilt sweep' },
    { id: 'rotors', name: 'Each rotor' },
    { id: 'six', name: 'Six axes' },
    { id: 'gimbals', name: 'Gimbals' },
    { id: 'flight', name: 'Least-energy flight' },
  ];
  let section = $state('sweep');
  /** Several patterns fit a flat frame, so the choice is kept here until a cant shows it. */
  let preferred = $state<CantPattern>('with-spin');
  const pattern = $derived(sharedCantOf(design.rotors, preferred)?.pattern ?? preferred);
  const report = query('tilt.report', () => ({ design }));

  function build(stage: Stage): void {
    const { group, radius } = vehicleMesh(vehicle, seriesColour(colour), { annotated: true });
    stage.content.add(group, servoSweeps(vehicle, 0.3 * radius));
    stage.frame(radius);
  }
</script>

<div class="stack">
  <Card
    title="Tilted rotors"
    help="Drag to turn the view. Arrows show each rotor's thrust, and fans or cones where its servo can point it."
  >
    <div class="top">
      <Scene3D {build} label="The vehicle, with each rotor's direction of thrust" height={270} />
      <div class="stack">
        <AllRotorsForm {design} {edit} {pattern} onpattern={(chosen) => (preferred = chosen)} />
        <Loaded query={report}>
          {#snippet children(value)}<TiltScores report={value} />{/snippet}
        </Loaded>
      </div>
    </div>
    <Warnings warnings={report.value?.warnings ?? []} />
  </Card>
  <div class="row">
    <Segmented label="Section" value={section} choices={SECTIONS} onchange={(id) => (section = id)} />
    <span class="spacer"></span>
    <a class="small" href="#/help/tilt">About tilted rotors</a>
  </div>
  {#if section === 'sweep'}
    <SweepSection {design} {colour} {pattern} />
  {:else if section === 'rotors'}
    <RotorsSection {design} {edit} />
  {:else if section === 'six'}
    <SixAxisSection {report} />
  {:else if section === 'flight'}
    <TiltFlightCard {design} {vehicle} {colour} {edit} />
  {:else if hasGimbals(vehicle)}
    <GimbalSection {design} />
  {:else}
    <Card title="Gimbals">
      <p class="empty">No rotor is on a gimbal. Set “Servos” to “Gimbal” above, or choose it under “Each rotor”.</p>
    </Card>
  {/if}
</div>

<style>
  .top {
    display: grid;
    grid-template-columns: minmax(0, 2fr) minmax(0, 3fr);
    gap: 16px;
  }
</style>
