<!-- @component The propellers-off check: each motor as the exported text has it, in the order of the motor test. -->
<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { SPIN_NAMES } from '../../../../src/core/firmware/board/board.ts';
  import { testLabel, type CheckSheet } from '../../../../src/core/firmware/board/check-sheet.ts';
  import { isFirmware, TARGET_NAMES, type ExportTarget } from '../../../../src/core/firmware/export-targets.ts';
  import { fileStem } from '../../../../src/core/common/words.ts';
  import Card from '../../../shared/Card.svelte';
  import { download } from '../../../shared/files.ts';
  import FrameDiagram from './FrameDiagram.svelte';
  import { printablePage } from './printable-page.ts';

  const { sheet, target, name }: { sheet: CheckSheet; target: ExportTarget; name: string } = $props();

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

<Card
  {title}
  help="Drawn by reading the exported text back. A mixer holds neither size nor heights, so those are the design's. No setting reverses a real motor: do that in its ESC, or swap two of its wires."
>
  {#snippet actions()}
    <button type="button" onclick={save}><Download />Save to print</button>
  {/snippet}
  <div class="stack" bind:this={content}>
    <FrameDiagram description="The motors seen from above, as listed below" motors={drawn} balance={[0, 0]} />
    <table class="data">
      <thead>
        <tr>
          {#if onBench}<th>Test</th>{/if}
          <th>Motor</th>
          <th>Place</th>
          <th>Spin, from above</th>
          <th class="number">Design's rotor</th>
          {#if onBench}<th>Seen</th>{/if}
        </tr>
      </thead>
      <tbody>
        {#each sheet.motors.toSorted((a, b) => a.testOrder - b.testOrder) as line (`${target} ${JSON.stringify(line)}`)}
          <tr>
            {#if onBench}<td>{testLabel(line.testOrder, target)}</td>{/if}
            <td><strong>{line.motor}</strong></td>
            <td>
              {line.place}{sheet.motors.length > 4 && line.place.split(',')[0] !== 'centre'
                ? `, ${line.bearingDeg}°`
                : ''}
            </td>
            <td>{SPIN_NAMES[line.spin]}{line.reversible ? ', reversible' : ''}{line.onServo ? ', on a servo' : ''}</td>
            <td class="number">{line.rotor}</td>
            {#if onBench}<td><input type="checkbox" aria-label="Motor {line.motor} is right" /></td>{/if}
          </tr>
        {/each}
      </tbody>
    </table>
    {#if sheet.motors.some(({ layer }) => layer)}
      <p class="small muted">Of a coaxial pair, the dashed motor is the bottom one.</p>
    {/if}
    {#each sheet.notes as note (note)}<p class="small">{note}</p>{/each}
  </div>
</Card>
