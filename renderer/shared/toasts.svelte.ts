import { isCancellation, messageOf } from './api.ts';

export interface Toast {
  id: number;
  message: string;
  isError: boolean;
  action?: { label: string; run(): void };
}

export const toasts = $state<Toast[]>([]);
let count = 0;

function show(content: Omit<Toast, 'id'>, lifetimeMs: number): void {
  if (content.isError && toasts.some(({ message }) => message === content.message)) return;
  const id = ++count;
  toasts.push({ id, ...content });
  setTimeout(() => dismiss(id), lifetimeMs);
}

export function dismiss(id: number): void {
  const index = toasts.findIndex((shown) => shown.id === id);
  if (index >= 0) toasts.splice(index, 1);
}

/** A passing confirmation, with an optional action such as Undo. */
export function toast(message: string, action?: Toast['action']): void {
  show({ message, action, isError: false }, action ? 10_000 : 4000);
}

/** For the end of a promise chain whose failure has no better place on the screen. */
export function toastError(error: unknown): void {
  if (!isCancellation(error)) show({ message: messageOf(error), isError: true }, 20_000);
}
