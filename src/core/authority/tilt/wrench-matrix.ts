import { Matrix, SingularValueDecomposition } from 'ml-matrix';
import { cross, length, range, RANK_TOLERANCE, type Vec3 } from '../../math/index.ts';
import { wrenchColumn, type AxisCount, type Rotor } from '../../vehicle/index.ts';

export interface WrenchColumn {
  /** Numbered from 1. */
  rotor: number;
  /** The force's direction: the rotor's axis, or one that its servo leans it towards. */
  along: 'axis' | 'servo' | 'side';
  /** Per newton, in the order of `WRENCH_AXES`. */
  wrench: number[];
}

/** F of Morbidi, Bicego, Ryll and Franchi (2018), with one more column for each axis of a servo. */
export function wrenchMatrix(rotors: readonly Rotor[]): WrenchColumn[] {
  return rotors.flatMap((rotor, index) => {
    const { axis_B, servo } = rotor;
    const column = (along: WrenchColumn['along'], direction_B: Vec3): WrenchColumn => ({
      rotor: index + 1,
      along,
      wrench: wrenchColumn(rotor, direction_B),
    });
    return [
      column('axis', axis_B),
      ...(servo ? [column('servo', servo.towards_B)] : []),
      ...(servo?.sideLimit ? [column('side', cross(axis_B, servo.towards_B))] : []),
    ];
  });
}

export interface Spectrum {
  /** One for each axis, greatest first. Torques are divided by the longest arm, so that frames compare. */
  singularValues: number[];
  rank: number;
  /** The unit mix of axes, on that scale, that the rotors make least of. */
  weakest: number[];
}

export function spectrumOf(rotors: readonly Rotor[], axes: AxisCount): Spectrum {
  const arm = Math.max(...rotors.map(({ position_B }) => length(position_B))) || 1;
  const rows = wrenchMatrix(rotors).map(({ wrench }) =>
    range(axes).map((axis) => wrench[axis] / (axis >= 1 && axis <= 3 ? arm : 1)),
  );
  // Rows of zeros make the matrix tall, so that the decomposition holds every axis.
  while (rows.length < axes) rows.push(new Array<number>(axes).fill(0));
  const { diagonal, rightSingularVectors } = new SingularValueDecomposition(new Matrix(rows), {
    computeLeftSingularVectors: false,
  });
  const singularValues = diagonal.map((value) => (value > RANK_TOLERANCE * diagonal[0] ? value : 0));
  return {
    singularValues,
    rank: singularValues.filter((value) => value > 0).length,
    weakest: rightSingularVectors.getColumn(axes - 1),
  };
}
