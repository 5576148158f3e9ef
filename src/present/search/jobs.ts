/** Kinds of job that the Search form starts from: the limits and the ranking that builders of each work to. */
import { profileFor } from '../../core/flight/index.ts';
import { INCH } from '../../core/math/index.ts';
import { parseBrief, type Brief } from '../../core/studies/index.ts';

const inches = (size: number): number => Number((size * INCH).toPrecision(6));

const FPV_GEAR = [
  { id: 'caddx-ratel-2', name: 'Caddx Ratel 2', role: 'camera', massKg: 0.0059 },
  { id: 'rushfpv-tank-solo', name: 'RushFPV Tank Solo', role: 'video', massKg: 0.012 },
];

const JOBS: Record<string, object> = {
  FPV: {
    payloadKg: 0.15,
    minHoverTimeMin: 6,
    minThrustToWeight: 6,
    maxMassKg: 0.85,
    frames: ['quad-x'],
    cells: [4, 6],
    maxPacks: 1,
    minPropellerM: inches(4.9),
    maxPropellerM: inches(5.3),
    equipment: FPV_GEAR,
    operation: { accessoryPowerW: 6 },
    rankBy: { doc: 1, hoverTime: 1 },
  },
  'Long range': {
    payloadKg: 0.15,
    minHoverTimeMin: 15,
    minThrustToWeight: 3,
    maxMassKg: 2,
    frames: ['quad-x'],
    cells: [4, 6],
    maxPacks: 1,
    maxPropellerM: inches(7.5),
    allowThrottleCap: true,
    equipment: FPV_GEAR,
    operation: { accessoryPowerW: 8 },
    rankBy: 'range',
  },
  Camera: {
    payloadKg: 2,
    minHoverTimeMin: 20,
    minPropellerM: inches(12),
    survive: {},
    operation: { accessoryPowerW: 20 },
    rankBy: { doc: 1, hoverTime: 1, mass: 1 },
  },
  Mapping: {
    payloadKg: 0.6,
    minHoverTimeMin: 30,
    maxMassKg: 4,
    maxDiameterM: 1.3,
    frames: ['quad-x', 'hexa-x'],
    operation: { accessoryPowerW: 12 },
    rankBy: { hoverTime: 2, mass: 1 },
  },
  Delivery: {
    profile: profileFor({ id: 'delivery', distanceM: 5000, cargoKg: 2 }, { windMS: 5 }),
    minPropellerM: inches(12),
    survive: {},
    operation: { accessoryPowerW: 25 },
    rankBy: 'energyPerKgKm',
  },
  Spraying: {
    profile: profileFor({ id: 'spraying', cargoKg: 10, lengthM: 200, widthM: 50 }, { windMS: 3 }),
    payloadKg: 12,
    minHoverTimeMin: 8,
    minThrustToWeight: 2,
    frames: ['quad-x', 'hexa-x'],
    cells: [12, 14],
    maxPacks: 2,
    // Packs are swapped and charged fast all day, which welded cells do not stand.
    packsFromCells: false,
    operation: { accessoryPowerW: 80 },
    rankBy: { doc: 1, hoverTime: 1, mass: 1 },
  },
};

export const JOB_BRIEFS: Brief[] = Object.entries(JOBS).map(([name, job]) =>
  parseBrief({ format: 'rotorsmith-brief', version: 1, name, ...job }),
);
