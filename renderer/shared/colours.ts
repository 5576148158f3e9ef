import { MediaQuery } from 'svelte/reactivity';
import { preferences } from './preferences.svelte.ts';

export type { Tone } from '../../src/present/columns.ts';

export const SERIES_COLOURS = 8;

const systemIsDark = new MediaQuery('prefers-color-scheme: dark');
const resolved = new Map<string, string>();

/** Reactive. */
export const isDark = (): boolean =>
  preferences.theme === 'system' ? systemIsDark.current : preferences.theme === 'dark';

/**
 * A token of `tokens.css` ("accent", "muted", "bad") as a plain colour, for a canvas, which cannot read CSS variables.
 * Reactive: what is drawn with it follows the theme.
 */
export function colour(token: string, opacity = 1): string {
  const scheme = isDark() ? 'dark' : 'light';
  const key = `${scheme} ${token}`;
  if (!resolved.has(key)) {
    const probe = document.body.appendChild(document.createElement('span'));
    probe.style.colorScheme = scheme;
    probe.style.color = `var(--${token})`;
    resolved.set(key, getComputedStyle(probe).color);
    probe.remove();
  }
  const rgb = resolved.get(key) ?? '';
  return opacity === 1 ? rgb : rgb.replace('rgb(', 'rgba(').replace(')', `, ${opacity})`);
}

/** The colour of a design (by its `colour` index) or of a chart's nth series. */
export const seriesColour = (index: number, opacity = 1): string => colour(`series-${index % SERIES_COLOURS}`, opacity);
