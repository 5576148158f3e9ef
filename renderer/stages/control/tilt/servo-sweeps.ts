import { BufferGeometry, DoubleSide, Group, Mesh, MeshBasicMaterial, Vector3 } from 'three';
import { linspace } from '../../../../src/core/math/index.ts';
import { thrustDirection, type Vehicle } from '../../../../src/core/vehicle/index.ts';
import { colour } from '../../../shared/colours.ts';

const POINTS = 49;

/** For each servo, the fan or cone of directions that it can point its rotor in, `size` [m] long. */
export function servoSweeps({ rotors }: Vehicle, size: number): Group {
  const group = new Group();
  for (const rotor of rotors) {
    if (!rotor.servo) continue;
    const { limit, sideLimit } = rotor.servo;
    const rim = linspace(-1, 1, POINTS).map((share) => {
      const direction =
        sideLimit === null
          ? thrustDirection(rotor, share * limit)
          : thrustDirection(rotor, limit * Math.cos(Math.PI * share), sideLimit * Math.sin(Math.PI * share));
      return new Vector3(...direction).multiplyScalar(size);
    });
    const fan = new Mesh(
      new BufferGeometry().setFromPoints(rim.slice(1).flatMap((point, k) => [new Vector3(), rim[k], point])),
      new MeshBasicMaterial({
        color: colour('muted'),
        transparent: true,
        opacity: 0.25,
        side: DoubleSide,
        depthWrite: false,
        forceSinglePass: true,
      }),
    );
    fan.position.set(...rotor.position_B);
    group.add(fan);
  }
  return group;
}
