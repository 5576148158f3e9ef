/** Reads the measurements of moving flight, and stands a design in for each aircraft. */
import { airOf } from '../../src/core/aero/index.ts';
import { INCH, radians, range } from '../../src/core/math/index.ts';
import type { Propeller } from '../../src/core/parts/index.ts';
import { resolveVehicle, type Vehicle } from '../../src/core/vehicle/index.ts';
import { typicalMotor } from '../propulsion/aircraft.ts';
import type { Tables } from '../propulsion/data.ts';
import { readMeasured, type MeasuredRow as Row } from '../propulsion/measured.ts';

interface Outline {
  massKg: number;
  rotors?: number;
  diameterIn: number;
  pitchIn?: number;
  blades?: number;
  cells: number;
  capacityAh: number;
  kvRpmPerV?: number;
  altitudeM?: number;
  accessoryPowerW?: number;
  maxTiltRad?: number;
}

/** What is not stated is typical, or left to the model's own estimates. Makers' times run to an empty pack. */
export function outlined(outline: Outline): Vehicle {
  const { massKg, rotors = 4, diameterIn, pitchIn = 0.4 * diameterIn, blades = 2, cells, capacityAh } = outline;
  const { kvRpmPerV, altitudeM, accessoryPowerW, maxTiltRad } = outline;
  const propeller = { diameterM: diameterIn * INCH, pitchM: pitchIn * INCH, blades };
  const motor = kvRpmPerV ? { kvRpmPerV } : typicalMotor(propeller, massKg / rotors, 3.8 * cells);
  const reach = (0.6 * propeller.diameterM) / Math.sin(Math.PI / rotors);
  return resolveVehicle({
    format: 'rotorsmith-design',
    version: 1,
    name: 'Outline',
    massKg,
    centreOfMassM: [0, 0, 0],
    environment: { altitudeM },
    propulsors: { main: { kind: 'electric', motor, propeller } },
    rotors: range(rotors).map((rotor) => {
      const angle = (2 * Math.PI * (rotor + 0.5)) / rotors;
      const positionM: [number, number, number] = [reach * Math.cos(angle), reach * Math.sin(angle), 0];
      return { positionM, spin: rotor % 2 ? 'cw' : 'ccw', propulsor: 'main' };
    }),
    battery: { cellsInSeries: cells, capacityAh },
    operation: { reserveFraction: 0, accessoryPowerW, maxTiltRad },
  });
}

/** Aircraft of one `family` share an airframe, so they are held out together. */
interface OfAircraft {
  name: string;
  family: string;
  vehicle: Vehicle;
}

export interface FlownPoint extends OfAircraft {
  speedMS: number;
  climbMS: number;
  powerW: number;
  tiltRad: number;
  /** Measured on this aircraft at this mass; null where no hover was flown. */
  hoverPowerW: number | null;
}

export interface Claim extends OfAircraft {
  /** Each over the hover time; the range's is so a speed [m/s]. */
  longestFlight: number | null;
  range: number | null;
  /** Only where the lean limit is stated too. */
  topSpeedMS: number | null;
}

export interface Sweep {
  id: string;
  /** With its measured static coefficients. */
  propeller: Propeller;
  /** Up to 0.6 of the advance ratio of no thrust. */
  points: { rpm: number; advance: number; ct: number; cp: number }[];
}

export interface FlightData {
  matrice: FlownPoint[];
  /** Their licence lets them judge the model, but not feed it. */
  lightQuads: FlownPoint[];
  claims: Claim[];
  sweeps: Sweep[];
  /** Of whole aircraft, on a stand or in flight. */
  hovers: (OfAircraft & { powerW: number })[];
}

/** The makers' sheets in the data state few propellers. Where they do not, these are the stock ones, as recalled. */
const FAMILIES: Record<string, Pick<Outline, 'diameterIn' | 'cells' | 'capacityAh' | 'blades' | 'pitchIn'>> = {
  'DJI Mavic 2': { diameterIn: 8.66, cells: 4, capacityAh: 3.85 },
  'DJI Mavic 3': { diameterIn: 9.37, cells: 4, capacityAh: 5 },
  'DJI Mini 2': { diameterIn: 4.7, cells: 2, capacityAh: 2.25 },
  'DJI Mini 4': { diameterIn: 6, cells: 2, capacityAh: 2.59 },
  'DJI FPV': { diameterIn: 5.3, pitchIn: 2.8, blades: 3, cells: 6, capacityAh: 2 },
};
/** A speed that was held for less time than this, over all flights, is mostly a gust or a turn [s]. */
const LEAST_SECONDS = 200;
/** Its sister with the same airframe and lean does 21 m/s, so its 15 m/s is a limit on speed. */
const SPEED_LIMITED = 'DJI Mavic 3 Enterprise';

