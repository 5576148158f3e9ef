<!-- @component A motor and propeller of continuous figures, and the real parts most like them. -->
<script lang="ts">
  import type { Sizing } from '../../src/core/studies/improve/sizing.ts';
  import { sizingInWords } from '../../src/present/search/wording.ts';
  import { format } from '../shared/format.ts';
  import { preferences } from '../shared/preferences.svelte.ts';
  import Stat from '../shared/Stat.svelte';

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
<table class="data">
  <thead><tr><th>Nearest real motors</th><th class="number">Mass</th><th>Nearest real propellers</th></tr></thead>
  <tbody>
    {#each { length: Math.max(nearest.motors.length, nearest.propellers.length) }, index}
      <tr>
        <td>{nearest.motors[index]?.name}</td>
        <td class="number">{format(nearest.motors[index]?.figures.motorMassKg, 'mass')}</td>
        <td>{nearest.propellers[index]?.name}</td>
      </tr>
    {/each}
  </tbody>
</table>
