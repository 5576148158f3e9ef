import type { Attachment } from 'svelte/attachments';
import type { Picture, Sheet } from '../../../../src/present/studies/picture.ts';
import { colour, seriesColour } from '../../../shared/colours.ts';
import { download } from '../../../shared/files.ts';
import { preferences } from '../../../shared/preferences.svelte.ts';

/** In the window's theme and units. Reactive. */
export const sheetOf = (width: number, title?: string): Sheet => ({
  width: Math.max(320, width),
  title,
  units: preferences.units,
  palette: {
    surface: colour('surface'),
    text: colour('text'),
    muted: colour('muted'),
    grid: colour('line'),
    bad: colour('bad'),
    series: (index) => seriesColour(index),
  },
});

/** Its text has been escaped by `markup`. */
export const showing =
  ({ svg }: Picture): Attachment =>
  (element) =>
    void (element.innerHTML = svg);

export const SAVED_WIDTH = 900;
const SCALE = 2;

export async function savePicture(stem: string, { svg, width, height }: Picture): Promise<void> {
  const image = Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(svg)}` });
  await image.decode();
  const canvas = new OffscreenCanvas(SCALE * width, SCALE * height);
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  download(`${stem}.png`, await canvas.convertToBlob(), 'image/png');
}
