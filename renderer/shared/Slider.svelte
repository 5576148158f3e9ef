<!-- @component A labelled slider. `text` is the value as people read it. -->
<script lang="ts">
  import Labelled from './Labelled.svelte';

  interface Props {
    label: string;
    value: number;
    text: string;
    min: number;
    max: number;
    step?: number;
    onchange(value: number): void;
    help?: string;
    hideLabel?: boolean;
    wide?: boolean;
  }
  const { label, value, text, min, max, step, onchange, help, hideLabel, wide }: Props = $props();
</script>

<Labelled {label} {help} {hideLabel} {wide}>
  {#snippet children(id)}
    <div>
      <input
        {id}
        type="range"
        {min}
        {max}
        step={step ?? (max - min) / 100}
        {value}
        aria-valuetext={text}
        oninput={(event) => onchange(event.currentTarget.valueAsNumber)}
      />
      <span class="number" aria-hidden="true">{text}</span>
    </div>
  {/snippet}
</Labelled>

<style>
  div {
    display: flex;
    align-items: center;
    gap: 8px;
    height: var(--control-height);
  }
  input {
    flex: 1;
    width: 60px;
    min-width: 0;
  }
  span {
    min-width: 5ch;
    text-align: right;
  }
</style>
