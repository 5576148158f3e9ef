<script lang="ts">
  import Ruler from '@lucide/svelte/icons/ruler';
  import { FRAMES } from '../../../src/core/structure/index.ts';
  import {
    coaxialNote,
    frameRadius,
    layoutsOn,
    leastRadius,
    resized,
    withBoughtFrame,
  } from '../../../src/core/design/index.ts';
  import type { PartOfKind } from '../../../src/core/parts/index.ts';
  import PartChooser from '../../catalogue/PartChooser.svelte';
  import PartInput from './PartInput.svelte';
  import { countOf } from '../../../src/core/common/index.ts';
  import Field from '../../shared/Field.svelte';
  import { format } from '../../shared/format.ts';
  import Lazy from '../../shared/Lazy.svelte';
  import Select from '../../shared/Select.svelte';
  import type { PageProps } from '../../shared/page-props.ts';
  import { setLayout } from '../../stages/build/layout/rotor-edits.ts';
  import Section from './Section.svelte';

  const props: PageProps = $props();
  const { design, vehicle, edit } = $derived(props);
  const FAMILIES = { flat: 'Flat', coaxial: 'Coaxial', vectored: 'Tilted and vectored' };
  const CHOICES = [
    { id: '', name: 'Custom', disabled: true },
    ...FRAMES.map(({ id, name, family }) => ({ id, name, group: FAMILIES[family] })),
  ];
  const loadMeasuring = () => import('../../designs/measure/MeasureFrameDialog.svelte');

  let measuring = $state(false);
  let buying = $state(false);
  const bought = $derived(design.frame?.bought);
  const buy = (frame: PartOfKind['frame']): void =>
    edit((draft) => Object.assign(draft, withBoughtFrame(draft, frame)));
  const template = $derived(FRAMES.find(({ id }) => id === design.frame?.template)?.id ?? '');
  const radius = $derived(frameRadius(design.rotors));
  const fitting = $derived(leastRadius(design));
  const paired = $derived(design.rotors.find((_, index) => vehicle.rotors[index].coaxialWith !== null));
  const modelledLoss = $derived(coaxialNote(vehicle)?.figures.thrustFactor ?? 1);
  const resize = (to: number): void => edit((draft) => (draft.rotors = resized(draft.rotors, to)));
</script>

<Section title="Frame" summary={countOf(design.rotors.length, 'rotor')}>
  {#if bought}
    <PartInput
      kind="frame"
      label="Bought frame"
      value={bought}
      onpick={buy}
      onrevise={buy}
      onremove={() => edit((draft) => delete draft.frame?.bought)}
    />
  {/if}
  <Select
    label="Layout"
    wide
    choices={bought ? CHOICES.filter(({ id }) => id === template || layoutsOn(bought).includes(id)) : CHOICES}
    value={template}
    onchange={(id) => edit((draft) => setLayout(draft, id))}
  />
  <Field
    label="Wheelbase"
    quantity="offset"
    min={0.01}
    max={100}
    disabled={radius === 0 || !!bought}
    help="The diameter of the circle through the farthest motors. Changing it scales the whole frame."
    value={2 * radius}
    onchange={(wheelbase) => resize(wheelbase / 2)}
  />
  <button type="button" class="measure" onclick={() => (measuring = true)}><Ruler />Measure mine</button>
  {#if !bought && fitting && fitting > radius * 1.001}
    <button type="button" class="link small wide" onclick={() => resize(fitting)}>
      Grow to {format(2 * fitting, 'offset')} for the usual tip clearance
    </button>
  {/if}
  {#if paired}
    <Field
      label="Coaxial thrust"
      quantity="percent"
      min={0.3}
      max={1}
      help="Left empty, the upper and the lower rotor each get their own thrust and torque, and this is their mean. A figure gives both this share of a lone rotor's thrust."
      value={design.coaxialThrustFactor}
      fallback={modelledLoss}
      onchange={(factor) => edit((draft) => (draft.coaxialThrustFactor = factor))}
      onclear={() => edit((draft) => delete draft.coaxialThrustFactor)}
    />
  {/if}
  {#if !bought}
    <button type="button" class="link small wide buy" onclick={() => (buying = true)}>Pick a bought frame</button>
  {/if}
</Section>

{#if buying}
  <PartChooser
    kind="frame"
    current={undefined}
    onclose={() => (buying = false)}
    onpick={(frame) => {
      buying = false;
      buy(frame as PartOfKind['frame']);
    }}
  />
{/if}

{#if measuring}<Lazy load={loadMeasuring} props={{ ...props, onclose: () => (measuring = false) }} />{/if}

<style>
  .buy {
    justify-self: start;
  }
  .measure {
    margin-top: calc(12px * 1.45 + 2px);
  }
</style>
