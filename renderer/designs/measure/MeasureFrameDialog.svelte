<!-- @component Takes a frame as it is measured on the bench, and moves the design's rotors onto it. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { clockwiseTurns, placesOf } from '../../../src/core/firmware/index.ts';
  import { withMeasuredFrame } from '../../../src/core/design/index.ts';
  import { agreementOf } from '../../../src/present/firmware/measuring.ts';
  import { replaceDesign, withCoordinate } from '../../editor/edits.ts';
  import Dialog from '../../shared/Dialog.svelte';
  import { format } from '../../shared/format.ts';
  import { navigate } from '../../shared/navigation.svelte.ts';
  import Notice from '../../shared/Notice.svelte';
  import { preferences } from '../../shared/preferences.svelte.ts';
  import type { PageProps } from '../../shared/page-props.ts';
  import Warnings from '../../shared/Warnings.svelte';
  import FrameDiagram, { type DiagramLine, type DiagramMotor } from '../../stages/autopilot/export/FrameDiagram.svelte';
  import MeasureInputs from './MeasureInputs.svelte';
  import { Measuring } from './measuring.svelte.ts';

  const { id, design, vehicle, edit, onclose }: PageProps & { onclose(): void } = $props();
  const measuring = new Measuring(untrack(() => vehicle));
  const QUAD_LABELS = { between: ['FR', 'RR', 'RL', 'FL'], motor: ['F', 'R', 'B', 'L'] };

  const { progress } = $derived(measuring);
  const solved = $derived('frame' in progress ? progress : null);
  const fit = $derived(solved?.frame.fit);
  const agreement = $derived(solved && agreementOf(solved.frame, preferences.units));
  const isUsable = $derived(solved?.frame.warnings.every(({ severity }) => severity !== 'danger') ?? false);

  /** Of the design's upper rotors, clockwise from the nose; none where it has other arms than are being measured. */
  const keptSpins = $derived.by(() => {
    const places = placesOf(vehicle.rotors);
    const turns = clockwiseTurns(places);
    const upper = vehicle.rotors
      .map(({ spin }, index) => ({ spin, turn: turns[index], layer: places[index].layer }))
      .filter(({ layer }) => layer === (measuring.coaxial ? 'top' : null));
    const alike = upper.length === measuring.motors && places.length === upper.length * (measuring.coaxial ? 2 : 1);
    return alike && measuring.firstSpin === 'kept' ? upper.sort((a, b) => a.turn - b.turn).map(({ spin }) => spin) : [];
  });
  const motors = $derived(
    (solved?.frame.motors ?? measuring.sketch()).map((at, index): DiagramMotor => {
      const spin = keptSpins[index] ?? ((index % 2 === 0) === (measuring.firstSpin !== 'cw') ? 'ccw' : 'cw');
      const label = measuring.motors === 4 ? QUAD_LABELS[measuring.nose][index] : String(index + 1);
      return { at, label, caption: spin.toUpperCase(), spin };
    }),
  );
  const lines = $derived(
    (measuring.method === 'arms' ? [] : measuring.pairs).flatMap(({ between: [from, to], needed }): DiagramLine[] => {
      const length = measuring.distance([from, to]);
      const suspect = fit?.readings.some(({ between, suspect }) => suspect && between.join() === `${from},${to}`);
      const text = length ? `${format(length, 'offset')}${suspect ? '?' : ''}` : '?';
      const colour = suspect ? 'var(--bad)' : length ? 'var(--text)' : 'var(--muted)';
      return length || needed ? [{ between: [from - 1, to - 1], text, colour }] : [];
    }),
  );

  function use(page: string): void {
    if (!solved) return;
    const measured = withMeasuredFrame(design, solved.measurement, solved.frame);
    // A balance point says nothing of the height, which stays typed or worked out.
    const centreOfMassM = withCoordinate(measured.centreOfMassM, 2, design.centreOfMassM?.[2] ?? undefined, null);
    edit((draft) => replaceDesign(draft, { ...measured, centreOfMassM }));
    navigate(`editor/${id}/${page}`);
    onclose();
  }
</script>

<Dialog title="Measure my frame" width={920} {onclose}>
  <div class="sides">
    <MeasureInputs {measuring} />
    <div class="stack result">
      <FrameDiagram description="The frame seen from above" {motors} {lines} balance={solved?.frame.balance} />
      <div class="stack" role="status">
        {#if 'waiting' in progress}
          <Notice tone="neutral">{progress.waiting}</Notice>
        {:else if 'problem' in progress}
          <Notice tone="bad">{progress.problem}</Notice>
        {:else}
          {#if agreement}<Notice tone="good">{agreement}</Notice>{/if}
          <Warnings warnings={progress.frame.warnings} />
          {#if !progress.frame.balance}
            <Notice tone="neutral">Add the balance point, and the mixer will allow for it.</Notice>
          {/if}
        {/if}
      </div>
    </div>
  </div>
  {#snippet actions()}
    <span class="muted spacer">Parts and masses stay as they are. The change can be undone.</span>
    <button type="button" onclick={onclose}>Cancel</button>
    <button type="button" data-reads-fields disabled={!isUsable} onclick={() => use('export')}>
      Use it and export
    </button>
    <button type="button" class="primary" disabled={!isUsable} onclick={() => use('layout')}>Use this frame</button>
  {/snippet}
</Dialog>

<style>
  .sides {
    display: grid;
    grid-template-columns: minmax(0, 1.15fr) minmax(0, 1fr);
    align-items: start;
    gap: 24px;
    /* So that the buttons stay put while messages come and go. */
    min-height: 480px;
  }
  .result {
    position: sticky;
    top: 0;
  }
</style>
