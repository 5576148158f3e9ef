/** Ctrl, or Command on a Mac. AltGr, which Windows reports as Ctrl+Alt, types characters. */
export const hasCommandKey = (event: KeyboardEvent): boolean => (event.ctrlKey || event.metaKey) && !event.altKey;

export const isDialogOpen = (): boolean => document.querySelector('dialog[open]') !== null;
