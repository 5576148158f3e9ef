import { pickFiles } from '../shared/files.ts';
import { openImport } from '../shared/importing.svelte.ts';
import { hasCommandKey, isDialogOpen } from '../shared/keys.ts';
import { navigate } from '../shared/navigation.svelte.ts';
import { finishTyping } from '../shared/typing.ts';
import { dialogs } from './dialogs.svelte.ts';
import { SCREENS } from './screens.ts';

/** The Alt forms are there because a browser keeps Ctrl+N and Ctrl+digit for itself. */
export const SHORTCUTS: [keys: string, action: string][] = [
  ['Ctrl+1 to 6, or Alt+1 to 6', 'Go to a screen'],
  ['Ctrl+N, or Alt+N', 'New design'],
  ['Ctrl+O', 'Open or import a file'],
  ['Ctrl+S', 'Save the design as a file'],
  ['Ctrl+Z, Ctrl+Shift+Z', 'Undo, redo'],
  ['Ctrl+,', 'Settings'],
  ['F1', 'Help'],
  ['↑ ↓', 'Step the number in a field'],
  ['← ↑ ↓ →', 'Move the rotor in focus; with Shift, ten times as far'],
];

function actionFor(event: KeyboardEvent): (() => unknown) | undefined {
  const key = event.key.toLowerCase();
  if (key === 'f1') return () => navigate('help');
  if (hasCommandKey(event) || (event.altKey && !event.ctrlKey)) {
    const screen = /^\d$/.test(key) ? SCREENS[Number(key) - 1] : undefined;
    if (screen) return () => navigate(screen.id);
    if (key === 'n') return () => (dialogs.open = 'new-design');
  }
  if (!hasCommandKey(event)) return undefined;
  if (key === ',') return () => (dialogs.open = 'settings');
  if (key === 'o') return () => pickFiles({ multiple: true }).then((files) => files.length > 0 && openImport(files));
  return undefined;
}

export function handleShortcut(event: KeyboardEvent): void {
  const action = isDialogOpen() ? undefined : actionFor(event);
  if (!action) return;
  event.preventDefault();
  finishTyping();
  action();
}
