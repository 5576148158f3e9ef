import { prepareBattery, type Battery, type BatteryModel, type ElectricPropulsor } from '../parts/index.ts';
import { prepareDriveModel, type DriveModel, type Preparer } from '../propulsion/index.ts';

/** Prepares each propulsor and battery object once. For designs that share those objects, and all fly in the same air. */
export function cachingPreparer(): Preparer {
  const pairs = new WeakMap<ElectricPropulsor, Map<number, DriveModel>>();
  const batteries = new WeakMap<Battery, BatteryModel>();
  return {
    model: (propulsor, air, thrustFactor) =>
      cached(
        cached(pairs, propulsor, () => new Map()),
        thrustFactor,
        () => prepareDriveModel(propulsor, air, thrustFactor),
      ),
    battery: (battery) => cached(batteries, battery, () => prepareBattery(battery)),
  };
}

interface Memory<Key, Value> {
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
}

export function cached<Key, Value>(memory: Memory<Key, Value>, key: Key, make: () => Value): Value {
  let value = memory.get(key);
  if (value === undefined) memory.set(key, (value = make()));
  return value;
}
