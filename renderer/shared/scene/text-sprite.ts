import { CanvasTexture, Sprite, SpriteMaterial, SRGBColorSpace } from 'three';

const FONT = "600 48px 'Inter Variable', sans-serif";

/** A label that always faces the camera, `height` tall in the scene's units. */
export function textSprite(text: string, ink: string, height: number): Sprite {
  const canvas = document.createElement('canvas');
  const pen = canvas.getContext('2d') as CanvasRenderingContext2D;
  pen.font = FONT;
  Object.assign(canvas, { width: Math.ceil(pen.measureText(text).width) + 8, height: 64 });
  Object.assign(pen, { font: FONT, fillStyle: ink, textBaseline: 'middle' }).fillText(text, 4, 34);
  const map = Object.assign(new CanvasTexture(canvas), { colorSpace: SRGBColorSpace });
  const sprite = new Sprite(new SpriteMaterial({ map, depthTest: false }));
  sprite.scale.set((height * canvas.width) / canvas.height, height, 1);
  sprite.renderOrder = 1;
  return sprite;
}
