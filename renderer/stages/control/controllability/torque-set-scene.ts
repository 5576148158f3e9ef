import {
  BufferGeometry,
  Color,
  Line,
  LineBasicMaterial,
  LineSegments,
  Mesh,
  MeshBasicMaterial,
  MeshLambertMaterial,
  SphereGeometry,
  Vector3,
} from 'three';
import type { Vec3 } from '../../../../src/core/math/index.ts';
import { colour } from '../../../shared/colours.ts';
import type { Stage } from '../../../shared/scene/stage.ts';
import { textSprite } from '../../../shared/scene/text-sprite.ts';

type Faces = readonly (readonly Vec3[])[];

const AXIS_NAMES = ['Roll right', 'Pitch up', 'Yaw right'];

/** The greatest torque on each axis [N m]. */
export const reachOf = (faces: Faces): number[] =>
  [0, 1, 2].map((axis) => faces.flat().reduce((most, corner) => Math.max(most, Math.abs(corner[axis])), 0));

const middleOf = (corners: Vector3[]): Vector3 =>
  corners.reduce((total, corner) => total.add(corner), new Vector3()).divideScalar(corners.length);

/** The side of each stage that was last turned to the viewer. */
const faced = new WeakMap<Stage, Vector3>();

/** Turns the view so that the solid does not hide what is lost. The user's own turning stays until that side changes. */
function faceTheLoss(stage: Stage, sound: Vector3[], left: Vector3[]): void {
  const side = middleOf(sound).sub(middleOf(left)).setZ(0);
  if (side.length() < 1e-3 || (faced.get(stage)?.angleTo(side) ?? Math.PI) < Math.PI / 4) return;
  faced.set(stage, side);
  const { position, up } = stage.camera;
  const distance = position.length();
  position.copy(side).normalize().applyAxisAngle(up, 1).addScaledVector(up, 0.5).setLength(distance);
}

/** The solid of [roll, pitch, yaw] torques with every rotor, and within it what `left` keeps of that. */
export function buildTorqueSet(stage: Stage, sound: Faces, left?: Faces): void {
  const reach = reachOf(sound);
  const tilt = Math.max(reach[0], reach[1]) || 1;
  // Roll points to the viewer's right, pitch away and yaw up; the stage's own axes are forward, right and down.
  const place = ([roll, pitch, yaw]: readonly number[]): Vector3 =>
    new Vector3(pitch / tilt, roll / tilt, -yaw / (reach[2] || 1));

  const drawEdges = (faces: Faces, token: string): void => {
    const edges = faces.flatMap((face) => face.flatMap((corner, k) => [corner, face[(k + 1) % face.length]]));
    const geometry = new BufferGeometry().setFromPoints(edges.map(place));
    stage.content.add(new LineSegments(geometry, new LineBasicMaterial({ color: colour(token) })));
  };
  const solid = left ?? sound;
  const token = left ? 'series-1' : 'series-0';
  const triangles = solid.flatMap((face) => face.slice(2).flatMap((corner, k) => [face[0], face[k + 1], corner]));
  const skin = new BufferGeometry().setFromPoints(triangles.map(place));
  skin.computeVertexNormals();
  // The skin stands back a little, so that the edges on it stay whole.
  const standBack = { polygonOffset: true, polygonOffsetFactor: 1, polygonOffsetUnits: 1 };
  const tint = new Color(colour(token)).lerp(new Color(colour('surface')), 0.45);
  stage.content.add(new Mesh(skin, new MeshLambertMaterial({ color: tint, ...standBack })));
  if (left) drawEdges(sound, 'series-0');
  drawEdges(solid, token);

  AXIS_NAMES.forEach((name, axis) => {
    const tip = place([0, 1, 2].map((k) => (k === axis ? 1 : 0))).setLength(1.25);
    const line = new BufferGeometry().setFromPoints([tip.clone().negate(), tip]);
    const label = textSprite(name, colour('text'), 0.17);
    label.position.copy(tip).multiplyScalar(1.08);
    stage.content.add(new Line(line, new LineBasicMaterial({ color: colour('muted') })), label);
  });
  const origin = new Mesh(
    new SphereGeometry(0.035),
    new MeshBasicMaterial({ color: colour('text'), depthTest: false }),
  );
  stage.content.add(Object.assign(origin, { renderOrder: 1 }));
  if (left?.length) faceTheLoss(stage, sound.flat().map(place), left.flat().map(place));
  stage.frame(1.55);
}
