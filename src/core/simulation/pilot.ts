import { allocatorOfSetup, chosenAllocator, findAllocator, type AllocatorChoice } from '../allocation/index.ts';
import { at, resolveOptions, type OptionValues } from '../common/index.ts';
import { startingGains, tune } from '../control/index.ts';
import {
  autopilotOf,
  isFirmware,
  namedFirmware,
  setupOf,
  type AutopilotSettings,
  type Firmware,
} from '../firmware/index.ts';
import type { Vehicle } from '../vehicle/index.ts';
import type { LoadedBoard } from './autopilots/boards/board.ts';
import type { SimulationWarning } from './results/warnings.ts';

export interface BoardName {
  firmware: Firmware;
  version: string;
  /** Set where the firmware's own program flew, and not our model of it. `version` is then what it reported. */
  isReal?: true;
}

/** What flies a vehicle. Without a `board` it is our own loops, on `allocator`. */
export interface Pilot {
  allocator: AllocatorChoice;
  board?: LoadedBoard;
  /** Null where it is not what a board will fly. */
  boardName: BoardName | null;
  remarks: SimulationWarning[];
  /** Whether the firmware's mixer lets one axis leak into another, as PX4's does on canted rotors. */
  isCoupled?: boolean;
}

/** The fields of the `autopilot` section that an allocator's option takes the place of. */
const REPLACED: Partial<Record<Firmware, Record<string, (keyof AutopilotSettings)[]>>> = {
  px4: { airmode: ['px4Airmode'], failure: ['px4RemovesFailedMotor', 'px4ReversesOpposite'] },
  ardupilot: { yawHeadroom: ['ardupilotYawHeadroom'] },
  betaflight: { airmode: ['betaflightAirmode'] },
};

/** The vehicle of a design that has these options in its set-up. */
function withOptions(vehicle: Vehicle, id: Firmware, options: OptionValues): Vehicle {
  const own = chosenAllocator(vehicle);
  const kept = own.id === id ? own.options : {};
  const changed = Object.keys(options).filter((key) => options[key] !== kept?.[key]);
  if (changed.length === 0) return vehicle;
  const autopilot = { ...autopilotOf(vehicle.design) };
  for (const field of changed.flatMap((key) => REPLACED[id]?.[key] ?? [])) autopilot[field] = undefined;
  const design = { ...vehicle.design, autopilot, allocator: { id, options: { ...kept, ...options } } };
  return { ...vehicle, design };
}

/**
 * Who flies with `choice`, by default the design's own. A firmware's allocator stands for that firmware, as the export
 * would set it up. In an experiment, with gains or a controller that no board has, only its mixer is used.
 */
export function pilotFor(
  vehicle: Vehicle,
  choice: AllocatorChoice = chosenAllocator(vehicle),
  isOrdinary = true,
): Pilot {
  const { id, options: specs } = findAllocator(choice.id);
  const given = choice.options ?? {};
  const values = at(`allocator ${id}`, () => resolveOptions(specs, given));
  // In flight ArduPilot works these two out itself.
  const isForced = id === 'ardupilot' && (values.boost !== 0 || values.averageThrottle !== -1);
  const flown = isFirmware(id) ? withOptions(vehicle, id, given) : vehicle;
  const resolved = isFirmware(id) ? setupOf(flown, id) : null;
  const allocator = resolved?.ok ? { id, options: { ...given, ...allocatorOfSetup(resolved.setup).options } } : choice;
  if (!resolved?.ok || !isOrdinary || isForced) return { allocator, boardName: null, remarks: [notTheBoard(vehicle)] };

  const { setup } = resolved;
  const { firmware, version } = setup;
  const boardName = { firmware, version };
  const isOwn = flown === vehicle && (namedFirmware(vehicle.design) ?? firmware) === firmware;
  const remarks: SimulationWarning[] = isOwn ? [] : [{ code: 'not-own-setup', severity: 'note', figures: {} }];
  if (setup.firmware !== 'px4' && setup.firmware !== 'ardupilot')
    return {
      allocator,
      boardName,
      remarks: [...remarks, { code: 'stand-in-loops', severity: 'note', figures: { firmware } }],
    };
  const tuning = tune(vehicle);
  const gains = startingGains(flown, tuning, setup.firmware);
  const written = gains.ok ? [...gains.parameters, ...gains.limits] : [];
  const parameters = Object.fromEntries(written.map(({ name, value }) => [name, value]));
  if (!gains.ok) remarks.push({ code: 'stock-gains', severity: 'note', figures: { firmware } });
  const isCoupled = resolved.warnings.some(({ code, figures }) => code === 'sideways-thrust' && 'coupling' in figures);
  return { allocator, isCoupled, board: { setup, parameters, delay: tuning.timing.delay }, boardName, remarks };
}

function notTheBoard(vehicle: Vehicle): SimulationWarning {
  const named = namedFirmware(vehicle.design) ?? null;
  const resolved = named && setupOf(vehicle, named);
  return {
    code: 'not-the-board',
    severity: 'note',
    figures: { named, refusal: resolved?.ok === false ? resolved.why : null },
  };
}
