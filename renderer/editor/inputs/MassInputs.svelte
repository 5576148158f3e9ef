<script lang="ts">
  import { untrack } from 'svelte';
  import { length, sum, type Vec3 } from '../../../src/core/math/index.ts';
  import { massBudget, massOfResizing, sizeFrame, sizingOf, type Design } from '../../../src/core/design/index.ts';
  import { DEFAULT_GROWTH, WEIGHABLE, type Frame } from '../../../src/core/structure/index.ts';
  import { itemName } from '../../../src/present/design/mass-groups.ts';
  import Field from '../../shared/Field.svelte';
  import Fields from '../../shared/Fields.svelte';
  import { format } from '../../shared/format.ts';
  import type { DesignProps } from '../../shared/page-props.ts';
  import Section from './Section.svelte';
  import VectorField from './VectorField.svelte';

  const { design, vehicle, edit }: DesignProps = $props();
  const IN_BODY: string[] = [...WEIGHABLE, 'body', 'growth'];
  const { frame } = $derived(design);
  const body = $derived(vehicle.massItems.find(({ group }) => group === 'body'));
  const sized = $derived(sizingOf(vehicle));
  const lines = $derived(massBudget(vehicle));
  const bodyMass = $derived(sum(lines.map(({ item, mass }) => (IN_BODY.includes(item) ? mass : 0))));
  const weighable = $derived(
    WEIGHABLE.flatMap((item) => {
      const fallback = lines.find((line) => line.item === item)?.mass;
      if (fallback === undefined && frame?.weighedKg?.[item] === undefined) return [];
      return [
        [
          item,
          { label: itemName(item), quantity: 'mass', smallUnit: true, min: 0, max: 5000, fallback: fallback ?? null },
        ],
      ];
    }),
  );
  const moments = $derived(vehicle.inertia_B.map((row, axis) => row[axis]) as Vec3);
  const resizing = $derived(massOfResizing(vehicle));

  const HELP = {
    body: 'All of the frame but its arms, with wiring and unlisted avionics, as one figure in place of those below.',
    growth: "For screws, straps and afterthoughts, as a share of the frame's estimated masses.",
    arms: 'Per length of arm, from the middle of the frame to each motor.',
  };

  const set = (changes: Partial<Design>): void => edit((draft) => Object.assign(draft, changes));
  const setFrame = (changes: Partial<Frame>): void => set({ frame: { ...frame, ...changes } });
</script>

<Section
  title="Mass and balance"
  summary={format(vehicle.mass, 'mass')}
  folded={untrack(() => design.massKg === undefined)}
>
  <p class="small muted wide">Figures in italics are worked out. Type your own to override one; clear it to go back.</p>
  <Field
    label="All-up mass"
    quantity="mass"
    min={1e-4}
    max={10_000}
    value={design.massKg}
    fallback={vehicle.mass}
    onchange={(massKg) => set({ massKg })}
    onclear={() => set({ massKg: undefined, frame: frame ?? {} })}
  />
  <VectorField
    label="Centre of mass"
    value={design.centreOfMassM}
    fallback={vehicle.centreOfMass}
    onchange={(centreOfMassM) => set({ centreOfMassM })}
  />
  <VectorField
    label="Inertia"
    axes={['roll', 'pitch', 'yaw']}
    quantity="inertia"
    min={1e-12}
    value={design.inertiaKgM2}
    fallback={moments}
    onchange={(inertiaKgM2) => set({ inertiaKgM2 })}
  />
  {#if frame}
    <Fields
      values={frame}
      onchange={setFrame}
      fields={{
        bodyMassKg: !frame.bought && {
          label: 'Body',
          quantity: 'mass',
          smallUnit: true,
          min: 0,
          max: 5000,
          fallback: bodyMass,
          help: HELP.body,
        },
        armMassKgPerM: !frame.bought && {
          label: 'Arms',
          quantity: 'massPerLength',
          min: 0,
          max: 100,
          fallback: sized?.armMassKgPerM ?? null,
          help: HELP.arms,
        },
      }}
    />
    {#if frame.bodyMassKg === undefined}
      <Fields
        values={frame.weighedKg}
        onchange={(changes) => setFrame({ weighedKg: { ...frame.weighedKg, ...changes } })}
        fields={Object.fromEntries(weighable)}
      />
      <Fields
        values={frame}
        onchange={setFrame}
        fields={{
          growthFraction: {
            label: 'Growth allowance',
            quantity: 'percent',
            min: 0,
            max: 1,
            fallback: DEFAULT_GROWTH,
            help: HELP.growth,
          },
        }}
      />
    {/if}
    {#if Math.abs(resizing) > 1e-3 * vehicle.mass}
      <button type="button" class="link small wide" onclick={() => set(sizeFrame(design))}>
        Size the frame again for this load ({format(Math.abs(resizing), 'mass')}
        {resizing > 0 ? 'heavier' : 'lighter'})
      </button>
    {/if}
    <VectorField
      label="Body size"
      axes={['length', 'width', 'height']}
      min={0}
      value={frame.bodySizeM}
      fallback={(body?.edges.map(length) as Vec3) ?? [0, 0, 0]}
      onchange={(bodySizeM) => setFrame({ bodySizeM })}
    />
    <VectorField
      label="Body position"
      value={frame.bodyPositionM}
      onchange={(bodyPositionM) => setFrame({ bodyPositionM })}
    />
    <VectorField
      label="Battery position"
      value={frame.batteryPositionM}
      onchange={(batteryPositionM) => setFrame({ batteryPositionM })}
    />
  {/if}
</Section>
