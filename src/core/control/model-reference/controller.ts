import { InputError, numberOption, type OptionValues } from '../../common/index.ts';
import { clamp, formatNumber, formatQuantity } from '../../math/index.ts';
import type { ControlContext, Controller } from '../controller.ts';
import { approachSpeed, PidPositionLoop, brakingOf } from '../cascade/pid-loops.ts';
import {
  angleGainFor,
  ModelReferenceAxis,
  modelReferenceMargins,
  settlingPole,
  settlingRange,
  timesFor,
  usualTimes,
  type SettlingTimes,
} from './law.ts';

function settlingTimes({ models, timing }: ControlContext, options: OptionValues): SettlingTimes {
  const usual = usualTimes(models, timing);
  const { command, disturbance } = timesFor(Number(options.settlingTime) || usual.command, usual);
  return { command, disturbance: Number(options.disturbanceTime) || disturbance };
}

function refuseUnstable({ models, timing }: ControlContext, times: SettlingTimes): void {
  const unstable = Object.entries(models).find(([, model]) => !modelReferenceMargins(model, timing, times).stable);
  if (!unstable) return;
  const [axis, { lag }] = unstable;
  const { leastStableS, usualS } = settlingRange(models, timing);
  const disturbance =
    times.disturbance === times.command ? '' : `, with ${formatNumber(times.disturbance)} s for disturbances,`;
  throw new InputError(
    `a settling time of ${formatNumber(times.command)} s${disturbance} makes the ${axis} axis unstable, because the rotors lag by ${formatQuantity(lag, 'time')}; ` +
      `the least stable time is ${formatNumber(leastStableS, 2)} s, and ${formatNumber(usualS, 2)} s is well damped`,
  );
}

function lawFor(context: ControlContext, options: OptionValues): ModelReferenceAxis {
  const { command, disturbance } = settlingTimes(context, options);
  const period = 1 / context.timing.rateHz;
  return new ModelReferenceAxis(settlingPole(command, period), settlingPole(disturbance, period));
}

const DOWN = 2;

export const modelReference: Controller = {
  id: 'model-reference',
  name: 'Model reference',
  summary: 'Body rates and climb rate follow a first-order model, set by one settling time in place of gains.',
  options: [
    numberOption(
      'settlingTime',
      'Settling time',
      's',
      [0, 0, 30],
      "For a rate to come within 5 % of its command. 0 takes 15 times the rotors' lag and the delay.",
    ),
    numberOption(
      'disturbanceTime',
      'Disturbance settling time',
      's',
      [0, 0, 60],
      "For the integrator to remove a steady disturbance. 0 takes 5.4 times the rotors' lag and the delay.",
    ),
  ],

  gains(context, options) {
    const times = settlingTimes(context, options);
    refuseUnstable(context, times);
    const { roll, pitch, yaw, horizontal, vertical } = context.gains;
    const angleP = angleGainFor(times.command);
    // The position loop keeps its distance below the attitude loop.
    const slowing = clamp(angleP / Math.min(roll.angleP, pitch.angleP), 0, 1);
    return {
      roll: { ...roll, angleP, rateD: 0 },
      pitch: { ...pitch, angleP, rateD: 0 },
      yaw: { ...yaw, angleP },
      horizontal: {
        positionP: horizontal.positionP * slowing,
        velocityP: horizontal.velocityP * slowing,
        velocityI: horizontal.velocityI * slowing ** 2,
      },
      vertical: { ...vertical, positionP: angleP },
    };
  },

  rateLoop(context, options) {
    const laws = [0, 1, 2].map(() => lawFor(context, options));
    const { rateHz } = context.timing;
    return {
      update(rate_B, rateReference_B, acceleration_B) {
        for (let k = 0; k < 3; k++) acceleration_B[k] = laws[k].change(rateReference_B[k], rate_B[k]) * rateHz;
      },
      relieve(unmet_B) {
        for (let k = 0; k < 3; k++) laws[k].forgive(unmet_B[k] / rateHz);
      },
    };
  },

  positionLoop(context, options) {
    const level = new PidPositionLoop(context);
    const climb = lawFor(context, options);
    const { gains, models, timing } = context;
    const braking = brakingOf(models.vertical);
    return {
      update(state, reference, acceleration_W) {
        level.update(state, reference, acceleration_W);
        // The law works on the departure from the reference's own motion, which is fed forward.
        const error = reference.position_W[DOWN] - state.position_W[DOWN];
        const wanted = approachSpeed(error, gains.vertical.positionP, braking);
        const change = climb.change(wanted, state.velocity_W[DOWN] - reference.velocity_W[DOWN]);
        acceleration_W[DOWN] = reference.acceleration_W[DOWN] + change * timing.rateHz;
      },
      relieve(unmet_W) {
        level.relieve(unmet_W);
        climb.forgive(unmet_W[DOWN] / timing.rateHz);
      },
    };
  },
};
