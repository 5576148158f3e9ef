<!-- @component One button per rotor, pressed for those in `chosen`. Rotors are numbered from 1. -->
<script lang="ts">
  import { range } from '../../../../src/core/math/index.ts';

  interface Props {
    label: string;
    count: number;
    chosen: readonly number[];
    ontoggle(rotor: number): void;
  }
  const { label, count, chosen, ontoggle }: Props = $props();
</script>

<div role="group" aria-label={label}>
  {#each range(count).map((index) => index + 1) as rotor (rotor)}
    <button
      type="button"
      aria-label="Rotor {rotor}"
      aria-pressed={chosen.includes(rotor)}
      onclick={() => ontoggle(rotor)}
    >
      {rotor}
    </button>
  {/each}
</div>

<style>
  div {
    display: flex;
    flex-wrap: wrap;
    gap: 3px;
  }
  button {
    width: 26px;
    min-height: 26px;
    padding: 0;
    font-size: 12px;
  }
  button[aria-pressed='true'] {
    border-color: transparent;
    background: var(--accent);
    color: var(--on-accent);
  }
</style>
