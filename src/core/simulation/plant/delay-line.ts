import { copyOrders, type RotorOrders } from '../autopilots/autopilot.ts';
import type { LoopTiming } from '../../control/index.ts';

/** Holds an autopilot's orders back by the loop's delay. */
export class DelayLine {
  /** How far into each sample period the next orders arrive [s]. */
  readonly offset: number;
  private readonly slots: RotorOrders[];
  private newest = 0;

  constructor({ delay, rateHz }: LoopTiming, standing: RotorOrders) {
    const samples = Math.floor(delay * rateHz + 1e-6);
    const offset = delay - samples / rateHz;
    this.offset = offset * rateHz > 1e-6 ? offset : 0;
    this.slots = Array.from({ length: samples + 1 }, () => copyOrders(standing));
  }

  /** Takes this sample's orders, and gives those that arrive during this period. */
  pass({ thrusts, angles, sideAngles, commands }: RotorOrders): RotorOrders {
    const slot = this.slots[this.newest];
    for (let rotor = 0; rotor < thrusts.length; rotor++) {
      slot.thrusts[rotor] = thrusts[rotor];
      slot.angles[rotor] = angles[rotor];
      slot.sideAngles[rotor] = sideAngles[rotor];
      if (commands && slot.commands) slot.commands[rotor] = commands[rotor];
    }
    this.newest = (this.newest + 1) % this.slots.length;
    return this.slots[this.newest];
  }
}
