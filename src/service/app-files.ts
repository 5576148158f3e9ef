import { readFile } from 'node:fs/promises';
import { getMimeType } from 'hono/utils/mime';
import { shippedPath } from './paths.ts';

/** The built renderer holds a page and one flat folder, so no other path is even looked up. */
const APP_PATH = /^\/(index\.html|assets\/\w[\w.-]*)$/;

/** A file of the built renderer, or null. */
export async function appFile(requested: string): Promise<Response | null> {
  const path = requested === '/' ? '/index.html' : requested;
  if (!APP_PATH.test(path)) return null;
  const bytes = await readFile(shippedPath(`dist/renderer${path}`)).catch(() => null);
  if (!bytes) return null;
  return new Response(bytes, { headers: { 'Content-Type': getMimeType(path) ?? 'application/octet-stream' } });
}
