<!-- @component What one cell of a `Table` says. -->
<script lang="ts">
  import Star from '@lucide/svelte/icons/star';
  import { format, formatNumber, type Quantity } from './format.ts';
  import Hint from './Hint.svelte';
  import type { Cell } from './table.ts';
  import ToneIcon from './ToneIcon.svelte';

  const { content, quantity, digits }: { content: Cell; quantity?: Quantity; digits?: number } = $props();
</script>

{#if typeof content === 'number' || content === null}
  {quantity ? format(content, quantity, digits) : formatNumber(content, digits)}
{:else if typeof content === 'object'}
  {@const { text, tone, badge, best, muted, help } = content}
  <span class={{ badge, best, muted, toned: tone }} data-tone={tone}>
    {#if best}<Star />{:else if badge && tone}<ToneIcon {tone} />{/if}{text}
  </span>{#if best}<span class="visually-hidden">(best)</span>{/if}{#if help}<span class="number">
      &nbsp;<Hint text={help} />
    </span>{/if}
{:else}
  {content}
{/if}

<style>
  .best {
    font-weight: 620;
  }
  .best :global(svg.lucide) {
    width: 11px;
    height: 11px;
    margin-right: 4px;
    fill: currentColor;
    color: var(--good);
    vertical-align: -1px;
  }
</style>
