import { allocatorChoiceOf, ardupilot, px4, type AllocatorDefinition } from '../../core/allocation/index.ts';
import { at, resolveOptions, type OptionValues } from '../../core/common/index.ts';
import { range } from '../../core/math/index.ts';
import type { Vehicle } from '../../core/vehicle/index.ts';
import { autopilotOf, px4Method, type ExportWarning } from '../../core/firmware/index.ts';

// A design that is scored and simulated with an autopilot's allocator must fly with the same settings, so that
// autopilot's export writes them. Any other design leaves them to the pilot.

function optionsIfChosen({ design }: Vehicle, { id, options }: AllocatorDefinition): OptionValues | null {
  if (allocatorChoiceOf(design)?.id.trim().toLowerCase() !== id) return null;
  return at(`allocator ${id}`, () => resolveOptions(options, allocatorChoiceOf(design)?.options));
}

/** In the order of `MC_AIRMODE`'s values. */
const PX4_AIRMODES = ['off', 'roll-pitch', 'roll-pitch-yaw'];

interface Px4Settings {
  integers: Record<string, number>;
  floats: Record<string, number>;
  warnings: ExportWarning[];
}

export function px4Settings(vehicle: Vehicle): Px4Settings {
  const removesFailed = autopilotOf(vehicle.design).px4RemovesFailedMotor ?? false;
  const integers = { CA_METHOD: px4Method(vehicle), CA_FAILURE_MODE: removesFailed ? 1 : 0 };
  const options = optionsIfChosen(vehicle, px4);
  if (!options) return { integers, floats: {}, warnings: failureWarnings(vehicle, removesFailed, false) };

  const method = options.method === 'exported' ? integers.CA_METHOD : options.method === 'sequential' ? 1 : 0;
  const slews = range(vehicle.rotors.length).map((motor) => [`CA_R${motor}_SLEW`, Number(options.slewTime)]);
  return {
    integers: { ...integers, CA_METHOD: method, MC_AIRMODE: PX4_AIRMODES.indexOf(String(options.airmode)) },
    floats: Object.fromEntries(slews),
    warnings: failureWarnings(vehicle, removesFailed, options.failure !== 'ignore'),
  };
}

/** `countedOn`: the design's allocator is a PX4 that reacts to a failure. */
function failureWarnings({ rotors }: Vehicle, removesFailed: boolean, countedOn: boolean): ExportWarning[] {
  if (removesFailed)
    return [
      { code: 'failure-detection', severity: 'note', figures: { stopsOpposite: rotors.length === 6, delayS: 0.1 } },
    ];
  if (rotors.length <= 4) return [];
  return [{ code: 'failure-not-handled', severity: countedOn ? 'caution' : 'note', figures: { countedOn } }];
}

export function ardupilotSettings(vehicle: Vehicle): Record<string, number> {
  const options = optionsIfChosen(vehicle, ardupilot);
  return options ? { MOT_YAW_HEADROOM: Number(options.yawHeadroom) } : {};
}
