<script lang="ts">
  import type { TuningReport } from '../../../../src/core/control/tuning/report.ts';
  import { AXIS_NAMES, namedAxes } from '../../../../src/present/tuning/wording.ts';
  import Card from '../../../shared/Card.svelte';
  import { format, formatNumber, NO_VALUE } from '../../../shared/format.ts';
  import DataTable from './DataTable.svelte';

  const { report }: { report: TuningReport } = $props();

  const COLUMNS = [
    { title: 'Axis' },
    { title: 'Outer P', unit: '1/s', help: 'From the error in angle or position to the rate that is asked for.' },
    { title: 'P', unit: '1/s' },
    { title: 'I', unit: '1/s²' },
    { title: 'D' },
    { title: 'Bandwidth', unit: 'Hz', help: 'The frequency of command at which the response has fallen by 3 dB.' },
    {
      title: 'Gain margin',
      unit: 'dB',
      help: "How far the motors' strength may rise or fall before the axis is unstable. 6 dB is a factor of 2.",
    },
    {
      title: 'Phase margin',
      unit: '°',
      help: 'How much further lag the axis bears, with the rate and angle loops cut together at the motors.',
    },
    { title: 'Settling', unit: 's', help: 'Until a small step stays within 5 %.' },
  ];
  const rows = $derived(
    namedAxes(report).map((axis) => {
      const gains = Object.values(report.gains[axis] ?? {});
      const margins = report.margins[axis];
      return [
        AXIS_NAMES[axis],
        ...[0, 1, 2, 3].map((term) => (gains[term] ? formatNumber(gains[term]) : NO_VALUE)),
        formatNumber(margins?.bandwidthHz),
        margins?.stable ? margins.gainMarginDb.toFixed(1) : 'unstable',
        margins?.stable ? margins.phaseMarginDeg.toFixed(1) : NO_VALUE,
        formatNumber(report.steps[axis]?.settlingTimeS, 2),
      ];
    }),
  );
  const PLANT_COLUMNS = [
    { title: 'Axis' },
    { title: 'Lag', help: 'The time constant of the rotors at hover, or of the servos where those move the axis.' },
    { title: 'Lead', help: 'A motor turns the airframe at once, while its rotor is still gathering speed.' },
    { title: 'Damping', help: "From the rotors' drag." },
    { title: 'Authority', help: 'The acceleration that can be had both ways at hover.' },
  ];
  const plantRows = $derived(
    namedAxes(report).flatMap((axis) => {
      const plant = report.plant[axis];
      if (!plant) return [];
      const { lagS, leadS, dampingPerS, authority } = plant;
      return [
        [
          AXIS_NAMES[axis],
          format(lagS, 'time'),
          Math.abs(leadS) < 1e-4 ? NO_VALUE : format(leadS, 'time'),
          dampingPerS < 1e-3 ? NO_VALUE : `${formatNumber(dampingPerS, 2)} /s`,
          axis === 'vertical' ? format(authority, 'acceleration') : `${formatNumber(authority)} rad/s²`,
        ],
      ];
    }),
  );
</script>

<Card
  title="Gains and margins"
  help="The simulator's cascade: an outer P loop on angle or position round a PID loop on its rate. The gains ask for accelerations, so equal gains mean an equal response on any vehicle."
>
  <DataTable label="Gains and margins by axis" columns={COLUMNS} {rows} />
  <details>
    <summary>What they were tuned for</summary>
    <DataTable label="The model of each axis" columns={PLANT_COLUMNS} rows={plantRows} />
    <p class="small muted">
      These rest on the design's inertia and its rotors' inertia, which are estimates unless you have entered measured
      ones.
    </p>
  </details>
</Card>
