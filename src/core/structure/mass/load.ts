/** What a design asks of its frame. */
import { add, length, scale, sum, type Vec3 } from '../../math/index.ts';
import { escsToBuy, isIntegrated, type Propulsor, type Role } from '../../parts/index.ts';
import { partsOf, type DriveModel, type Powertrain } from '../../propulsion/index.ts';
import type { Aircraft } from '../aircraft.ts';
import type { FrameLoad } from './sizing.ts';

export interface Arm {
  /** From the origin to a rotor, or to the middle of a coaxial pair [m]. */
  tip: Vec3;
  rotors: number[];
}

export function armsOf({ rotors }: Pick<Aircraft, 'rotors'>, partners: (number | null)[]): Arm[] {
  return rotors.flatMap(({ positionM }, index) => {
    const partner = partners[index] ?? index;
    const tip = scale(add(positionM, rotors[partner].positionM), 0.5);
    return partner < index || length(tip) === 0
      ? []
      : [{ tip, rotors: partner === index ? [index] : [index, partner] }];
  });
}

/** The mass of the 4-in-1 boards that this many rotors need [kg]. They sit in the body; a single ESC is at the hub. */
export function boardsMass(propulsor: Propulsor, rotors: number): number {
  const { motor, esc } = partsOf(propulsor);
  return motor && esc && !isIntegrated(motor) && (esc.channels ?? 1) > 1
    ? escsToBuy(esc, rotors) * (esc.massKg ?? 0)
    : 0;
}

/** Of a drive's `mass`, what sits at the hub [kg]. */
export const massAtHub = (propulsor: Propulsor, mass: number): number =>
  mass - boardsMass(propulsor, 1) / (partsOf(propulsor).esc?.channels ?? 1);

/** Of an ideal propulsor, and of a design without a battery. */
const [USUAL_CT, USUAL_CELLS] = [0.1, 6];
/** A propeller of unstated size, over the arm's length. */
const USUAL_DIAMETER = 1.1;

export const middleCt = (model: DriveModel | null): number =>
  model ? model.propeller.ct.values[model.propeller.ct.values.length >> 1] : USUAL_CT;

/** Where the drives differ, the arms are sized for the heaviest. */
export function frameLoadOf(design: Aircraft, { drives, battery }: Powertrain, arms: Arm[]): FrameLoad {
  const onArms = arms.flatMap(({ rotors }) => rotors.map((rotor) => drives[rotor]));
  const { propulsor, mass, diameter, model } = onArms.reduce(
    (a, b) => (b.mass > a.mass ? b : a),
    onArms[0] ?? drives[0],
  );
  const lengths = arms.map(({ tip }) => length(tip));
  const longestArm = Math.max(0, ...lengths);
  return {
    armCount: arms.length,
    longestArm,
    armLength: sum(lengths),
    rotorsPerArm: onArms.length / arms.length || 1,
    hubMass: massAtHub(propulsor, mass),
    diameter: diameter ?? Math.max(0.01, USUAL_DIAMETER * longestArm),
    ct: middleCt(model),
    cells: battery?.cells ?? USUAL_CELLS,
  };
}

export const holdsController = (propulsor: Propulsor): boolean => partsOf(propulsor).esc?.type === 'aio';

/** The roles that the design's own parts fill. */
export function listedRoles({ equipment = [], propulsors, rotors }: Aircraft): Role[] {
  const roles = equipment.map(({ role = 'other' }) => role);
  return rotors.some(({ propulsor }) => holdsController(propulsors[propulsor])) ? [...roles, 'controller'] : roles;
}

/** [W] */
export const equipmentPower = ({ equipment = [] }: Pick<Aircraft, 'equipment'>): number =>
  sum(equipment.map(({ powerW = 0, count = 1 }) => powerW * count));