/** `folder` is that of the component tables. */
export function readFlightData(folder: string, tables: Tables): FlightData {
  const read = (name: string): Row[] => readMeasured(folder, name);
  const flown = (rows: Row[], name: (row: Row) => string, outline: (row: Row) => Outline): FlownPoint[] =>
    [...Map.groupBy(rows, name)].flatMap(([name, own]) => {
      const vehicle = outlined(outline(own[0]));
      const hover = own.find((row) => row.phase === 'hover' || row.speed_bin_m_s === '0.0');
      return own
        .filter((row) => row.phase || row === hover || Number(row.seconds) >= LEAST_SECONDS)
        .map((row) => ({
          name,
          family: name.split(',')[0],
          vehicle,
          speedMS: row === hover ? 0 : Number(row.ground_speed_m_s),
          climbMS: Number(row.climb_m_s ?? 0),
          powerW: Number(row.power_w),
          tiltRad: radians(Number(row.tilt_deg)),
          hoverPowerW: hover ? Number(hover.power_w) : null,
        }));
    });
  // The meter reads 10 W with the motors idling.
  const matrice = flown(
    read('matrice-100-power'),
    (row) => `Matrice 100, ${row.mass_kg} kg`,
    (row) => ({
      massKg: Number(row.mass_kg),
      diameterIn: 13,
      pitchIn: 4.5,
      cells: 6,
      capacityAh: 4.5,
      kvRpmPerV: 350,
      altitudeM: 300,
      accessoryPowerW: 10,
    }),
  );
  // Mass and propellers are not stated. These give the measured power, and its rise with 200 g.
  const lightQuads = flown(
    read('amovfly-power'),
    (row) => `AMOVFLY ${row.aircraft}, ${1000 * Number(row.payload_kg)} g`,
    (row) => ({ massKg: 1.8 + Number(row.payload_kg), diameterIn: 10, cells: 4, capacityAh: 10, altitudeM: 400 }),
  );
  const hexacopters = [...Map.groupBy(read('hexacopter-payload'), (row) => row.cells_series)].map(([cells, rows]) => {
    const row = rows[rows.length >> 1];
    const outline = { massKg: Number(row.mass_kg), rotors: 6, diameterIn: 10, pitchIn: 4.7 };
    const vehicle = outlined({ ...outline, cells: Number(cells), capacityAh: 10 });
    return {
      name: `Hexacopter, ${cells}S, in flight`,
      family: 'Hexacopter',
      vehicle,
      powerW: Number(row.hover_power_w),
    };
  });
  const onStands = tables.hovers.map(({ name, massKg, rotors, diameterM, voltageV, powerW }) => {
    const outline = { massKg, rotors, diameterIn: diameterM / INCH, cells: Math.round(voltageV / 4), capacityAh: 10 };
    return { name, family: name, vehicle: outlined(outline), powerW };
  });
  const hovering = matrice.filter(({ speedMS, climbMS }) => speedMS === 0 && climbMS === 0);
  return {
    matrice,
    lightQuads,
    claims: read('commercial-drones').flatMap(claimOf),
    sweeps: [...Map.groupBy(read('propeller-axial'), (row) => row.propeller_id)].map(([id, rows]) =>
      sweepOf(id, rows, tables),
    ),
    hovers: [...onStands, ...hovering.map((point) => ({ ...point, name: 'Matrice 100, in flight' })), ...hexacopters],
  };
}

function claimOf(row: Row): Claim[] {
  const family = Object.keys(FAMILIES).find((name) => row.name.startsWith(name));
  if (!family) return [];
  const overHover = (value: string, scale: number): number | null =>
    value && row.hover_time_min ? (scale * Number(value)) / Number(row.hover_time_min) : null;
  const maxTiltRad = row.max_tilt_deg ? radians(Number(row.max_tilt_deg)) : undefined;
  const claim = {
    name: row.name,
    family,
    vehicle: outlined({ ...FAMILIES[family], massKg: Number(row.mass_kg), maxTiltRad }),
    longestFlight: overHover(row.flight_time_min, 1),
    range: overHover(row.range_km, 1000 / 60),
    topSpeedMS: maxTiltRad && row.name !== SPEED_LIMITED ? Number(row.top_speed_m_s) : null,
  };
  return [claim];
}

function sweepOf(id: string, rows: Row[], tables: Tables): Sweep {
  const points = rows
    .map((row) => ({ rpm: Number(row.rpm), advance: Number(row.j), ct: Number(row.ct), cp: Number(row.cp) }))
    .sort((a, b) => a.advance - b.advance);
  // Where the sweep ends before the thrust does, its last two points are carried on.
  const past = points.findIndex(({ ct }) => ct <= 0);
  const [before, after] = past > 0 ? points.slice(past - 1) : points.slice(-2);
  const noThrust = before.advance + (before.ct * (after.advance - before.advance)) / (before.ct - after.ct);
  const [{ diameter_in, pitch_in, blades }] = rows;
  const size = { diameterM: Number(diameter_in) * INCH, pitchM: Number(pitch_in) * INCH, blades: Number(blades) };
  const { points: measured, ct, cp } = tables.propellers.find((propeller) => propeller.id === id) ?? {};
  return {
    id,
    propeller: { ...size, points: measured, ct, cp },
    points: points.filter(({ advance }) => advance <= 0.6 * noThrust),
  };
}

export const TUNNEL_AIR = airOf({ airDensityKgM3: 1.225 });
