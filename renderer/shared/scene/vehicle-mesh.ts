import {
  ArrowHelper,
  BoxGeometry,
  CircleGeometry,
  ConeGeometry,
  CylinderGeometry,
  DoubleSide,
  Group,
  Mesh,
  MeshBasicMaterial,
  MeshLambertMaterial,
  TorusGeometry,
  Vector3,
} from 'three';
import { length } from '../../../src/core/math/index.ts';
import { discRadii, thrustDirection, type Vehicle } from '../../../src/core/vehicle/index.ts';
import { colour } from '../colours.ts';
import { textSprite } from './text-sprite.ts';

export interface VehicleMesh {
  /** In body axes and metres, about the centre of mass. */
  group: Group;
  /** Of a sphere that holds it [m]. */
  radius: number;
  /** Turns a rotor on its servo [rad], and greys it when it has stopped. */
  setRotor(index: number, state: { angle?: number; sideAngle?: number; stopped?: boolean }): void;
}

const Y = new Vector3(0, 1, 0);
const Z = new Vector3(0, 0, 1);

/** A to-scale model. `annotated` adds each rotor's number and thrust arrow. */
export function vehicleMesh(vehicle: Vehicle, ink: string, { annotated = false } = {}): VehicleMesh {
  const discs = discRadii(vehicle);
  const radius = Math.max(...vehicle.rotors.map((rotor, index) => length(rotor.position_B) + discs[index]));
  const structure = new MeshLambertMaterial({ color: colour('muted') });
  const hub = new Vector3(...vehicle.centreOfMass).negate();
  const body = new Mesh(new BoxGeometry(0.26 * radius, 0.18 * radius, 0.08 * radius), structure);
  const nose = new Mesh(new ConeGeometry(0.055 * radius, 0.14 * radius, 16), new MeshLambertMaterial({ color: ink }));
  body.position.copy(hub);
  nose.position.set(0.2 * radius, 0, 0).add(hub);
  nose.rotation.z = -Math.PI / 2;
  const group = new Group().add(body, nose);

  // The rotors share their shapes, since each shape is a separate upload to the graphics card.
  const armShape = new CylinderGeometry(0.012 * radius, 0.012 * radius, 1, 8);
  const motorShape = new CylinderGeometry(0.035 * radius, 0.035 * radius, 0.05 * radius, 14);
  const shapesBySize = new Map(
    [...new Set(discs)].map((size) => [
      size,
      { disc: new CircleGeometry(size, 40), ring: new TorusGeometry(size, 0.005 * radius, 4, 40) },
    ]),
  );

  const rotors = vehicle.rotors.map((rotor, index) => {
    const shapes = shapesBySize.get(discs[index]);
    const place = new Vector3(...rotor.position_B);
    const span = place.clone().sub(hub);
    const arm = new Mesh(armShape, structure);
    arm.scale.y = span.length();
    arm.position.copy(hub).addScaledVector(span, 0.5);
    if (span.length() > 0) arm.quaternion.setFromUnitVectors(Y, span.normalize());
    const blades = new MeshBasicMaterial({
      color: ink,
      transparent: true,
      opacity: 0.22,
      side: DoubleSide,
      depthWrite: false,
      forceSinglePass: true,
    });
    const rim = new MeshBasicMaterial({ color: ink });
    const motor = new Mesh(motorShape, structure);
    motor.rotation.x = Math.PI / 2;
    const head = new Group().add(motor, new Mesh(shapes?.disc, blades), new Mesh(shapes?.ring, rim));
    head.position.copy(place);
    if (annotated) {
      const number = textSprite(String(index + 1), colour('text'), 0.13 * radius);
      number.position.z = 0.37 * radius;
      head.add(new ArrowHelper(Z, undefined, 0.3 * radius, ink, 0.07 * radius, 0.04 * radius), number);
    }
    group.add(arm, head);
    return { head, blades, rim };
  });

  const stoppedInk = colour('line-strong');
  const setRotor: VehicleMesh['setRotor'] = (index, { angle = 0, sideAngle = 0, stopped = false }) => {
    const { head, blades, rim } = rotors[index];
    head.quaternion.setFromUnitVectors(Z, new Vector3(...thrustDirection(vehicle.rotors[index], angle, sideAngle)));
    blades.visible = !stopped;
    rim.color.set(stopped ? stoppedInk : ink);
  };
  rotors.forEach((_, index) => setRotor(index, {}));
  return { group, radius, setRotor };
}
