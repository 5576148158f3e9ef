<!-- @component The propellers-off check: each motor as the exported text has it, in the order of the motor test. -->
<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { testLabel } from '../../../../src/present/firmware/motors.ts';
  import { isFirmware, TARGET_NAMES, type ExportTarget } from '../../../../src/core/firmware/index.ts';
  import { fileStem } from '../../../../src/core/common/index.ts';
  import { inTestOrder, spinText, type WordedSheet } from '../../../../src/present/firmware/check-sheet.ts';
  import Card from '../../../shared/Card.svelte';
  import Table from '../../../shared/Table.svelte';
  import { download } from '../../../shared/files.ts';
  import FrameDiagram from './FrameDiagram.svelte';
  import { printablePage } from './printable-page.ts';

  const { sheet, target, name }: { sheet: WordedSheet; target: ExportTarget; name: string } = $props();

  let content: HTMLElement;
  const onBench = $derived(isFirmware(target));
  const title = $derived(onBench ? 'Propellers-off check' : 'Motors in the model');
  const drawn = $derived(
    sheet.motors.map(({ positionM, motor, testOrder, spin, layer }) => ({
      at: positionM,
      label: target === 'ardupilot' ? `${motor}·${testLabel(testOrder, target)}` : String(motor),
      caption: spin.toUpperCase(),
      spin,
      layer,
    })),
  );

  function save(): void {
    const html = printablePage(`${title}: ${name}, ${TARGET_NAMES[target]}`, content);
    download(`${fileStem(name)}-${target}-check.html`, html, 'text/html');
  }
</script>

{#snippet seen({ motor }: { motor: number })}<input type="checkbox" aria-label="Motor {motor} is right" />{/snippet}

<Card
  {title}
  help="Drawn by reading the exported text back. A mixer holds neither size nor heights, so those are the design's. No setting reverses a real motor: do that in its ESC, or swap two of its wires."
>
  {#snippet actions()}
    <button type="button" onclick={save}><Download />Save to print</button>
  {/snippet}
  <div class="stack" bind:this={content}>
    <FrameDiagram description="The motors seen from above, as listed below" motors={drawn} balance={[0, 0]} />
    <Table
      label={title}
      rows={inTestOrder(sheet)}
      key={(line) => `${target} ${JSON.stringify(line)}`}
      rowHeader={onBench ? 1 : 0}
      columns={[
        onBench && { header: 'Test', text: ({ testOrder }) => testLabel(testOrder, target) },
        { header: 'Motor', text: ({ motor }) => String(motor) },
        {
          header: 'Place',
          text: ({ place, bearingDeg }) =>
            sheet.motors.length > 4 && !place.startsWith('centre') ? `${place}, ${bearingDeg}°` : place,
        },
        { header: 'Spin, from above', text: spinText },
        { header: "Design's rotor", value: ({ rotor }) => String(rotor) },
        onBench && { header: 'Seen', cell: seen },
      ]}
    />
    {#if sheet.motors.some(({ layer }) => layer)}
      <p class="small muted">Of a coaxial pair, the dashed motor is the bottom one.</p>
    {/if}
    {#each sheet.notes as note (note)}<p class="small">{note}</p>{/each}
  </div>
</Card>
