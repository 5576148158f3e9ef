/** Fits the Li-ion cell and the cold to one cell's curves, and checks the battery model on the other cells and packs. */
import { airOf } from '../../src/core/aero/index.ts';
import { linspace, median, quantile } from '../../src/core/math/index.ts';
import { prepareBattery, WARM_PACK_C, type Battery, type CellConstants } from '../../src/core/parts/index.ts';
import { asFlown, terminalVoltage } from '../../src/core/propulsion/index.ts';
import { readMeasured, type Table } from './measured.ts';

interface Discharge {
  source: string;
  cell: string;
  ambientC: number;
  rate: number;
  /** The share of the rated capacity drawn, and the voltage there. */
  points: [number, number][];
}

/** The only cylindrical cell whose licence lets it feed the constants. */
const FITTED_SOURCE = 'tec';
/** The makers' continuous ratings [C]. The pouch cell has none, and is given the highest rate that it was tested at. */
const RATINGS: Record<string, number> = { tec: 1.5, '30q': 5, p42a: 10.7, pybamm: 2 };
const ROOM_C = 25;

function readDischarges(folder: string): Discharge[] {
  const rows = readMeasured(folder, 'cell-discharge');
  return [...Map.groupBy(rows, (row) => [row.cell, row.ambient_c, row.c_rate].join()).values()].map((curve) => ({
    source: curve[0].source,
    cell: curve[0].cell.replace(/ \(.*/, ''),
    ambientC: Number(curve[0].ambient_c || ROOM_C),
    rate: Number(curve[0].c_rate),
    points: curve.map((row) => [Number(row.share_of_rated), Number(row.voltage_v)]),
  }));
}

const delivered = ({ points }: Discharge): number => points[points.length - 1][0];

function voltageAt({ points }: Discharge, drawn: number): number {
  const next = points.findIndex(([share], index) => index > 0 && (share >= drawn || index === points.length - 1));
  const [[from, before], [to, after]] = [points[next - 1], points[next]];
  return before + ((after - before) * (drawn - from)) / (to - from);
}

export function fitCells(folder: string): CellConstants {
  const curves = readDischarges(folder).filter(({ source }) => source === FITTED_SOURCE);
  const [warm, cold] = [ROOM_C, 0].map((ambientC) => {
    const byRate = curves.filter((curve) => curve.ambientC === ambientC).sort((a, b) => a.rate - b.rate);
    const [slow, fast] = [byRate[0], byRate[byRate.length - 1]];
    const drops = linspace(0.1, 0.7, 13).map((drawn) => voltageAt(slow, drawn) - voltageAt(fast, drawn));
    return { slow, resistance: median(drops) / (fast.rate - slow.rate) };
  });
  const resting = linspace(1, 0, 21).map(
    (drawn) => voltageAt(warm.slow, drawn * delivered(warm.slow)) + warm.resistance * warm.slow.rate,
  );
  const stiffer = cold.resistance / warm.resistance;
  return {
    liIonResting: resting.with(20, 4.2),
    liIonResistance: warm.resistance * Math.sqrt(RATINGS[FITTED_SOURCE]),
    coldActivation: Math.log(stiffer) / (1 / 273.15 - 1 / (273.15 + WARM_PACK_C)),
    coldCapacity: (delivered(warm.slow) / delivered(cold.slow) - 1) / (stiffer - 1),
  };
}

/** Predicted less measured [V], at `rate` [C] once a share of the rated capacity is `drawn`. */
function voltageError(cell: Battery, rate: number, [drawn, measured]: number[], batteryTemperatureC = ROOM_C): number {
  const model = asFlown(prepareBattery(cell), { batteryTemperatureC }, airOf());
  const charge = 1 - (drawn * 3600 * cell.capacityAh) / model.capacity;
  return terminalVoltage(model, charge, rate * cell.capacityAh) - measured;
}

/** For each kind of cell, the errors at all its points [V]. */
export function cellErrors(folder: string): { name: string; heldOut: boolean; errors: number[] }[] {
  const byCell = Map.groupBy(readDischarges(folder), ({ cell, ambientC }) => (ambientC < 5 ? `${cell}, 0 °C` : cell));
  const cells = [...byCell].map(([name, curves]) => {
    const { source } = curves[0];
    const chemistry = source === 'pybamm' ? 'lipo' : 'li-ion';
    const cell: Battery = { chemistry, cellsInSeries: 1, capacityAh: 3, continuousC: RATINGS[source] };
    const errors = curves.flatMap(({ rate, points, ambientC }) =>
      points.map((point) => voltageError(cell, rate, point, ambientC)),
    );
    return { name: `${name}, from its C rating`, heldOut: source !== FITTED_SOURCE, errors };
  });
  const packs = readMeasured(folder, 'lipo-packs-10c');
  const packErrors = (stated: boolean): number[] =>
    packs.flatMap((row) => {
      const rated = Number(row.rated_mah);
      const cell = { cellsInSeries: 1, capacityAh: rated / 1000, continuousC: Number(row.c_rating) };
      const known = stated ? { ...cell, resistanceOhm: Number(row.cell_resistance_ohm) } : cell;
      const rate = Number(row.test_current_a) / cell.capacityAh;
      return [
        [0, Number(row.start_v)],
        [Number(row.early_mah) / rated, Number(row.early_v)],
        [Number(row.knee_mah) / rated, Number(row.knee_v)],
      ].map((point) => voltageError(known, rate, point));
    });
  return [
    ...cells,
    { name: `${packs.length} LiPo packs, from their C rating`, heldOut: true, errors: packErrors(false) },
    { name: `${packs.length} LiPo packs, from their resistance`, heldOut: true, errors: packErrors(true) },
  ];
}

export function cellTable(folder: string): Table {
  const millivolts = (volts: number): string => `${(1000 * volts).toFixed(0)} mV`;
  const rows = cellErrors(folder).map(({ name, heldOut, errors }) => {
    const sizes = errors.map(Math.abs);
    const figures = [median(sizes), quantile(sizes, 0.9), median(errors)].map(millivolts);
    return [name, heldOut ? 'yes' : 'no', `${errors.length}`, ...figures];
  });
  return [
    'Cell voltage under load (target: 50 mV at the median)',
    [['Cell', 'Held out', 'Points', 'Median', '90th percentile', 'Bias'], ...rows],
  ];
}
