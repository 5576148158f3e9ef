<script lang="ts">
  import type { TuningReport } from '../../src/core/simulation/tuning/report.ts';
  import { AXIS_NAMES, namedAxes } from '../../src/core/simulation/tuning/words.ts';
  import Card from '../shared/Card.svelte';
  import { formatNumber, NO_VALUE } from '../shared/format.ts';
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
</script>

<Card
  title="Gains and margins"
  help="The simulator's cascade: an outer P loop on angle or position round a PID loop on its rate. The gains ask for accelerations, so equal gains mean an equal response on any vehicle."
>
  <DataTable label="Gains and margins by axis" columns={COLUMNS} {rows} />
</Card>
