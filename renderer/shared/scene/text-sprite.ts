import { CanvasTexture, Sprite, SpriteMaterial, SRGBColorSpace } from 'three';

const FONT = "600 48px 'Inter Variable', sans-serif";

/** Scenes are rebuilt at every edit, with the same few labels. */
const textures = new Map<string, CanvasTexture<HTMLCanvasElement>>();

function lettering(text: string, ink: string): CanvasTexture<HTMLCanvasElement> {
  const key = `${ink} ${text}`;
  const known = textures.get(key);
  if (known) return known;
  const canvas = document.createElement('canvas');
  // Kept in memory, since a texture made from a canvas on the graphics card waits for that card.
  const pen = canvas.getContext('2d', { willReadFrequently: true }) as CanvasRenderingContext2D;
  pen.font = FONT;
  Object.assign(canvas, { width: Math.ceil(pen.measureText(text).width) + 8, height: 64 });
  Object.assign(pen, { font: FONT, fillStyle: ink, textBaseline: 'middle' }).fillText(text, 4, 34);
  const texture = Object.assign(new CanvasTexture(canvas), { colorSpace: SRGBColorSpace });
  textures.set(key, texture);
  return texture;
}

/** For when a stage closes. A label that another stage still shows is uploaded again as it is drawn. */
export function releaseLabels(): void {
  for (const texture of textures.values()) texture.dispose();
  textures.clear();
}

/** A label that always faces the camera, `height` tall in the scene's units. */
export function textSprite(text: string, ink: string, height: number): Sprite {
  const map = lettering(text, ink);
  const sprite = new Sprite(new SpriteMaterial({ map, depthTest: false }));
  sprite.scale.set((height * map.image.width) / map.image.height, height, 1);
  sprite.renderOrder = 1;
  return sprite;
}
