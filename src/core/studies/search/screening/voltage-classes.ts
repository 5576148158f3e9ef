import { airOf } from '../../../aero/index.ts';
import { groupBy } from '../../../common/index.ts';
import {
  prepareBattery,
  type Battery,
  type BatteryModel,
  type Catalogue,
  type Operation,
} from '../../../parts/index.ts';
import { asFlown, DEFAULT_RESERVE, dischargeTime, MID_CHARGE, openCircuitVoltage } from '../../../propulsion/index.ts';
import { equipmentPower } from '../../../structure/index.ts';
import { THROTTLE_CAPS, type Brief } from '../brief.ts';
import { batteryOf, packChoices, packCount, type PackChoice } from '../packs.ts';

export interface Pack {
  choice: PackChoice;
  battery: Battery;
  model: BatteryModel;
  /** At the brief's temperature and age. */
  flown: BatteryModel;
  /** Of separate packs. */
  count: number;
  price: number;
}

/** The batteries of one cell count and chemistry, lightest first, under one throttle cap. */
export interface VoltageClass {
  packs: Pack[];
  /** One that the search chose, in place of the brief's. */
  cap: number | undefined;
  /** As the powertrain takes it: with that cap, and with the power of the equipment. */
  operation: Operation;
  /** Open-circuit voltages [V]: full, half charged, and the mean over a flight. */
  full: number;
  mid: number;
  mean: number;
  /** The lowest to which any of them sags when full, within its current rating [V]. */
  lowest: number;
}

/** By cap, and then by their lowest voltage. */
export function voltageClassesOf(brief: Brief, parts: Catalogue): VoltageClass[] {
  const reserve = brief.operation?.reserveFraction ?? DEFAULT_RESERVE;
  const air = airOf(brief.environment);
  const all = packChoices(brief, parts).map((choice): Pack => {
    const battery = batteryOf(parts, choice);
    const model = prepareBattery(battery);
    const price = ((battery.cell ?? battery).price ?? 0) * choice.series * choice.parallel;
    return { choice, battery, model, flown: asFlown(model, brief.operation, air), count: packCount(battery), price };
  });
  const classes = [...groupBy(all, ({ model }) => `${model.cells} ${model.chemistry}`).values()].map((packs) => {
    const { model } = packs[0];
    const full = openCircuitVoltage(model, 1);
    return {
      packs: packs.sort((a, b) => a.model.mass - b.model.mass),
      full,
      mid: openCircuitVoltage(model, MID_CHARGE),
      // At one watt, the time is the energy.
      mean: dischargeTime(model, reserve, (voltage) => 1 / voltage) / (model.capacity * (1 - reserve)),
      lowest: Math.min(
        ...packs.map(({ flown }) => Math.max(full - flown.resistance * (flown.maxCurrent ?? 0), flown.cutOffVoltage)),
      ),
    };
  });
  classes.sort((a, b) => a.lowest - b.lowest);
  const accessoryPowerW = (brief.operation?.accessoryPowerW ?? 0) + equipmentPower(brief);
  const caps = brief.allowThrottleCap ? THROTTLE_CAPS.filter((cap) => cap < (brief.operation?.maxThrottle ?? 1)) : [];
  return [undefined, ...caps].flatMap((cap) => {
    const operation = { ...brief.operation, accessoryPowerW, ...(cap && { maxThrottle: cap }) };
    return classes.map((voltageClass) => ({ ...voltageClass, cap, operation }));
  });
}
