import {
  BufferGeometry,
  DoubleSide,
  Line,
  LineBasicMaterial,
  LineSegments,
  Mesh,
  MeshBasicMaterial,
  MeshLambertMaterial,
  SphereGeometry,
  Vector3,
} from 'three';
import type { Vec3 } from '../../../src/core/math/vec3.ts';
import { colour } from '../../shared/colours.ts';
import { format } from '../../shared/format.ts';
import type { Stage } from '../../shared/scene/stage.ts';
import { textSprite } from '../../shared/scene/text-sprite.ts';

type Faces = readonly (readonly Vec3[])[];

const AXIS_NAMES = ['Roll right', 'Pitch up', 'Yaw right'];

/** The solid of [roll, pitch, yaw] torques with every rotor, and within it what `left` keeps of that. */
export function buildTorqueSet(stage: Stage, sound: Faces, left?: Faces): void {
  const corners = sound.flat();
  const reach = [0, 1, 2].map((axis) => corners.reduce((most, corner) => Math.max(most, Math.abs(corner[axis])), 0));
  const tilt = Math.max(reach[0], reach[1]) || 1;
  // Roll points to the viewer's right, pitch away and yaw up; the stage's own axes are forward, right and down.
  const place = ([roll, pitch, yaw]: readonly number[]): Vector3 =>
    new Vector3(pitch / tilt, roll / tilt, -yaw / (reach[2] || 1));

  const draw = (faces: Faces, token: string, opacity: number): void => {
    const triangles = faces.flatMap((face) => face.slice(2).flatMap((corner, k) => [face[0], face[k + 1], corner]));
    const skin = new BufferGeometry().setFromPoints(triangles.map(place));
    skin.computeVertexNormals();
    const edges = faces.flatMap((face) => face.flatMap((corner, k) => [corner, face[(k + 1) % face.length]]));
    const color = colour(token);
    stage.content.add(
      new Mesh(
        skin,
        new MeshLambertMaterial({ color, opacity, transparent: true, side: DoubleSide, depthWrite: false }),
      ),
      new LineSegments(
        new BufferGeometry().setFromPoints(edges.map(place)),
        new LineBasicMaterial({ color, transparent: true, opacity: Math.min(1, 0.3 + opacity) }),
      ),
    );
  };
  draw(sound, 'series-0', left ? 0.03 : 0.3);
  if (left) draw(left, 'series-1', 0.4);

  AXIS_NAMES.forEach((name, axis) => {
    const tip = place([0, 1, 2].map((k) => (k === axis ? 1 : 0))).setLength(1.25);
    const line = new BufferGeometry().setFromPoints([tip.clone().negate(), tip]);
    const label = textSprite(`${name}, to ${format(reach[axis], 'torque', 2)}`, colour('text'), 0.16);
    label.position.copy(tip).multiplyScalar(1.08);
    stage.content.add(new Line(line, new LineBasicMaterial({ color: colour('muted') })), label);
  });
  stage.content.add(new Mesh(new SphereGeometry(0.04), new MeshBasicMaterial({ color: colour('text') })));
  stage.frame(1.5);
}
