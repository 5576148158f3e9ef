import { whyNotAllocator } from '../allocation/registry.ts';
import type { AllocatorChoice } from '../allocation/settings.ts';
import type { Health } from '../vehicle/effectiveness.ts';
import type { Vehicle } from '../vehicle/vehicle.ts';
import type { Warning } from '../common/warning.ts';
import type { Cascade } from '../control/cascade/cascade.ts';
import type { Plant } from './plant/plant.ts';
import { asBuilt, type Specimen } from './plant/tolerances.ts';
import type { RotorLog } from './results/rotor-recorder.ts';
import type { FlightEvent } from './scenarios/scenario.ts';

/** The parts of a flight that events act on. */
export interface Stage {
  vehicle: Vehicle;
  specimen?: Specimen;
  allocator: AllocatorChoice;
  plant: Plant;
  cascade: Cascade;
  log: RotorLog;
  /** Tells the controller what is now known of the rotors. */
  inform(health: Health): void;
}

/** Makes a plan's events happen, and their detections. */
export class EventPlayer {
  /** The design as the events have left it, and its rotors' health. */
  vehicle: Vehicle;
  readonly health: number[];
  readonly warnings: Warning[] = [];
  /** When `playUntil` next has work to do [s]. */
  nextTime: number;

  private readonly stage: Stage;
  private readonly strengths: number[];
  private readonly known: number[];
  private readonly queue: { time: number; act: () => void }[];

  constructor(events: readonly FlightEvent[], stage: Stage) {
    this.stage = stage;
    this.vehicle = stage.vehicle;
    this.strengths = asBuilt(stage.vehicle, stage.specimen).strengths;
    this.health = stage.vehicle.rotors.map(() => 1);
    this.known = this.health.slice();
    this.queue = events.flatMap((event) => this.actsOf(event)).sort((a, b) => a.time - b.time);
    this.nextTime = this.queue[0]?.time ?? Infinity;
  }

  playUntil(time: number): void {
    while (this.queue.length > 0 && this.queue[0].time <= time) this.queue.shift()?.act();
    this.nextTime = this.queue[0]?.time ?? Infinity;
    const { log, cascade } = this.stage;
    log.setHealth(this.health.slice(), cascade.mode.health, cascade.mode.axes);
  }

  private actsOf(event: FlightEvent): EventPlayer['queue'] {
    const happening = { time: event.time, act: () => this.happen(event) };
    if (event.kind !== 'health' || event.detectionDelay === null) return [happening];
    const time = event.time + event.detectionDelay;
    return [happening, { time, act: () => this.detect(event.rotor, event.health, time) }];
  }

  private happen(event: FlightEvent): void {
    const { plant, specimen } = this.stage;
    this.mark(event.time, event.label);
    if (event.kind === 'health') {
      this.health[event.rotor] = event.health;
      plant.units[event.rotor].health = event.health * this.strengths[event.rotor];
    } else if (event.kind === 'mass') {
      this.vehicle = event.vehicle;
      plant.reload(asBuilt(event.vehicle, specimen).vehicle);
    }
  }

  private detect(rotor: number, health: number, time: number): void {
    const { vehicle, allocator } = this.stage;
    this.known[rotor] = health;
    const reason = whyNotAllocator(vehicle, allocator, { health: this.known });
    if (reason === null) {
      this.stage.inform(this.known.slice());
      this.mark(time, 'Detected');
    } else if (this.warnings.length === 0) {
      const message = `This allocator cannot take the failure into account, and flew on as if undetected: ${reason}`;
      this.warnings.push({ code: 'allocator-not-told', severity: 'caution', message });
    }
  }

  private mark(time: number, label: string): void {
    const { marks } = this.stage.log.trace;
    if (label && !marks.some((mark) => mark.time === time && mark.label === label)) marks.push({ time, label });
  }
}
