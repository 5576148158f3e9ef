<!-- @component One labelled figure. Put several in a `.stats` grid. -->
<script lang="ts">
  import type { Tone } from './colours.ts';
  import Hint from './Hint.svelte';

  interface Props {
    label: string;
    value: string;
    detail?: string;
    help?: string;
    tone?: Tone;
    estimate?: boolean;
  }
  const { label, value, detail, help, tone, estimate = false }: Props = $props();
</script>

<div class="stat" role="group" aria-label={label} data-tone={tone}>
  <div class="small muted">
    {label}
    {#if help}<Hint text={help} />{/if}
  </div>
  <div class="value" class:toned={tone}>
    {#if estimate}<abbr title="An estimate">≈</abbr>&#8201;{/if}{value}
  </div>
  {#if detail}<div class="small muted detail" title={detail}>{detail}</div>{/if}
</div>

<style>
  .stat {
    min-width: 0;
  }
  .value {
    font-size: 17px;
    font-weight: 590;
    font-variant-numeric: tabular-nums;
    letter-spacing: -0.01em;
    line-height: 1.35;
  }
  abbr {
    color: var(--muted);
    font-weight: 400;
    text-decoration: none;
  }
</style>
