import {
  DirectionalLight,
  Group,
  HemisphereLight,
  Mesh,
  Line,
  PerspectiveCamera,
  Scene,
  Sprite,
  Vector3,
  WebGLRenderer,
  type Object3D,
} from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import type { Vec3 } from '../../../src/core/math/index.ts';
import { inTurn } from '../in-turn.ts';
import { releaseLabels } from './text-sprite.ts';

const FIELD_OF_VIEW_DEG = 30;

/** A lit three.js view that can be turned. Its axes are the product's: x forward or north, y right or east, z down. */
export class Stage {
  /** Put everything in here. */
  readonly content = new Group();
  readonly camera = new PerspectiveCamera(FIELD_OF_VIEW_DEG);
  readonly controls: OrbitControls;
  readonly renderer: WebGLRenderer;
  readonly #scene = new Scene();
  /** What `clear` took off. It is released after the next drawing, so that its shaders serve what took its place. */
  readonly #retired: Object3D[] = [];
  #radius = 0;
  #cancelDrawing?: () => void;

  /** Throws where WebGL is not available. */
  constructor(canvas: HTMLCanvasElement) {
    this.renderer = new WebGLRenderer({ canvas, antialias: true, alpha: true });
    this.renderer.setPixelRatio(devicePixelRatio);
    // Asking for a shader's log waits for the graphics driver.
    this.renderer.debug.checkShaderErrors = false;
    this.camera.up.set(0, 0, -1);
    this.camera.position.set(-0.9, 0.6, -0.75);
    const sky = new HemisphereLight(0xffffff, 0x666677, 2);
    sky.position.set(0, 0, -1);
    const sun = new DirectionalLight(0xffffff, 1.4);
    sun.position.set(-1, 0.4, -2);
    this.#scene.add(sky, sun, this.content);
    this.controls = new OrbitControls(this.camera, canvas);
    this.controls.addEventListener('change', () => this.redraw());
  }

  /** Looks at a sphere, from the present direction. The user's zoom is kept while its radius stays about the same. */
  frame(radius: number, centre: Vec3 = [0, 0, 0]): void {
    const offset = this.camera.position.clone().sub(this.controls.target);
    if (Math.abs(radius - this.#radius) > 0.1 * radius) {
      this.#radius = radius;
      offset.setLength(radius / Math.sin((this.camera.fov * Math.PI) / 360));
      Object.assign(this.camera, { near: radius / 50, far: radius * 500 }).updateProjectionMatrix();
    }
    this.controls.target.set(...centre);
    this.camera.position.copy(new Vector3(...centre).add(offset));
    this.controls.update();
    this.redraw();
  }

  resize(width: number, height: number): void {
    if (width === 0 || height === 0) return;
    this.renderer.setSize(width, height, false);
    Object.assign(this.camera, { aspect: width / height, zoom: Math.min(1, width / height) }).updateProjectionMatrix();
    this.redraw();
  }

  /** Draws in the next free frame. Call it after moving anything; a drawing that already waits keeps its turn. */
  redraw(): void {
    this.#cancelDrawing = inTurn(this.#draw);
  }

  readonly #draw = (): void => {
    this.renderer.render(this.#scene, this.camera);
    this.#releaseRetired();
  };

  clear(): void {
    this.#retired.push(...this.content.children);
    this.content.clear();
  }

  #releaseRetired(): void {
    for (const object of this.#retired.splice(0)) object.traverse(release);
  }

  dispose(): void {
    this.#cancelDrawing?.();
    this.clear();
    this.#releaseRetired();
    releaseLabels();
    this.controls.dispose();
    this.renderer.dispose();
    this.renderer.forceContextLoss();
  }
}

function release(object: Object3D): void {
  if (object instanceof Mesh || object instanceof Line) object.geometry.dispose();
  else if (!(object instanceof Sprite)) return;
  for (const material of [object.material].flat()) material.dispose();
}
