<script lang="ts">
  import type { Propeller } from '../../../../src/core/parts/index.ts';
  import { partsOf } from '../../../../src/core/propulsion/index.ts';
  import type { PowertrainReport } from '../../../../src/core/flight/index.ts';
  import {
    estimatesText,
    EVIDENCE_NAMES,
    evidenceText,
    rotorsText,
  } from '../../../../src/present/performance/evidence.ts';
  import { describeCalibration } from '../../../../src/present/calibration/wording.ts';
  import Card from '../../../shared/Card.svelte';
  import { preferences } from '../../../shared/preferences.svelte.ts';
  import Select from '../../../shared/Select.svelte';
  import type { DesignProps } from '../../../shared/page-props.ts';

  const { powertrain, design, edit }: Pick<DesignProps, 'design' | 'edit'> & { powertrain: PowertrainReport } =
    $props();

  type Model = NonNullable<Propeller['model']> | 'best';
  const MODELS: { id: Model; name: string }[] = [
    { id: 'best', name: 'Best evidence' },
    { id: 'size', name: EVIDENCE_NAMES.size },
    { id: 'du-quan', name: EVIDENCE_NAMES['du-quan'] },
  ];

  const unitsKeptWhole = (text: string): string => text.replace(/(?<=\d|\bg) /g, '\u00a0');

  function modelOf(key: string): Model {
    return partsOf(design.propulsors[key]).propeller?.model ?? 'best';
  }

  function setModel(key: string, model: Model): void {
    edit(({ propulsors }) => {
      const { propeller } = partsOf(propulsors[key]);
      if (propeller) propeller.model = model === 'best' ? undefined : model;
    });
  }
</script>

<Card
  title="What this rests on"
  help="A figure that a part does not state is taken from a trend, and widens the likely ranges. Enter the true figure, import a thrust-stand run of the pair, or calibrate on a flight, to narrow them."
>
  {#each powertrain.evidence as evidence, index (evidence.propulsor)}
    <div class="propulsor">
      <div>
        <p>
          {#if powertrain.evidence.length > 1}<strong>{rotorsText(evidence.rotors)}.</strong>{/if}
          {evidenceText(evidence)}
        </p>
        <p class="small muted">{unitsKeptWhole(estimatesText(powertrain, index, preferences.units))}</p>
      </div>
      <Select
        label="Propeller model"
        value={modelOf(evidence.propulsor)}
        choices={MODELS}
        onchange={(model) => setModel(evidence.propulsor, model)}
      />
    </div>
  {/each}
  {#if powertrain.calibration}<p>{describeCalibration(powertrain.calibration)}</p>{/if}
  <a class="small" href="#/help/accuracy">How accurate this is</a>
</Card>

<style>
  .propulsor {
    display: grid;
    grid-template-columns: 1fr 176px;
    align-items: start;
    gap: 16px;
  }
  p + p {
    margin-top: 4px;
  }
  a {
    align-self: start;
  }
</style>
