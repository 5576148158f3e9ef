import type { BenchRun, ElectricPropulsor } from '../../../src/core/parts/index.ts';
import { sum } from '../../../src/core/math/index.ts';
import { thrustResponse } from '../../../src/core/propulsion/index.ts';
import type { Design } from '../../../src/core/design/index.ts';
import { weightOf, type Vehicle } from '../../../src/core/vehicle/index.ts';
import type { Starter } from '../../designs/starters.ts';
import { fingerprintOf } from '../edits.ts';

const rounded = (value: number): number => Number(value.toPrecision(4));

/** Replaces parts by the figures that they give at hover. */
function makeIdeal(draft: Design, vehicle: Vehicle, key: string): void {
  const index = Math.max(
    0,
    draft.rotors.findIndex((rotor) => rotor.propulsor === key),
  );
  const drive = vehicle.powertrain.drives[index];
  // The upper and lower rotors of coaxial pairs become their mean.
  const alike = vehicle.powertrain.drives.filter(({ propulsor }) => propulsor === drive.propulsor);
  const thrust = sum(alike.map(({ maxThrust }) => maxThrust)) / alike.length;
  const torque = sum(alike.map(({ maxThrust, torqueRatio }) => maxThrust * torqueRatio)) / alike.length;
  const hoverThrust = Math.min(drive.maxThrust, weightOf(vehicle) / vehicle.rotors.length);
  // An ideal propulsor takes a coaxial loss only where the design states one, which then applies again.
  const reapplied = vehicle.rotors[index].coaxialWith === null ? 1 : (draft.coaxialThrustFactor ?? 1);
  draft.propulsors[key] = {
    kind: 'ideal',
    maxThrustN: rounded(thrust / reapplied / drive.maxThrottle),
    torqueRatioM: rounded((torque / thrust) * reapplied),
    timeConstantS: rounded(thrustResponse(drive, hoverThrust).timeConstant),
    diameterM: drive.diameter ?? undefined,
    massKg: rounded(drive.mass),
  };
}

function setAside(draft: Design, key: string, propulsor?: Design['propulsors'][string]): void {
  const entries = Object.entries({ ...draft.setAside, [key]: propulsor }).filter(([, kept]) => kept);
  draft.setAside = entries.length > 0 ? (Object.fromEntries(entries) as Design['propulsors']) : undefined;
}

/**
 * Changes a propulsor between real parts and ideal figures, so that changing back gives what was there. One that never
 * had parts gets the starter of most like thrust, for the user to change from there.
 */
export function switchModel(
  draft: Design,
  vehicle: Vehicle,
  key: string,
  starterNearest: (maxThrust: number) => Starter,
): void {
  const [present, earlier] = [draft.propulsors[key], draft.setAside?.[key]];
  if (present.kind === 'ideal') {
    const starter = starterNearest(present.maxThrustN);
    const hadParts = earlier?.kind === 'electric';
    draft.propulsors[key] = hadParts ? earlier : starter.propulsor;
    draft.battery ??= starter.battery;
    return setAside(draft, key, hadParts ? undefined : present);
  }
  const lent = earlier?.kind === 'ideal' && starterNearest(earlier.maxThrustN);
  if (!lent || fingerprintOf(lent.propulsor) !== fingerprintOf(present)) {
    makeIdeal(draft, vehicle, key);
    return setAside(draft, key, present);
  }
  draft.propulsors[key] = earlier;
  const needsBattery = Object.values(draft.propulsors).some(({ kind }) => kind === 'electric');
  if (!needsBattery && fingerprintOf(lent.battery) === fingerprintOf(draft.battery)) delete draft.battery;
  setAside(draft, key);
}

/** Another kind, a copy of the first. The Layout page assigns it to rotors. */
export function addPropulsorKind(draft: Design): void {
  let number = 2;
  while (Object.hasOwn(draft.propulsors, `kind ${number}`)) number++;
  draft.propulsors[`kind ${number}`] = Object.values(draft.propulsors)[0];
}

export function removePropulsorKind(draft: Design, key: string): void {
  draft.propulsors = Object.fromEntries(Object.entries(draft.propulsors).filter(([other]) => other !== key));
  setAside(draft, key);
  const [first] = Object.keys(draft.propulsors);
  for (const rotor of draft.rotors) if (rotor.propulsor === key) rotor.propulsor = first;
}

export function changeParts(draft: Design, key: string, changes: Partial<ElectricPropulsor>): void {
  const propulsor = draft.propulsors[key];
  if (propulsor?.kind === 'electric') Object.assign(propulsor, changes);
}

export type PairChange = Partial<Pick<ElectricPropulsor, 'motor' | 'propeller'>>;

/** A run belongs to one pair. The old one goes, and `found` takes its place unless the other part has changed meanwhile. */
export function changePair(
  draft: Design,
  key: string,
  changes: PairChange,
  found?: { motorId: string; propellerId: string; run: BenchRun },
): void {
  const propulsor = draft.propulsors[key];
  if (propulsor?.kind !== 'electric') return;
  const { motor, propeller } = { ...propulsor, ...changes };
  const isSamePair = Object.entries(changes).every(([kind, { id }]) => id === propulsor[kind as keyof PairChange].id);
  const isOfPair = found && found.motorId === motor.id && found.propellerId === propeller.id;
  const benchRun = isOfPair ? found.run : isSamePair ? propulsor.benchRun : undefined;
  Object.assign(propulsor, { motor, propeller, benchRun });
}
