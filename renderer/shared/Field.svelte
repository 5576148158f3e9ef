<!--
@component A number with a unit. It takes what people type ("10in", "1,5 kg"), shows the user's units, and reports the
base unit on Enter or on leaving. With `onclear`, an empty field is allowed and shows `fallback`, the value then used.
-->
<script lang="ts">
  import { formatQuantity, parseQuantity, toUnit } from '../../src/core/math/index.ts';
  import { messageOf } from './api.ts';
  import { unitOfField, type NumberSpec } from './fields.ts';
  import Labelled from './Labelled.svelte';
  import { preferences } from './preferences.svelte.ts';

  interface Props extends NumberSpec {
    value: number | null | undefined;
    onchange(value: number): void;
    onclear?(): void;
    hideLabel?: boolean;
    hideUnit?: boolean;
  }
  const {
    label,
    value,
    onchange,
    onclear,
    quantity = 'number',
    unit,
    smallUnit = false,
    min = -Infinity,
    max = Infinity,
    integer = false,
    fallback,
    help,
    hideLabel,
    hideUnit = false,
    wide,
    disabled = false,
  }: Props = $props();

  const size = $derived(value ?? (typeof fallback === 'number' ? fallback : 0));
  const shownUnit = $derived(unitOfField({ quantity, smallUnit, max }, preferences.units));
  const asText = (number: number, digits: number): string => {
    const shown = toUnit(number, shownUnit);
    return Math.abs(shown) < 1e-9
      ? '0'
      : String(Math.abs(shown) >= 10 ** digits ? Math.round(shown) : Number(shown.toPrecision(digits)));
  };
  const shownText = $derived(value == null ? '' : asText(value, quantity === 'offset' ? 4 : 5));
  const subject = $derived(`${label}: ${shownText} ${shownUnit.symbol}`);
  /** What the user has typed and not yet had accepted. It goes when the field comes to show something else. */
  let draft = $derived.by((): { text: string; problem?: string } | null => (void subject, null));

  function read(text: string): number {
    const bare = unit && text.trim().endsWith(unit) ? text.trim().slice(0, -unit.length) : text;
    const number = parseQuantity(bare, quantity, shownUnit);
    const bound = (limit: number): string =>
      quantity === 'number' ? String(limit) : formatQuantity(limit, quantity, preferences.units);
    if (integer && !Number.isInteger(number)) throw new Error('must be a whole number');
    if (number < min - 1e-12 * Math.abs(min)) throw new Error(`must be at least ${bound(min)}`);
    if (number > max + 1e-12 * Math.abs(max)) throw new Error(`must be at most ${bound(max)}`);
    return Math.min(max, Math.max(min, number));
  }

  function commit(text: string): void {
    try {
      const number = text.trim() === '' ? null : read(text);
      if (number === null && !onclear) throw new Error('needs a value');
      draft = null;
      if (number === null) onclear?.();
      else onchange(number);
    } catch (error) {
      draft = { text, problem: messageOf(error) };
    }
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key === 'Escape' && draft) {
      event.preventDefault();
      draft = null;
    } else if (event.key === 'ArrowUp' || event.key === 'ArrowDown') {
      event.preventDefault();
      const shown = toUnit(size, shownUnit);
      // The second significant digit, so that a step is a few per cent.
      const step = integer || shown === 0 ? 1 : 10 ** Math.floor(Math.log10(Math.abs(shown)) - 1);
      commit(String(shown + (event.key === 'ArrowUp' ? step : -step)));
    }
  }
</script>

<Labelled {label} {help} {hideLabel} {wide}>
  {#snippet children(id)}
    <div class="box" class:invalid={draft?.problem} class:disabled>
      <input
        {id}
        {disabled}
        {onkeydown}
        type="text"
        autocomplete="off"
        spellcheck="false"
        placeholder={typeof fallback === 'number' ? asText(fallback, 3) : fallback}
        aria-invalid={draft?.problem ? true : undefined}
        aria-describedby="{id}-unit {id}-problem"
        data-typing={draft ? true : undefined}
        bind:value={() => draft?.text ?? shownText, (text) => (draft = { text })}
        onchange={(event) => commit(event.currentTarget.value)}
      />
      <span id="{id}-unit" class="unit" class:visually-hidden={hideUnit}>{unit ?? shownUnit.symbol}</span>
    </div>
    {#if draft?.problem}<div id="{id}-problem" class="problem small" role="alert">{draft.problem}</div>{/if}
  {/snippet}
</Labelled>

<style>
  .box {
    display: flex;
    align-items: center;
    height: var(--control-height);
    border: 1px solid var(--line-strong);
    border-radius: var(--radius);
    background: var(--surface);
  }
  .box:focus-within {
    outline: 2px solid var(--accent);
    outline-offset: -1px;
  }
  .invalid,
  .invalid:focus-within {
    border-color: var(--bad);
    outline-color: var(--bad);
  }
  .disabled {
    background: var(--sunken);
    color: var(--muted);
  }
  input {
    flex: 1;
    width: 100%;
    min-height: 0;
    height: 100%;
    padding: 0 2px 0 7px;
    border: 0;
    outline: 0;
    background: none;
    font-variant-numeric: tabular-nums;
  }
  input::placeholder {
    font-style: italic;
  }
  .unit {
    padding-right: 7px;
    color: var(--muted);
    font-size: 12px;
    white-space: nowrap;
  }
  .problem {
    color: var(--bad);
    overflow-wrap: anywhere;
  }
</style>
