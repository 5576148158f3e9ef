<script lang="ts">
  import { call } from '../shared/api.ts';
  import Card from '../shared/Card.svelte';
  import type { Series } from '../shared/charts/line-chart.ts';
  import LineChart from '../shared/charts/LineChart.svelte';
  import { seriesColour } from '../shared/colours.ts';
  import type { ComparedDesign } from '../shared/comparison.ts';
  import Loaded from '../shared/Loaded.svelte';
  import { queryWith } from '../shared/query.svelte.ts';

  const { designs }: { designs: ComparedDesign[] } = $props();

  const curves = queryWith(
    () => designs.map(({ name, colour, design }) => ({ name, colour, design })),
    (compared, signal) =>
      Promise.all(
        compared.map(async ({ design, ...legend }) => ({
          ...legend,
          doc: await call('controllability.curve', { design }, { signal }),
          payload: await call('failures.payloadCurve', { design }, { signal }),
        })),
      ),
  );
  const styled = (
    { name, colour }: { name: string; colour: number },
    dash: number,
    points: Series['points'],
  ): Series => ({
    name,
    colour: seriesColour(colour),
    dash,
    points,
  });
</script>

<Card
  title="DOC against recovery time"
  help="Where the curves cross, the recovery time decides which design ranks first. Both axes are logarithmic."
>
  <Loaded query={curves} height={240}>
    {#snippet children(value)}
      <LineChart
        x={{ title: 'Recovery time', unit: 's', logarithmic: true }}
        y={{ title: 'DOC', logarithmic: true }}
        series={value.map((entry, index) =>
          styled(
            entry,
            index,
            entry.doc.map(({ recoveryTimeS, doc }) => ({ x: recoveryTimeS, y: doc || null })),
          ),
        )}
      />
    {/snippet}
  </Loaded>
</Card>
<Card
  title="Failures survived under load"
  help="The share of single rotor failures after which each design keeps full control, as payload is added."
>
  <Loaded query={curves} height={240}>
    {#snippet children(value)}
      <LineChart
        x={{ title: 'Extra payload', quantity: 'mass', min: 0 }}
        y={{ title: 'Single failures survived', quantity: 'percent', min: -0.04, max: 1.04 }}
        series={value.map((entry, index) =>
          styled(
            entry,
            index,
            entry.payload.map(({ extraPayloadKg, share }) => ({ x: extraPayloadKg, y: share })),
          ),
        )}
      />
    {/snippet}
  </Loaded>
</Card>
