/** Real aircraft as designs, from the little that their tables say, and the dry mass that the budget gives them. */
import { join } from 'node:path';
import { buildDesign } from '../../src/core/design/index.ts';
import { INCH, sum } from '../../src/core/math/index.ts';
import { powerLaw, prepareBattery, type Battery, type ElectricPropulsor } from '../../src/core/parts/index.ts';
import {
  armsOf,
  coaxialPartners,
  frameLoadOf,
  listedRoles,
  sizedMass,
  sizeForLoad,
  type PlateTrend,
} from '../../src/core/structure/index.ts';
import { resolveVehicle } from '../../src/core/vehicle/index.ts';
import { fitPowerLaw } from '../propulsion/regression.ts';
import { figure, mayShip, readRows, type InputRow } from '../tables.ts';

export interface RealAircraft {
  name: string;
  /** Without battery and payload [kg]. */
  dryKg: number;
  /** What the table leaves open: the dry mass may be this much more [kg]. */
  doubtKg: number;
  predict(trend?: PlateTrend): number;
}

/** Of a motor named 2207 or 1202.5: its diameter squared times its height [mm³]. */
function statorBulk(name: string): number | undefined {
  const [, diameter, height] = /(?<!\d)(\d\d)(\d\d(?:\.\d)?)(?![\d]| ?kv)/i.exec(name) ?? [];
  return figure(diameter) && Number(diameter) ** 2 * Number(height);
}

/** An FPV camera with its transmitter and antenna weighs about as much as one motor, and at most this [kg]. */
const MOST_VIDEO = 0.04;
/** An FPV quad's battery, over its motors. For rows that name no capacity. */
const USUAL_BATTERY = 1.7;

interface Build {
  name: string;
  dryKg: number;
  doubtKg?: number;
  frame: string;
  propulsor: Omit<ElectricPropulsor, 'kind'>;
  battery: Battery;
  radiusM?: number;
  guards?: boolean;
  /** Part of the dry mass, and not part of it. */
  videoKg?: number;
  payloadKg?: number;
}

function aircraftOf({
  name,
  dryKg,
  doubtKg = 0,
  guards,
  videoKg = 0,
  payloadKg = 0,
  propulsor,
  ...recipe
}: Build): RealAircraft {
  const shroud = guards ? { kind: 'guard' as const } : undefined;
  const design = buildDesign({ name, ...recipe, propulsor: { kind: 'electric', ...propulsor, shroud } });
  const { massItems, powertrain } = resolveVehicle(design);
  const drives = sum(massItems.map(({ group, mass }) => (group === 'propulsors' || group === 'equipment' ? mass : 0)));
  const load = frameLoadOf(design, powertrain, armsOf(design, coaxialPartners(design)));
  const carried = drives + videoKg + powertrain.batteryMass + payloadKg;
  const frameMass = (trend?: PlateTrend): number =>
    sizedMass(sizeForLoad(carried, load, trend), load.armLength, listedRoles(design));
  return { name, dryKg, doubtKg, predict: (trend) => drives + videoKg + frameMass(trend) };
}

/** `folder` is that of the component tables, with `market` in it and `flight` beside it. */
export function readAircraft(folder: string): { fpv: RealAircraft[]; built: RealAircraft[] } {
  const motors = readRows(join(folder, 'market/motors.csv')).filter(mayShip);
  const bare = motors.filter((row) => row.integrated === 'no');
  const byStator = fitPowerLaw(bare.map((row) => [figure(row.mass_g, 1e-3), statorBulk(row.stator)]));
  const rowsOf = (name: string): InputRow[] => readRows(join(folder, '../flight/measured', `${name}.csv`));

  function propulsorOf(row: InputRow): Build['propulsor'] | null {
    const diameterM = +row.propeller_in * INCH;
    const isSmall = +row.propeller_in <= 7.5;
    const propeller = { diameterM, pitchM: (isSmall ? 0.7 : 0.35) * diameterM, blades: isSmall ? 3 : 2 };
    // Only its mass counts here. Any Kv that turns the propeller will do.
    const kvRpmPerV = 1200 / diameterM / +row.cells_series;
    const named = /^x\d+ plus/i.exec(row.motor)?.[0].toLowerCase();
    const drive = motors.find(({ model }) => model.toLowerCase() === `xrotor ${named}`);
    if (drive) return { propeller, motor: { kvRpmPerV, driveMassKg: figure(drive.mass_g, 1e-3) } };
    const bulk = statorBulk(row.motor);
    if (!bulk) return null;
    const motor = { kvRpmPerV, massKg: powerLaw(byStator, bulk) };
    // Boards weigh from 3 g on a whoop to 15 g, about half a motor. Up to 3.5 in they hold the flight controller.
    const massKg = Math.min(0.015, 0.003 + 0.4 * motor.massKg);
    const board = { channels: 4, massKg, ...(+row.propeller_in <= 3.5 && { type: 'aio' as const }) };
    return { propeller, motor, esc: isSmall ? board : undefined };
  }

  const fpv = rowsOf('fpv-quads').flatMap((row) => {
    const propulsor = propulsorOf(row);
    if (!propulsor) return [];
    const { massKg = 0 } = propulsor.motor;
    const cellsInSeries = +row.cells_series;
    const capacityAh = figure(/(\d+) mAh/.exec(row.claimed_time)?.[1], 1e-3);
    const chemistry = row.claimed_time.includes('Li-ion') ? 'li-ion' : 'lipo';
    const usual = { cellsInSeries, capacityAh: 1, massKg: USUAL_BATTERY * 4 * massKg };
    return aircraftOf({
      ...{ name: row.name, dryKg: +row.dry_mass_g / 1000, frame: 'quad-x', propulsor },
      battery: capacityAh ? { chemistry, cellsInSeries, capacityAh } : usual,
      radiusM: +row.wheelbase_mm / 2000,
      guards: row.guards === 'yes',
      videoKg: Math.min(MOST_VIDEO, massKg),
    });
  });
  // The table gives a least and a greatest take-off mass. The least, less an estimated battery, is taken as dry.
  // Where the two differ, the least may hold no battery: for some rows the rest is below the listed frame's own mass.
  const built = rowsOf('built-aircraft').flatMap((row) => {
    const propulsor = propulsorOf(row);
    if (!propulsor) return [];
    const battery = { cellsInSeries: +row.cells_series, capacityAh: +row.capacity_mah / 1000 };
    return aircraftOf({
      ...{ name: row.name, frame: row.layout === 'Hexa' ? 'hexa-x' : 'quad-x', propulsor, battery },
      dryKg: +row.min_mass_kg - prepareBattery(battery).mass,
      doubtKg: row.min_mass_kg === row.max_mass_kg ? 0 : prepareBattery(battery).mass,
      videoKg: +row.propeller_in <= 7.5 ? MOST_VIDEO : 0,
      payloadKg: +row.max_mass_kg - +row.min_mass_kg,
    });
  });
  return { fpv, built };
}
