<script lang="ts" module>
  import {
    EXPORT_TARGETS,
    exportOptions,
    exportOptionValues,
    isCanted,
    isFirmware,
    namedFirmware,
    TARGET_NAMES,
    withExportOptions,
    withFirmware,
    type ExportTarget,
  } from '../../../../src/core/firmware/index.ts';

  /** Most people fly one firmware, so the choice carries over to the next design. */
  let lastTarget: ExportTarget = 'px4';
</script>

<script lang="ts">
  import ClipboardCheck from '@lucide/svelte/icons/clipboard-check';
  import type { OptionValues } from '../../../../src/core/common/index.ts';
  import { warningMessage } from '../../../../src/present/warnings.ts';
  import { call } from '../../../shared/api.ts';
  import Card from '../../../shared/Card.svelte';
  import Checkbox from '../../../shared/Checkbox.svelte';
  import Loaded from '../../../shared/Loaded.svelte';
  import { navigate, route } from '../../../shared/navigation.svelte.ts';
  import Notice from '../../../shared/Notice.svelte';
  import OptionsForm from '../../../shared/OptionsForm.svelte';
  import { queryWith } from '../../../shared/query.svelte.ts';
  import Segmented from '../../../shared/Segmented.svelte';
  import type { DesignProps } from '../../../shared/page-props.ts';
  import Warnings from '../../../shared/Warnings.svelte';
  import CheckSheetCard from './CheckSheetCard.svelte';
  import FileCard from './FileCard.svelte';
  import MixerCard from './MixerCard.svelte';
  import SettingsCard from './SettingsCard.svelte';

  const { design, vehicle, edit }: DesignProps = $props();
  const TARGETS = EXPORT_TARGETS.map((id) => ({ id, name: TARGET_NAMES[id] }));
  const LEADING_NOTES = ['nearest-stock-frame', 'not-flown'];

  const target = $derived(EXPORT_TARGETS.find((id) => id === route.rest[2]) ?? namedFirmware(design) ?? lastTarget);
  // The answer carries its own target, so that the last one's files are never shown under this one's name.
  const exporting = queryWith(
    () => ({ design, target }),
    async (input, signal) => ({ ...(await call('autopilot.export', input, { signal })), target: input.target }),
  );
  const values = $derived(exportOptionValues(design, target));
  const specs = $derived(
    exportOptions(target).filter(({ key, default: usual }) => {
      const applies: Record<string, boolean> = {
        px4Axes: vehicle.rotors.some(isCanted),
        px4RemovesFailedMotor: vehicle.rotors.length > 4,
        px4ReversesOpposite: vehicle.rotors.length === 6 && vehicle.rotors.every(({ minThrust }) => minThrust < 0),
        mixer: false,
      };
      const hasCard = key === 'mixer' && exporting.value?.ok && exporting.value.mixers.length > 0;
      return !hasCard && ((applies[key] ?? true) || values[key] !== usual);
    }),
  );

  const choose = (changes: OptionValues): void =>
    edit((draft) => Object.assign(draft, withExportOptions(draft, target, changes)));
  const fly = (on: boolean): void =>
    edit((draft) => Object.assign(draft, withFirmware(draft, on && isFirmware(target) ? target : undefined)));
  const show = (id: ExportTarget): void => navigate(`editor/${route.rest[0]}/export/${(lastTarget = id)}`);
</script>

<div class="row">
  <Segmented label="Export to" choices={TARGETS} value={target} onchange={show} />
  <span class="spacer"></span>
  <a class="button" href="#/editor/{route.rest[0]}/check"><ClipboardCheck />Check my vehicle</a>
</div>

<Loaded query={exporting} height={300}>
  {#snippet children(result)}
    <Card>
      <div class="verdict">
        {#if result.ok}
          <p class="lead">{result.summary}</p>
          {#each result.warnings.filter(({ code }) => LEADING_NOTES.includes(code)) as note (note.code)}
            <p class="muted">{warningMessage(note)}</p>
          {/each}
        {:else}
          <p class="lead">This design cannot be exported to {TARGET_NAMES[result.target]}</p>
        {/if}
      </div>
      {#if isFirmware(target)}
        <Checkbox
          label="This design flies {TARGET_NAMES[target]}"
          help="Simulations, Compare, missions and the failure pages then fly this very set-up, unless the design has an allocator of its own."
          checked={design.autopilot?.firmware === target}
          onchange={fly}
        />
      {/if}
      {#if specs.length > 0}<div class="row options"><OptionsForm {specs} {values} onchange={choose} /></div>{/if}
      {#if result.ok}
        <Warnings warnings={result.warnings.filter(({ severity }) => severity !== 'note')} />
      {:else}
        <Notice tone="bad">{result.reason}</Notice>
      {/if}
    </Card>
    {#if result.ok}
      {@const notes = result.warnings.filter(
        ({ code, severity }) => severity === 'note' && code !== 'better-mixer' && !LEADING_NOTES.includes(code),
      )}
      {#if result.settings.length > 0}<SettingsCard rows={result.settings} />{/if}
      <div class="columns">
        <div class="stack">
          {#each result.files as file (file.name)}<FileCard {...file} />{/each}
          {#if result.mixers.length > 0}
            <MixerCard
              mixers={result.mixers}
              chosen={design.autopilot?.mixer ?? 'pseudo-inverse'}
              onchoose={(mixer) => choose({ mixer })}
            />
          {/if}
        </div>
        {#if result.sheet}
          <div class="stack">
            <CheckSheetCard sheet={result.sheet} target={result.target} name={design.name} />
          </div>
        {/if}
      </div>
      <Card title={result.sheet ? 'How to load it' : 'How to read it'}>
        <ol>
          {#each result.steps as step (step)}<li>{step}</li>{/each}
        </ol>
        <Warnings warnings={notes} />
      </Card>
    {/if}
  {/snippet}
</Loaded>

<style>
  /* The check sheet's table needs this much. */
  .columns {
    --column: 470px;
  }
  .verdict {
    display: grid;
    gap: 4px;
  }
  .options {
    flex-wrap: wrap;
    align-items: end;
    gap: 8px 12px;
  }
  ol {
    display: grid;
    gap: 4px;
    margin: 0;
    padding-left: 20px;
    overflow-wrap: anywhere;
  }
</style>
