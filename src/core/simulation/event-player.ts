import type { Autopilot } from './autopilots/autopilot.ts';
import type { FlightEvent } from './scenarios/scenario.ts';
import type { PlantStepper } from './plant/stepper.ts';
import type { SimulationWarning } from './results/warnings.ts';
import type { Trace } from './results/trace.ts';
import type { Vehicle } from '../vehicle/index.ts';

/** Makes a plan's events happen to the plant, and tells the autopilot of those that are detected. */
export class EventPlayer {
  /** The design as the events have left it, and its rotors' health. */
  vehicle: Vehicle;
  readonly health: number[];
  readonly marks: Trace['marks'] = [];
  /** Of the first failure that the autopilot could not take into account. */
  warning: SimulationWarning | null = null;
  /** When `playUntil` next has work to do [s]. */
  nextTime: number;

  private readonly stepper: PlantStepper;
  private readonly autopilot: Autopilot;
  private readonly known: number[];
  private readonly queue: { time: number; act: () => void }[];

  constructor(events: readonly FlightEvent[], vehicle: Vehicle, stepper: PlantStepper, autopilot: Autopilot) {
    this.vehicle = vehicle;
    this.stepper = stepper;
    this.autopilot = autopilot;
    this.health = vehicle.rotors.map(() => 1);
    this.known = this.health.slice();
    this.queue = events.flatMap((event) => this.actsOf(event)).sort((a, b) => a.time - b.time);
    this.nextTime = this.queue[0]?.time ?? Infinity;
  }

  playUntil(time: number): void {
    while (this.queue.length > 0 && this.queue[0].time <= time) this.queue.shift()?.act();
    this.nextTime = this.queue[0]?.time ?? Infinity;
  }

  private actsOf(event: FlightEvent): EventPlayer['queue'] {
    const happening = { time: event.time, act: () => this.happen(event) };
    if (event.kind !== 'health' || event.detectionDelay === null) return [happening];
    const time = event.time + event.detectionDelay;
    return [happening, { time, act: () => this.detect(event.rotor, event.health, time, time - event.time) }];
  }

  private happen(event: FlightEvent): void {
    this.mark(event.time, event.label);
    if (event.kind === 'health') {
      this.health[event.rotor] = event.health;
      this.stepper.setHealth(event.rotor, event.health);
    } else if (event.kind === 'mass') {
      this.vehicle = event.vehicle;
      this.stepper.reload(event.vehicle);
    }
  }

  private detect(rotor: number, health: number, time: number, age: number): void {
    this.known[rotor] = health;
    const warning = this.autopilot.notify(this.known.slice(), age);
    if (warning) this.warning ??= warning;
    else if (!this.autopilot.marks) this.mark(time, 'Detected');
  }

  private mark(time: number, label: string): void {
    const { marks } = this;
    if (label && !marks.some((mark) => mark.time === time && mark.label === label)) marks.push({ time, label });
  }
}
