<script lang="ts">
  import type { TunedAxis, TuningReport } from '../../../../src/core/control/index.ts';
  import { AXIS_NAMES, namedAxes } from '../../../../src/present/tuning/wording.ts';
  import { format, formatNumber } from '../../../shared/format.ts';
  import { AXIS_COLUMN, gainColumns, responseColumns } from '../../../../src/present/tuning/columns.ts';
  import Card from '../../../shared/Card.svelte';
  import Table from '../../../shared/Table.svelte';

  const { report }: { report: TuningReport } = $props();

  const axes = $derived(namedAxes(report));
  const plants = $derived(axes.flatMap((axis) => (report.plant[axis] ? { axis, ...report.plant[axis] } : [])));
</script>

<Card
  title="Gains and margins"
  help="The simulator's cascade: an outer P loop on angle or position round a PID loop on its rate. The gains ask for accelerations, so equal gains mean an equal response on any vehicle."
>
  <Table
    label="Gains and margins by axis"
    rows={axes}
    columns={[AXIS_COLUMN, ...gainColumns((axis: TunedAxis) => report.gains[axis]), ...responseColumns(report)]}
  />
  <details>
    <summary>What they were tuned for</summary>
    <Table
      label="The model of each axis"
      rows={plants}
      columns={[
        { header: 'Axis', text: ({ axis }) => AXIS_NAMES[axis] },
        {
          header: 'Lag',
          help: 'The time constant of the rotors at hover, or of the servos where those move the axis.',
          value: ({ lagS }) => format(lagS, 'time'),
        },
        {
          header: 'Lead',
          help: 'A motor turns the airframe at once, while its rotor is still gathering speed.',
          value: ({ leadS }) => (Math.abs(leadS) < 1e-4 ? null : format(leadS, 'time')),
        },
        {
          header: 'Damping',
          help: "From the rotors' drag.",
          value: ({ dampingPerS }) => (dampingPerS < 1e-3 ? null : `${formatNumber(dampingPerS, 2)} /s`),
        },
        {
          header: 'Authority',
          help: 'The acceleration that can be had both ways at hover.',
          value: ({ axis, authority }) =>
            format(authority, axis === 'vertical' ? 'acceleration' : 'angularAcceleration'),
        },
      ]}
    />
    <p class="small muted">
      These rest on the design's inertia and its rotors' inertia, which are estimates unless you have entered measured
      ones.
    </p>
  </details>
</Card>
