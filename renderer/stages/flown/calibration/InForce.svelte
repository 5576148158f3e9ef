<!-- @component The calibration that the design holds: what of it is in force, and its switch. -->
<script lang="ts">
  import { fittedFigures } from '../../../../src/core/logs/index.ts';
  import type { FlightCalibration } from '../../../../src/core/structure/index.ts';
  import { calibrationWarnings } from '../../../../src/core/vehicle/index.ts';
  import { describeCalibration, fittedColumns } from '../../../../src/present/calibration/wording.ts';
  import { warningMessage } from '../../../../src/present/warnings.ts';
  import Card from '../../../shared/Card.svelte';
  import Checkbox from '../../../shared/Checkbox.svelte';
  import Notice from '../../../shared/Notice.svelte';
  import type { DesignProps } from '../../../shared/page-props.ts';
  import { preferences } from '../../../shared/preferences.svelte.ts';
  import Table from '../../../shared/Table.svelte';

  interface Props extends Omit<DesignProps, 'colour'> {
    calibration: FlightCalibration;
    /** False while the fit below shows the same figures. */
    withFigures: boolean;
  }
  const { design, vehicle, edit, calibration, withFigures }: Props = $props();
  const fitted = $derived(vehicle.flown ?? {});
  const switchTo = (on: boolean): void =>
    edit((draft) => void (draft.calibration = { ...calibration, enabled: on ? undefined : false }));
</script>

<Card title="This design's calibration" help="It is kept in the design file, beside the parts' own figures.">
  {#snippet actions()}
    <Checkbox label="Use it" checked={calibration.enabled !== false} onchange={switchTo} />
    <button type="button" onclick={() => edit((draft) => void delete draft.calibration)}>Remove</button>
  {/snippet}
  {#if calibration.enabled === false}
    <Notice>It is switched off. Every page shows the parts' own figures.</Notice>
  {:else if Object.keys(fitted).length > 0}
    <Notice tone="good">
      {describeCalibration({ ...calibration, fitted })} Every page, the simulator and the exports use it.
    </Notice>
  {/if}
  {#each calibrationWarnings(vehicle) as warning (warning.code)}
    <Notice tone="warn">{warningMessage(warning, preferences.units)}</Notice>
  {/each}
  {#if withFigures && Object.keys(fitted).length > 0}
    <Table label="Figures in force" rows={fittedFigures(design, fitted)} columns={fittedColumns(preferences.units)} />
  {/if}
</Card>
