/** Nothing goes ahead on a figure other than the one that the user typed. */
import { flushSync } from 'svelte';

/** Has the field in focus report what was typed into it, as leaving it would. */
export function finishTyping(): void {
  const field = document.activeElement;
  if (!(field instanceof HTMLInputElement || field instanceof HTMLTextAreaElement)) return;
  field.blur();
  field.focus();
  flushSync();
}

/** Whether a field in `scope` holds text that it has refused. If so, it is brought into view and focus. */
export function showRefusedField(scope: ParentNode | null | undefined): boolean {
  const field = scope?.querySelector<HTMLElement>('[aria-invalid="true"]');
  field?.focus();
  return Boolean(field);
}

/**
 * For every click. A main button, or one with `data-reads-fields`, waits for the fields of its dialog or panel, and a
 * section does not fold a refused field away.
 */
export function waitForFields(event: MouseEvent): void {
  if (!(event.target instanceof Element)) return;
  const button = event.target.closest('button.primary, [data-reads-fields]');
  const scope =
    button?.closest('dialog') ?? button?.closest('aside, section') ?? event.target.closest('summary')?.parentElement;
  if (!showRefusedField(scope)) return;
  event.preventDefault();
  event.stopPropagation();
}
