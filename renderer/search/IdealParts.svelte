<!-- @component A motor and propeller of continuous figures, and the real parts most like them. -->
<script lang="ts">
  import { range } from '../../src/core/math/index.ts';
  import type { Sizing } from '../../src/core/studies/index.ts';
  import { sizingInWords } from '../../src/present/search/wording.ts';
  import { format } from '../shared/format.ts';
  import { preferences } from '../shared/preferences.svelte.ts';
  import Stat from '../shared/Stat.svelte';
  import Table from '../shared/Table.svelte';

  const { sizing }: { sizing: Sizing } = $props();
  const { ideal, nearest } = $derived(sizing);
</script>

<p>{sizingInWords(sizing, preferences.units)}</p>
<div class="stats">
  <Stat
    label="Kv"
    value={format(ideal.kvRpmPerV, 'kv')}
    help="These parts need not exist. Their resistance, current limit and coefficients follow the catalogue's trends."
    estimate
  />
  <Stat label="Motor mass" value={format(ideal.motorMassKg, 'mass')} estimate />
  <Stat label="Diameter" value={format(ideal.diameterM, 'propellerSize')} estimate />
  <Stat label="Pitch" value={format(ideal.pitchM, 'propellerSize')} estimate />
</div>
<Table
  label="Nearest real parts"
  rowHeader={null}
  rows={range(Math.max(nearest.motors.length, nearest.propellers.length))}
  columns={[
    { header: 'Nearest real motors', text: (index) => nearest.motors[index]?.name },
    { header: 'Mass', value: (index) => nearest.motors[index]?.figures.motorMassKg, quantity: 'mass' },
    { header: 'Nearest real propellers', text: (index) => nearest.propellers[index]?.name },
  ]}
/>
