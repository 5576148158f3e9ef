<script lang="ts">
  import { tuningSettings, type TuningSettings } from '../../../../src/core/control/index.ts';
  import { mannerOf } from '../../../../src/present/tuning/wording.ts';
  import Card from '../../../shared/Card.svelte';
  import Checkbox from '../../../shared/Checkbox.svelte';
  import Fields from '../../../shared/Fields.svelte';
  import Slider from '../../../shared/Slider.svelte';
  import type { DesignProps } from '../../../shared/page-props.ts';

  const { design, edit }: Pick<DesignProps, 'design' | 'edit'> = $props();
  const settings = $derived(tuningSettings(design.tuning));
  const usual = tuningSettings();

  function set(change: Partial<TuningSettings>, gesture?: string): void {
    edit((draft) => (draft.tuning = { ...draft.tuning, ...change }), gesture);
  }
</script>

<Card>
  <div class="settings">
    <div class="manner">
      <Slider
        label="Gentle to aggressive"
        help="How quickly the loops are asked to respond. Aggressive rises sooner and resists gusts better, but overshoots and may settle later. It never goes below 6 dB and 40°."
        value={settings.aggressiveness}
        text={mannerOf(settings.aggressiveness)}
        min={0}
        max={1}
        step={0.05}
        onchange={(aggressiveness) => set({ aggressiveness }, 'aggressiveness')}
      />
    </div>
    <Fields
      values={design.tuning}
      onchange={set}
      fields={{
        loopRateHz: {
          label: 'Loop rate',
          quantity: 'frequency',
          min: 20,
          max: 4000,
          fallback: usual.loopRateHz,
          help: 'How often the controller runs.',
        },
        delayS: {
          label: 'Delay',
          quantity: 'time',
          min: 0,
          max: 0.1,
          fallback: usual.delayS,
          help: "From a measurement to the ESC's response: computing, the ESC's protocol, notch filters. The motors' own lag comes from the parts.",
        },
        derivativeCutoffHz: {
          label: 'D filter',
          quantity: 'frequency',
          min: 5,
          max: 200,
          fallback: usual.derivativeCutoffHz,
          help: 'The cut-off of the low-pass filter on the derivative term.',
        },
      }}
    />
  </div>
  <Checkbox
    label="Allow for an autopilot's stock filters"
    help="Keeps the margins behind PX4's and ArduPilot's default gyro, derivative and yaw filters too. Leave it on for gains that you mean to fly."
    checked={settings.stockFilters}
    onchange={(stockFilters) => set({ stockFilters })}
  />
</Card>

<style>
  .settings {
    display: grid;
    grid-template-columns: minmax(200px, 3fr) repeat(3, minmax(76px, 1fr));
    gap: 8px 12px;
  }
  .manner {
    padding-right: 8px;
  }
</style>
