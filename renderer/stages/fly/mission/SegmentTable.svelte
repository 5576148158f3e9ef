<script lang="ts">
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import {
    MOST_SEGMENTS,
    SEGMENT_BOUNDS,
    SEGMENT_KINDS,
    VERTICAL_SPEED,
    type Segment,
    type SegmentKind,
  } from '../../../../src/core/flight/index.ts';
  import { SEGMENT_FIGURES } from '../../../../src/present/missions/figures.ts';
  import { SEGMENT_NAMES } from '../../../../src/present/missions/profiles.ts';
  import Field from '../../../shared/Field.svelte';
  import IconButton from '../../../shared/IconButton.svelte';
  import Table from '../../../shared/Table.svelte';

  const { segments, onchange }: { segments: Segment[]; onchange(segments: Segment[]): void } = $props();
  type Figure = keyof typeof SEGMENT_FIGURES;

  /** A new segment of each kind, with every figure that the kind has. */
  const FRESH: Record<SegmentKind, Segment> = {
    climb: { kind: 'climb', heightM: 50, speedMS: VERTICAL_SPEED },
    cruise: { kind: 'cruise', distanceM: 1000, speedMS: 10, headingDeg: 0 },
    hover: { kind: 'hover', timeS: 60 },
    drop: { kind: 'drop', massKg: 1 },
    spray: { kind: 'spray', distanceM: 200, speedMS: 5, headingDeg: 0, massKg: 1 },
    descend: { kind: 'descend', heightM: 50, speedMS: VERTICAL_SPEED },
  };
  const figuresOf = (segment: Segment) => segment as Partial<Record<Figure, number>>;
  /** A segment has at most one of those that share a column. */
  const COLUMNS: Record<string, Figure[]> = {
    'Height, distance or time': ['heightM', 'distanceM', 'timeS'],
    Speed: ['speedMS'],
    Heading: ['headingDeg'],
    Releases: ['massKg'],
  };
</script>

{#snippet figure(segment: Segment, index: number, column: string)}
  {@const key = COLUMNS[column].find((each) => each in FRESH[segment.kind])}
  {#if key}
    <Field
      {...SEGMENT_FIGURES[key]}
      label="{SEGMENT_FIGURES[key].label} of segment {index + 1}"
      hideLabel
      min={SEGMENT_BOUNDS[key][0]}
      max={SEGMENT_BOUNDS[key][1]}
      value={figuresOf(segment)[key] ?? figuresOf(FRESH[segment.kind])[key]}
      onchange={(value) => onchange(segments.with(index, { ...segment, [key]: value }))}
    />
  {/if}
{/snippet}

{#snippet tools(segment: Segment, index: number)}
  <IconButton
    icon={ArrowUp}
    label="Move segment {index + 1} up"
    disabled={index === 0}
    onclick={() => onchange(segments.toSpliced(index - 1, 2, segment, segments[index - 1]))}
  /><IconButton
    icon={X}
    label="Remove segment {index + 1}"
    disabled={segments.length === 1}
    onclick={() => onchange(segments.toSpliced(index, 1))}
  />
{/snippet}

<div class="stack">
  <Table
    label="Segments"
    fixed
    maxHeight="340px"
    rows={segments}
    columns={[
      { header: 'Segment', width: '100px', text: ({ kind }, index) => `${index + 1} ${SEGMENT_NAMES[kind]}` },
      ...Object.keys(COLUMNS).map((header) => ({ header, cell: figure, controls: true })),
      { header: 'Move or remove', hideHeader: true, width: '72px', cell: tools, controls: true },
    ]}
  />
  <div class="row">
    {#each SEGMENT_KINDS as kind (kind)}
      <button
        type="button"
        aria-label="Add a segment: {SEGMENT_NAMES[kind]}"
        disabled={segments.length >= MOST_SEGMENTS}
        onclick={() => onchange([...segments, FRESH[kind]])}
      >
        <Plus />{SEGMENT_NAMES[kind]}
      </button>
    {/each}
  </div>
</div>
