import { formatNumber, formatQuantity } from '../math/units.ts';
import type { Vehicle } from './vehicle.ts';
import type { Warning } from '../common/warning.ts';
import { overlaps } from './clearance.ts';
import { electricRotors, type ElectricRotors } from '../propulsion/electric-rotors.ts';
import { fullThrottleState, isElectric, loadOf } from '../propulsion/flight-state.ts';
import { endurance } from '../propulsion/hover.ts';
import { cellWarnings, limitWarnings } from '../propulsion/limit-warnings.ts';
import { endsEarly, THRUST_TO_WEIGHT } from '../propulsion/limits.ts';
import { modelWarnings } from '../propulsion/model-warnings.ts';
import { thrustToWeight } from './thrust-to-weight.ts';

const SEVERITY_ORDER = ['danger', 'caution', 'note'];

/** Gravest first. `rotorThrusts` is the hover trim [N], or null when there is none. */
export function propulsionWarnings(vehicle: Vehicle, rotorThrusts: ArrayLike<number> | null): Warning[] {
  const warnings = [...thrustWarnings(vehicle), ...overlapWarnings(vehicle)];
  const electric = electricRotors(vehicle.powertrain, rotorThrusts);
  if (electric) {
    warnings.push(
      ...tiredPackWarnings(electric),
      ...cellWarnings(electric),
      ...limitWarnings(electric),
      ...sagWarnings(electric),
      ...modelWarnings(electric),
    );
  }
  return warnings.sort((a, b) => SEVERITY_ORDER.indexOf(a.severity) - SEVERITY_ORDER.indexOf(b.severity));
}

function thrustWarnings(vehicle: Vehicle): Warning[] {
  const ratio = thrustToWeight(vehicle);
  // A vehicle that cannot lift off at all is reported as such by whoever asks for its hover.
  if (ratio <= 1 || ratio >= THRUST_TO_WEIGHT.caution) return [];
  const surplus = formatQuantity(vehicle.mass * (1 - ratio / THRUST_TO_WEIGHT.caution), 'mass');
  const stronger = isElectric(vehicle.powertrain) ? 'larger propellers, a higher Kv or more cells' : 'stronger rotors';
  return [
    {
      code: 'low-thrust-to-weight',
      severity: ratio < THRUST_TO_WEIGHT.danger ? 'danger' : 'caution',
      message: `Thrust is only ${ratio.toFixed(2)} times the weight, which leaves little to manoeuvre with or to meet a gust. To reach ${THRUST_TO_WEIGHT.caution}, take off ${surplus}, or choose ${stronger}.`,
    },
  ];
}

function overlapWarnings(vehicle: Vehicle): Warning[] {
  const all = overlaps(vehicle);
  const strikes = all.some((overlap) => overlap.strikes);
  const [worst, ...others] = all.filter((overlap) => overlap.strikes === strikes).sort((a, b) => b.depth - a.depth);
  if (!worst) return [];
  const [first, second] = worst.rotors.map((index) => index + 1);
  const more =
    others.length === 0 ? '' : others.length === 1 ? ', as does one more pair' : `, as do ${others.length} more pairs`;
  const effect = strikes
    ? 'They will strike each other'
    : 'They are not in one plane, but check that they clear; the thrust lost in the shared air is not modelled';
  return [
    {
      code: 'propeller-overlap',
      severity: strikes ? 'danger' : 'caution',
      message: `Propellers ${first} and ${second} overlap by ${formatQuantity(worst.depth, 'length')}${more}. ${effect}. Lengthen the arms, or choose smaller propellers.`,
    },
  ];
}

function tiredPackWarnings({ powertrain, thrusts }: ElectricRotors): Warning[] {
  if (!thrusts) return [];
  const { battery, reserve } = powertrain;
  const load = loadOf(powertrain, thrusts);
  const { endCharge } = endurance(battery, load, reserve);
  if (!endsEarly(endCharge, reserve)) return [];
  const percent = (share: number): string => `${formatNumber(100 * share, 2)} %`;
  const when =
    endCharge < 1
      ? `with ${percent(endCharge)} of its charge left, before the reserve of ${percent(reserve)}`
      : 'even when full';
  const message =
    load.leastVoltage > battery.cutOffVoltage
      ? `The pack can no longer hold a hover ${when}: the throttle runs out. Lighten the vehicle, or choose larger propellers, a higher Kv or more cells.`
      : `The pack sags to its cut-off voltage in hover ${when}. Choose a larger pack, or one of lower resistance.`;
  return [{ code: 'tired-pack', severity: 'danger', message }];
}

function sagWarnings({ powertrain }: ElectricRotors): Warning[] {
  const { battery, batteryVoltage } = powertrain;
  const { voltageV } = fullThrottleState(powertrain, batteryVoltage);
  if (voltageV >= battery.cutOffVoltage) return [];
  const [sagged, least] = [voltageV, battery.cutOffVoltage].map((pack) => (pack / battery.cells).toFixed(2));
  return [
    {
      code: 'battery-sag',
      severity: 'caution',
      message: `At full throttle a half-full pack sags to ${sagged} V a cell, below the ${least} V that it can bear, so not all of the thrust can be used. Choose a larger pack or one of lower resistance, or limit the throttle.`,
    },
  ];
}
