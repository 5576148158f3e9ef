import { call } from '../shared/api.ts';
import type { DesignSession } from './session.svelte.ts';

/** Kept for the life of the window, so that Undo still works after a visit to another screen. */
const sessions = new Map<number, DesignSession>();

export async function openSession(id: number): Promise<DesignSession> {
  const [stored, { DesignSession }] = await Promise.all([call('designs.get', { id }), import('./session.svelte.ts')]);
  const session = sessions.get(id) ?? new DesignSession(stored);
  session.follow(stored);
  sessions.set(id, session);
  return session;
}

export const hasUnsavedEdits = (): boolean => [...sessions.values()].some((session) => !session.isSaved);

/** For a screen that is about to read designs from the database. */
export const allSaved = (): Promise<unknown> => Promise.all([...sessions.values()].map((session) => session.save()));
