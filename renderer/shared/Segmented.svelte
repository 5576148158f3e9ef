<!-- @component A choice among two to five, all in view. `label` is for screen readers. -->
<script lang="ts" generics="Id extends string | number">
  interface Props {
    label: string;
    value: Id;
    choices: readonly { id: Id; name: string }[];
    onchange(value: Id): void;
  }
  const { label, value, choices, onchange }: Props = $props();
  const name = $props.id();
</script>

<div role="radiogroup" aria-label={label}>
  {#each choices as choice (choice.id)}
    <label class:chosen={choice.id === value}>
      <input
        class="covering"
        type="radio"
        {name}
        checked={choice.id === value}
        onchange={() => onchange(choice.id)}
      />{choice.name}
    </label>
  {/each}
</div>

<style>
  div {
    display: inline-flex;
    width: fit-content;
    max-width: 100%;
    min-height: var(--control-height);
    padding: 2px;
    border-radius: var(--radius);
    background: var(--hover);
  }
  label {
    position: relative;
    display: flex;
    align-items: center;
    padding: 0 10px;
    border-radius: 4px;
    color: var(--muted);
    font-weight: 500;
    white-space: nowrap;
  }
  .chosen {
    background: var(--surface);
    box-shadow: 0 0 0 1px var(--line-strong);
    color: var(--text);
  }
  label:has(:focus-visible) {
    outline: 2px solid var(--accent);
  }
</style>
