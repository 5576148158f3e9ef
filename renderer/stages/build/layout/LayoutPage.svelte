<script lang="ts">
  import { innerHeight } from 'svelte/reactivity/window';
  import Card from '../../../shared/Card.svelte';
  import type { PageProps } from '../../../shared/page-props.ts';
  import TopView from '../../../shared/TopView.svelte';
  import { moveRotor } from './rotor-edits.ts';
  import RotorTable from './RotorTable.svelte';

  const props: PageProps = $props();
  const { vehicle, colour, edit } = $derived(props);
  let selected = $state<number | null>(null);
  let width = $state(0);
</script>

<div class="columns" style:--column="700px">
  <Card
    title="Top view"
    help="To scale, nose up. The chequered dot is the centre of mass. A coaxial pair is drawn as two halves: solid above, dashed below."
  >
    {#snippet actions()}<span class="small muted">Drag a rotor, or focus it and use the arrow keys</span>{/snippet}
    <div bind:clientWidth={width}>
      <TopView
        {vehicle}
        {colour}
        {selected}
        height={Math.min(0.8 * width, Math.max(300, (innerHeight.current ?? 0) - 520))}
        onrotorclick={(index) => (selected = index)}
        onrotormove={(index, x, y) => edit((draft) => moveRotor(draft, index, x, y), `move ${index}`)}
      />
    </div>
  </Card>
  <RotorTable {...props} bind:selected />
</div>
