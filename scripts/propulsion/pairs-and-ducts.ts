/** A coaxial pair against the measured one, and ducted aircraft against their makers' hover times. */
import { airOf, thrustAt, torqueAt } from '../../src/core/aero/index.ts';
import { INCH, median } from '../../src/core/math/index.ts';
import { hoverPerformance, inPair, prepareDriveModel } from '../../src/core/propulsion/index.ts';
import { hoverTrim, resolveVehicle } from '../../src/core/vehicle/index.ts';
import type { ElectricPropulsor, Shroud } from '../../src/core/parts/index.ts';
import { outlined } from '../flight/data.ts';
import { readMeasured, signed, type Table } from './measured.ts';

const PAIR = { propeller: { diameterM: 28 * INCH, pitchM: 9.2 * INCH, blades: 2 }, spacingM: 0.115 };

/** Each over a lone rotor's at the same speed. The propeller is known by its size alone. */
export function pairRatios(folder: string): { name: string; measured: number; predicted: number }[] {
  const rows = readMeasured(folder, 'coaxial-28in-pair');
  const alone = prepareDriveModel({ motor: { kvRpmPerV: 100 }, propeller: PAIR.propeller }, airOf());
  return Object.entries({ upper: -PAIR.spacingM, lower: PAIR.spacingM }).flatMap(([rotor, offset]) =>
    Object.entries({ thrust: thrustAt, torque: torqueAt }).map(([quantity, loadAt]) => ({
      name: `${rotor} ${quantity}`,
      measured: median(rows.map((row) => Number(row[`${rotor}_${quantity}_ratio`]))),
      predicted: loadAt(inPair(alone, offset), 200) / loadAt(alone, 200),
    })),
  );
}

export const pairTable = (folder: string): Table => [
  'A coaxial pair of 28 in rotors, over a lone rotor at the same speed',
  [
    ['Rotor', 'Measured', 'Predicted'],
    ...pairRatios(folder).map(({ name, measured, predicted }) => [name, measured.toFixed(2), predicted.toFixed(2)]),
  ],
];

/** To an empty pack [min], with three blades and a typical motor, and nothing for camera and radio. */
export function ductedHovers(folder: string): { name: string; claimed: number; open: number; ducted: number }[] {
  return readMeasured(folder, 'commercial-drones')
    .filter((row) => row.note.startsWith('ducted') && row.hover_time_min)
    .map((row) => {
      const { design } = outlined({
        massKg: Number(row.mass_kg),
        diameterIn: Number(row.propeller_in),
        blades: 3,
        cells: Number(row.cells_series),
        capacityAh: Number(row.capacity_mah) / 1000,
      });
      const minutesWith = (shroud?: Shroud): number => {
        const main = { ...(design.propulsors.main as ElectricPropulsor), shroud };
        const vehicle = resolveVehicle({ ...design, propulsors: { main } });
        return hoverPerformance(vehicle, hoverTrim(vehicle)?.thrusts ?? [])?.timeMin ?? 0;
      };
      return {
        name: row.name,
        claimed: Number(row.hover_time_min),
        open: minutesWith(),
        ducted: minutesWith({ kind: 'duct' }),
      };
    });
}

export const ductTable = (folder: string): Table => [
  'Hover time of ducted aircraft, to an empty pack',
  [
    ['Aircraft', "Maker's", 'Open rotors', 'With ducts', 'Error'],
    ...ductedHovers(folder).map(({ name, claimed, open, ducted }) => [
      name,
      ...[claimed, open, ducted].map((minutes) => `${minutes.toFixed(1)} min`),
      signed(ducted / claimed - 1),
    ]),
  ],
];
