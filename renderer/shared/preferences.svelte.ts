import type { Preferences } from '../../src/service/app/commands.ts';
import { call } from './api.ts';
import { toastError } from './toasts.svelte.ts';

/** Kept in the database: the browser host's address, and with it the page's own storage, changes at every start. */
export const preferences = $state<Preferences>({ theme: 'system', units: 'metric', compared: [], lastEdited: null });

export async function loadPreferences(): Promise<void> {
  Object.assign(preferences, await call('preferences.get', {}));
  // That call has opened the database, which may have left something to tell.
  void call('app.takeNotices', {}).then(
    (notices) => notices.forEach((notice) => toastError(new Error(notice))),
    toastError,
  );
}

let writing = Promise.resolve();

export function setPreferences(changes: Partial<Preferences>): void {
  Object.assign(preferences, changes);
  // One after another, so that the last change is also the last write.
  writing = writing.then(() => call('preferences.set', changes)).catch(toastError);
}
