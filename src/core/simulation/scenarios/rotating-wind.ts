import { radians } from '../../math/index.ts';
import { defaultGains, torqueAuthority } from '../../control/index.ts';
import { durationOption } from './common-options.ts';
import { numberOption } from '../../common/index.ts';
import type { Scenario } from './scenario.ts';

/** The wind rises over this long at the start [s]. */
const RISE_TIME = 2;
/** It dies away as quickly, this long before the end, so that the outcome is judged in calm air [s]. */
const CALM_TIME = 5;

/**
 * After Ducard and Hua, "WCA: A New Efficient Nonlinear Adaptive Control Allocation for Planar Hexacopters". They do
 * not give the torque that their wind makes, and drag alone saturates nothing, so it is a setting here.
 */
export const rotatingWind: Scenario = {
  id: 'rotating-wind',
  name: 'Rotating wind',
  summary: 'Holds its place in a wind that circles and tips it near the limit of its torque: who keeps their height.',
  rankBy: 'altitudeErrorM',
  options: [
    numberOption('speed', 'Wind speed', 'm/s', [0, 7, 40], 'It rises over 2 s, and is calm for the last 5 s.'),
    numberOption('frequencyHz', 'Turns at', 'Hz', [0, 0.5, 5], 'Turns of the wind’s direction per second.'),
    numberOption(
      'momentPercent',
      'Tipping moment',
      '%',
      [0, 60, 150],
      'The wind’s torque, as a share of the lesser of the vehicle’s roll and pitch authority at hover.',
    ),
    numberOption(
      'mostLeanDeg',
      'But at most',
      '°',
      [0, 35, 180],
      'Caps that torque at what the default gains answer to this lean, so that a vehicle with slow rotors is not simply thrown over.',
    ),
    durationOption(20, 10),
  ],
  plan(vehicle, options) {
    const [speed, duration] = [Number(options.speed), Number(options.duration)];
    const turnRate = 2 * Math.PI * Number(options.frequencyHz);
    const share = Number(options.momentPercent) / 100;
    const { roll, pitch } = defaultGains(vehicle);
    const moment = Math.min(
      ...[roll, pitch].flatMap(({ angleP, rateP }, axis) => [
        share * torqueAuthority(vehicle, axis),
        radians(Number(options.mostLeanDeg)) * angleP * rateP * vehicle.inertia_B[axis][axis],
      ]),
    );
    const strength = (time: number): number =>
      Math.max(0, Math.min(1, time / RISE_TIME, (duration - CALM_TIME - time) / RISE_TIME));
    return {
      kind: 'flight',
      duration,
      wind(time, wind_W) {
        wind_W[0] = speed * strength(time) * Math.sin(turnRate * time);
        wind_W[1] = speed * strength(time) * Math.cos(turnRate * time);
      },
      // It tips the vehicle downwind. It stays level, so part of it acts in yaw as the vehicle leans, and saturates that.
      moment(time, moment_W) {
        moment_W[0] = moment * strength(time) * Math.cos(turnRate * time);
        moment_W[1] = -moment * strength(time) * Math.sin(turnRate * time);
      },
    };
  },
};
