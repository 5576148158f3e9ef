<!-- @component A row of tabs, moved through with the arrow keys. -->
<script lang="ts" generics="Id extends string">
  interface Props {
    label: string;
    value: Id;
    choices: readonly { id: Id; name: string }[];
    onchange(value: Id): void;
    /** For tabs that lie within another. */
    pills?: boolean;
  }
  const { label, value, choices, onchange, pills }: Props = $props();

  function onkeydown(event: KeyboardEvent & { currentTarget: HTMLElement }, index: number): void {
    const targets: Record<string, number> = { ArrowRight: index + 1, ArrowLeft: index - 1, Home: 0, End: -1 };
    if (!(event.key in targets)) return;
    event.preventDefault();
    const next = (targets[event.key] + choices.length) % choices.length;
    (event.currentTarget.parentElement?.children[next] as HTMLElement).focus();
    onchange(choices[next].id);
  }
</script>

<div role="tablist" aria-label={label} class:pills>
  {#each choices as { id, name }, index (id)}
    <button
      type="button"
      role="tab"
      aria-selected={id === value}
      tabindex={id === value ? 0 : -1}
      onclick={() => onchange(id)}
      onkeydown={(event) => onkeydown(event, index)}
    >
      {name}
    </button>
  {/each}
</div>

<style>
  div {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    box-shadow: inset 0 -1px var(--line);
  }
  button {
    height: 34px;
    padding: 0 9px;
    border: 0;
    border-radius: 0;
    outline-offset: -3px;
    background: none;
    color: var(--muted);
  }
  button:hover {
    color: var(--text);
  }
  button[aria-selected='true'] {
    box-shadow: inset 0 -2px var(--accent);
    color: var(--text);
  }
  .pills {
    gap: 2px;
    box-shadow: none;
  }
  .pills button {
    height: 24px;
    min-height: 0;
    border-radius: var(--radius);
  }
  .pills button[aria-selected='true'] {
    background: var(--accent-tint);
    box-shadow: none;
    color: var(--accent);
  }
</style>
