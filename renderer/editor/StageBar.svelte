<!-- @component The Editor's one row of navigation: the stages, then the pages of the one that is open. -->
<script lang="ts">
  import type { Vehicle } from '../../src/core/vehicle/index.ts';
  import Tabs from '../shared/Tabs.svelte';
  import { applies, OVERVIEW, STAGES, type Page, type Stage } from './stages.ts';

  interface Props {
    vehicle: Vehicle;
    place: { stage: Stage; page: Page } | null;
    onchange(id: string): void;
  }
  const { vehicle, place, onchange }: Props = $props();

  /** A stage opens again on the page where it was left. */
  const lastPages: Record<string, string> = {};
  $effect(() => void (place && (lastPages[place.stage.id] = place.page.id)));
  const hasTab = (page: Page): boolean => page === place?.page || applies(page, vehicle);
  function open(id: string): void {
    onchange(lastPages[id] ?? STAGES.find((stage) => stage.id === id)?.pages[0].id ?? id);
  }
</script>

<div class="bar">
  <Tabs label="Stages" choices={[OVERVIEW, ...STAGES]} value={place?.stage.id ?? OVERVIEW.id} onchange={open} />
  {#if place}
    {@const { stage, page } = place}
    <span class="divider"></span>
    <Tabs label="Pages of {stage.name}" pills choices={stage.pages.filter(hasTab)} value={page.id} {onchange} />
    {#each stage.pages.filter((other) => !hasTab(other)) as { id, only } (id)}
      <button type="button" class="quiet small" onclick={() => onchange(id)}>{only?.offer}</button>
    {/each}
  {/if}
</div>

<style>
  .bar {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    margin: 0 -16px;
    padding: 0 16px 0 7px;
    border-top: 1px solid var(--line);
    box-shadow: inset 0 -1px var(--line);
  }
  .divider {
    height: 18px;
    margin: 0 12px 0 6px;
    border-left: 1px solid var(--line-strong);
  }
  button {
    min-height: 24px;
    margin-left: auto;
    font-weight: 400;
  }
</style>
