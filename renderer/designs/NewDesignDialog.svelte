<script lang="ts">
  import { buildDesign } from '../../src/core/design/index.ts';
  import { findFrame, FRAMES } from '../../src/core/structure/index.ts';
  import { resolveVehicle } from '../../src/core/vehicle/index.ts';
  import Dialog from '../shared/Dialog.svelte';
  import Field from '../shared/Field.svelte';
  import { format } from '../shared/format.ts';
  import Labelled from '../shared/Labelled.svelte';
  import { openNewDesign } from '../shared/navigation.svelte.ts';
  import Select from '../shared/Select.svelte';
  import TopView from '../shared/TopView.svelte';
  import { STARTERS } from './starters.ts';

  const { onclose }: { onclose(): void } = $props();
  const form = $props.id();
  let name = $state('');
  let frame = $state(FRAMES[0].id);
  let starter = $state(2);
  let payloadKg = $state<number>();

  const pictures = FRAMES.map(({ id, name }) => ({
    id,
    name,
    vehicle: resolveVehicle(buildDesign({ ...STARTERS[1], frame: id })),
  }));
  const sizes = $derived(
    STARTERS.map(({ name, propulsor }, id) => ({
      id,
      name: `${format(propulsor.propeller.diameterM, 'propellerSize')} propellers, as on “${name}”`,
    })),
  );

  function create(event: SubmitEvent): void {
    event.preventDefault();
    void openNewDesign(
      buildDesign({ ...STARTERS[starter], name: name.trim() || findFrame(frame).name, frame, payloadKg }),
    );
    onclose();
  }
</script>

<Dialog title="New design" width={900} {onclose}>
  <form id={form} class="stack" onsubmit={create}>
    <div class="fields">
      <Labelled label="Name">
        {#snippet children(id)}<input
            {id}
            maxlength="200"
            placeholder={findFrame(frame).name}
            bind:value={name}
          />{/snippet}
      </Labelled>
      <Select label="Parts to start from" choices={sizes} value={starter} onchange={(id) => (starter = id)} />
      <Field
        label="Payload"
        quantity="mass"
        min={0}
        max={5000}
        fallback={0}
        value={payloadKg}
        onchange={(mass) => (payloadKg = mass)}
        onclear={() => (payloadKg = undefined)}
      />
    </div>
    <div class="frames" role="radiogroup" aria-label="Frame">
      {#each pictures as picture (picture.id)}
        <label class:chosen={frame === picture.id}>
          <span aria-hidden="true">
            <TopView vehicle={picture.vehicle} colour={frame === picture.id ? 0 : 6} height={76} compact />
          </span>
          <span class="small">{picture.name}</span>
          <input class="covering" type="radio" name="frame" value={picture.id} bind:group={frame} />
        </label>
      {/each}
    </div>
  </form>
  {#snippet actions()}
    <span class="muted spacer">Every part and position can be changed afterwards.</span>
    <button type="button" onclick={onclose}>Cancel</button>
    <button type="submit" class="primary" {form}>Create</button>
  {/snippet}
</Dialog>

<style>
  .fields {
    display: grid;
    grid-template-columns: 2fr 2.4fr 1fr;
    gap: 10px;
  }
  .frames {
    display: grid;
    grid-template-columns: repeat(7, 1fr);
    gap: 6px;
  }
  label {
    position: relative;
    display: flex;
    flex-direction: column;
    gap: 2px;
    padding: 4px 4px 6px;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    text-align: center;
  }
  label .small {
    line-height: 1.25;
  }
  label:hover {
    background: var(--sunken);
  }
  label.chosen {
    border-color: var(--accent);
    background: var(--accent-tint);
  }
  label:has(:focus-visible) {
    outline: 2px solid var(--accent);
  }
</style>
