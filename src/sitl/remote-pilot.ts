import { InputError } from '../core/common/index.ts';
import { hoverReference, type FlightState, type LoopTiming, type Reference } from '../core/control/index.ts';
import { FIRMWARE_NAMES } from '../core/firmware/index.ts';
import { clamp, identityQuaternion, sum, tiltCosine, turnAbout } from '../core/math/index.ts';
import type {
  Airfield,
  Autopilot,
  AutopilotStatus,
  FlightPlan,
  RotorOrders,
  StandingStart,
  Trace,
} from '../core/simulation/index.ts';
import type { Health } from '../core/vehicle/index.ts';
import type { CommandLink } from './command-link.ts';
import type { MavlinkMessage } from './mavlink.ts';
import { ARMED_FLAG } from './px4-bridge.ts';

const COMMAND = { takeOff: 22, setMode: 176, arm: 400, setInterval: 511, request: 512 };
const MESSAGE_ID = { localPosition: 32, attitudeTarget: 83, version: 148 };
/** ArduPilot's Guided and PX4's Offboard: as each is asked for, and as its heartbeat gives it. */
const STEERED_MODE = { ardupilot: { asked: 4, shown: 4 }, px4: { asked: 6, shown: 6 << 16 } };
const IGNORE = { rates: 7, yawRate: 2048 };
const INT32_TYPE = 6;
const WARNING_SEVERITY = 4;
const RELEASES: Partial<Record<number, string>> = { 0: '-dev', 64: '-alpha', 128: '-beta', 192: '-rc' };

/** Where a scenario starts: above the drop that counts as lost [m]. */
const START_HEIGHT = 13;
/** Simulated seconds. A vehicle that never comes to rest starts its scenario all the same. */
const LIMIT = { arming: 90, climbing: 40, settling: 15 };
/** At rest: slower than this [m/s], for this long [s]. */
const REST = { speed: 0.08, time: 2 };
const SETPOINT_PERIOD = 0.02;
/** PX4 takes an attitude only with a thrust, so we hold the height meanwhile [1/s² and 1/s]. */
const HEIGHT_HOLD = { stiffness: 4, damping: 4 };

export type FlightPhase = 'arming' | 'climbing' | 'settling' | 'scenario';

/** Arms a firmware, takes off, and then passes a plan's references on to it. To the recorders it is the autopilot. */
export class RemotePilot implements Autopilot {
  readonly timing: LoopTiming;
  readonly status: AutopilotStatus;
  readonly marks: Trace['marks'] = [];
  phase: FlightPhase = 'arming';
  version = '';
  /** Its warnings in this phase. */
  readonly said = new Set<string>();

  private readonly airfield: Airfield;
  private readonly plan: FlightPlan;
  private readonly link: CommandLink;
  /** In the firmware's own frame, where the plan's origin lies [m]. */
  private origin_W = [0, 0, 0];
  private estimate_W: number[] | null = null;
  private reference = hoverReference();
  private mode = -1;
  private isArmed = false;
  private hoverThrust: number;
  private readonly since = { phase: 0, moving: 0, heartbeat: -1, setpoint: -1 };
  private text = '';

  constructor(airfield: Airfield, plan: FlightPlan, link: CommandLink) {
    const { setup, timing, vehicle } = airfield;
    this.airfield = airfield;
    this.plan = plan;
    this.link = link;
    this.timing = timing;
    this.hoverThrust = setup.hoverThrottle;
    this.status = {
      attitude: identityQuaternion(),
      demand: new Float64Array(6),
      unmet: new Float64Array(6),
      isSaturated: false,
      isShortOfLift: false,
      health: vehicle.rotors.map(() => 1),
      axes: setup.firmware === 'ardupilot' && setup.frame.kind === 'six-axis' ? 6 : 4,
    };
  }

  hear({ name, fields }: MavlinkMessage): void {
    if (name === 'heartbeat') [this.mode, this.isArmed] = [fields.customMode, (fields.baseMode & ARMED_FLAG) !== 0];
    else if (name === 'localPosition') this.estimate_W = Array.from(fields.position);
    else if (name === 'version')
      this.version = `${fields.major}.${fields.minor}.${fields.patch}${RELEASES[fields.release] ?? ''}`;
    else if (name === 'attitudeTarget' && Number.isFinite(fields.attitude[0])) {
      this.status.attitude.set(fields.attitude);
      if (this.phase === 'settling') this.hoverThrust += 0.05 * (fields.thrust - this.hoverThrust);
    } else if (name === 'statusText' && fields.severity <= WARNING_SEVERITY) {
      // A long text comes in full chunks, and then one that is not.
      const chunk = String.fromCharCode(...Array.from(fields.text)).split('\0')[0];
      this.text = (fields.chunk > 0 ? this.text : '') + chunk;
      if (fields.id === 0 || chunk.length < fields.text.length) this.note(this.text.trim());
    }
  }

  /** After each step. Throws an `InputError` where the firmware does not get into the air. */
  tick(): void {
    const { airfield, since, link } = this;
    const { time } = airfield;
    if (time - since.heartbeat >= 0.5) {
      since.heartbeat = time;
      link.send('heartbeat', { type: 6, autopilot: 8, version: 3 });
      if (this.phase === 'arming') this.askToArm();
      else if (this.phase === 'climbing') this.askToClimb();
    }
    if (time - since.setpoint < SETPOINT_PERIOD - 1e-9) return;
    since.setpoint = time;
    // A position would cut ArduPilot's take-off short.
    if (airfield.setup.firmware === 'px4' || this.phase === 'settling' || this.phase === 'scenario') this.steer();
    if (this.phase !== 'settling') return;
    if (Math.hypot(...airfield.stepper.state.velocity_W) > REST.speed) since.moving = time;
    if (time - since.moving < REST.time && time - since.phase < LIMIT.settling) return;
    this.enter('scenario');
    airfield.begin(this.plan, this);
  }

