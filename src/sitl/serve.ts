import { once } from 'node:events';
import { InputError } from '../core/common/index.ts';
import { Airfield, type SitlFirmware } from '../core/simulation/index.ts';
import type { Vehicle } from '../core/vehicle/index.ts';
import { ardupilotBridge } from './ardupilot-bridge.ts';
import type { Bridge, BridgeOptions } from './bridge.ts';
import { px4Bridge } from './px4-bridge.ts';
import { sitlSetup } from './simulator-files.ts';

/** The vehicle at one moment. */
export interface LiveState {
  port: number;
  steps: number;
  malformed: number;
  timeS: number;
  /** From where it took off [m]. */
  place_W: number[];
  attitude: number[];
  thrustsN: number[];
  anglesRad: number[];
  /** From 1. */
  stoppedRotors: number[];
  /** Null without a battery. */
  battery: { voltageV: number; currentA: number; charge: number } | null;
}

export interface LiveControls {
  windMS: number;
  /** Clockwise from north. */
  windFromRad: number;
  /** From 1. */
  stoppedRotors: number[];
}

const BRIDGES = { ardupilot: ardupilotBridge, px4: px4Bridge };
const REPORT_MS = 50;

/** The physics for a firmware that the user starts and commands. It starts on the ground, with a full battery. */
export class LivePhysics {
  private readonly airfield: Airfield;

  constructor(vehicle: Vehicle, firmware: SitlFirmware) {
    this.airfield = new Airfield(vehicle, sitlSetup(vehicle, firmware), { charge: 1 });
  }

  /** Reports once when it listens, and then whenever something has changed, until `signal` fires. */
  async serve(where: BridgeOptions, signal: AbortSignal, report: (state: LiveState) => void): Promise<LiveState> {
    const bridge = await BRIDGES[this.airfield.setup.firmware](this.airfield, { ...where, isPaced: true });
    let reported = -1;
    const reportNews = (): void => {
      const packets = bridge.counts.steps + bridge.counts.malformed;
      if (packets !== reported) report(this.stateOf(bridge));
      reported = packets;
    };
    const timer = setInterval(reportNews, REPORT_MS);
    try {
      reportNews();
      if (!signal.aborted) await once(signal, 'abort');
      return this.stateOf(bridge);
    } finally {
      clearInterval(timer);
      bridge.close();
    }
  }

  control({ windMS, windFromRad, stoppedRotors }: LiveControls): void {
    const { wind_W, stepper, vehicle } = this.airfield;
    const stray = stoppedRotors.find((rotor) => rotor > vehicle.rotors.length);
    if (stray) throw new InputError(`There is no rotor ${stray}: this design has ${vehicle.rotors.length}.`);
    wind_W.set([-windMS * Math.cos(windFromRad), -windMS * Math.sin(windFromRad), 0]);
    vehicle.rotors.forEach((_, rotor) => stepper.setHealth(rotor, stoppedRotors.includes(rotor + 1) ? 0 : 1));
  }

  private stateOf({ port, counts }: Bridge): LiveState {
    const { time, instruments, stepper } = this.airfield;
    const { units, bus } = stepper.plant;
    return {
      port,
      ...counts,
      timeS: time,
      place_W: Array.from(instruments.place_W),
      attitude: Array.from(stepper.state.attitude),
      thrustsN: units.map(({ health, motor }) => health * motor.thrust),
      anglesRad: units.map(({ servo }) => servo?.angle ?? 0),
      stoppedRotors: units.flatMap(({ health }, rotor) => (health === 0 ? rotor + 1 : [])),
      battery: bus && { voltageV: bus.voltage, currentA: bus.current, charge: bus.charge },
    };
  }
}