  start(reference: Reference): StandingStart {
    this.reference = reference;
    this.origin_W = this.origin_W.map((part, k) => part - reference.position_W[k]);
    return { orders: this.airfield.wiring.orders, attitude: this.airfield.stepper.state.attitude };
  }

  update(): RotorOrders {
    const { status } = this;
    const { wiring, stepper } = this.airfield;
    status.isSaturated = status.isShortOfLift = false;
    for (let rotor = 0; rotor < wiring.shares.length; rotor++) {
      if (stepper.plant.units[rotor].health === 0) continue;
      const share = Math.abs(wiring.shares[rotor]);
      status.isShortOfLift ||= share > 0.998;
      status.isSaturated ||= share > 0.998 || share < 0.002;
    }
    return wiring.orders;
  }

  /**
   * PX4 makes up an ESC's current from its output. Reversing the output of a dead motor, which moves nothing, makes that
   * current too low for its command. What to make of that is left to PX4.
   */
  notify(health: Health): null {
    const { setup } = this.airfield;
    if (setup.firmware !== 'px4' || !setup.detection) return null;
    const value = sum(setup.motorOrder.map((rotor, motor) => (health[rotor] === 0 ? 2 ** motor : 0)));
    this.link.send('setInteger', { id: Buffer.from('PWM_MAIN_REV'), value, type: INT32_TYPE });
    if (setup.failure !== 'ignore') this.status.health = health.map((share) => (share === 0 ? 0 : 1));
    return null;
  }

  private note(text: string): void {
    const label = /motor failure/i.test(text) ? 'Detected' : /thrust loss/i.test(text) ? 'Thrust loss' : null;
    if (label && this.phase === 'scenario' && this.marks.length === 0)
      this.marks.push({ time: this.airfield.stepper.time, label });
    // The latest comes last.
    this.said.delete(text);
    this.said.add(text);
  }

  private enter(phase: FlightPhase): void {
    this.phase = phase;
    this.since.phase = this.since.moving = this.airfield.time;
    this.said.clear();
  }

  private giveUpAfter(limit: number, what: string): void {
    const { time, setup } = this.airfield;
    if (time - this.since.phase > limit)
      throw new InputError(`${FIRMWARE_NAMES[setup.firmware]} ${what} within ${limit} simulated seconds.`);
  }

  private askToArm(): void {
    const { link, estimate_W } = this;
    const mode = STEERED_MODE[this.airfield.setup.firmware];
    if (this.isArmed && estimate_W) {
      this.origin_W = [estimate_W[0], estimate_W[1], estimate_W[2] - START_HEIGHT];
      this.enter('climbing');
      return this.askToClimb();
    }
    this.giveUpAfter(LIMIT.arming, 'did not arm');
    if (!this.version) link.command(COMMAND.request, MESSAGE_ID.version);
    if (!estimate_W) {
      link.command(COMMAND.setInterval, MESSAGE_ID.localPosition, 200_000);
      link.command(COMMAND.setInterval, MESSAGE_ID.attitudeTarget, 1e6 * SETPOINT_PERIOD);
    }
    if (this.mode !== mode.shown) link.command(COMMAND.setMode, 1, mode.asked);
    else link.command(COMMAND.arm, 1);
  }

  private askToClimb(): void {
    const { instruments, ground, setup } = this.airfield;
    if (-instruments.place_W[2] > START_HEIGHT - 1.5) return this.enter('settling');
    this.giveUpAfter(LIMIT.climbing, `armed, but did not climb to ${START_HEIGHT} m`);
    if (setup.firmware === 'ardupilot' && ground.isTouched)
      this.link.command(COMMAND.takeOff, 0, 0, 0, 0, 0, 0, START_HEIGHT);
  }

  private steer(): void {
    const { reference, link, airfield } = this;
    if (reference.holdsPosition) {
      return link.send('setPosition', {
        position: this.origin_W.map((part, k) => part + reference.position_W[k]),
        velocity: reference.velocity_W,
        acceleration: reference.acceleration_W,
        yaw: reference.heading,
        mask: IGNORE.yawRate,
        frame: 1,
      });
    }
    const attitude = identityQuaternion();
    turnAbout(attitude, 2, reference.heading);
    turnAbout(attitude, 1, reference.pitch);
    turnAbout(attitude, 0, reference.roll);
    // To ArduPilot the thrust is a rate of climb, and a half is none.
    const thrust = airfield.setup.firmware === 'px4' ? this.holdingThrust(airfield.stepper.state) : 0.5;
    link.send('setAttitude', { attitude, thrust, mask: IGNORE.rates });
  }

  private holdingThrust({ position_W, velocity_W, attitude }: FlightState): number {
    const drop = position_W[2] - this.reference.position_W[2];
    const load =
      1 + (HEIGHT_HOLD.stiffness * drop + HEIGHT_HOLD.damping * velocity_W[2]) / this.airfield.vehicle.gravity;
    return clamp((this.hoverThrust * load) / Math.max(0.3, tiltCosine(attitude)), 0.05, 1);
  }
}
