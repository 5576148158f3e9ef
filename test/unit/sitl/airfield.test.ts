import { describe, expect, it } from 'vitest';
import { tiltOf } from '../../../src/core/math/index.ts';
import { airfieldOf, hexa } from './support.ts';

const hold = (airfield, outputs, seconds) => {
  for (const until = airfield.time + seconds; airfield.time < until;) airfield.step(outputs);
};
const all = (value) => hexa.rotors.map(() => value);

describe('the airfield', () => {
  it('stands still at idle in a wind, and feels its weight', () => {
    const airfield = airfieldOf('px4');
    airfield.wind_W[0] = 10;
    hold(airfield, all(0.1), 1);
    expect([...airfield.instruments.place_W]).toEqual([0, 0, 0]);
    expect(airfield.instruments.specificForce_B[2]).toBeCloseTo(-hexa.gravity, 0);
  });

  it('takes off, falls with nothing but drag to feel, and comes to rest level on the ground', () => {
    const airfield = airfieldOf('px4');
    const { instruments, stepper } = airfield;
    const onGround = instruments.barometer().pressurePa;
    hold(airfield, all(0.85), 1.5);
    const height = -instruments.place_W[2];
    expect(height).toBeGreaterThan(2);
    // The weight of the column of air.
    expect((onGround - instruments.barometer().pressurePa) / (height * 1.225 * 9.81)).toBeCloseTo(1, 0);
    expect(instruments.satelliteFix().altitudeM - instruments.elevation).toBeCloseTo(height, 1);
    while (stepper.state.velocity_W[2] < 0) airfield.step([]);
    expect(Math.hypot(...instruments.specificForce_B)).toBeLessThan(1.5);
    hold(airfield, [], 4);
    expect(instruments.place_W[2]).toBe(0);
    expect(tiltOf(stepper.state.attitude)).toBeLessThan(1e-3);
  });

  it.each(['px4', 'ardupilot'])('drives the rotor that the export gives each of %s’s motors', (firmware) => {
    const airfield = airfieldOf(firmware);
    airfield.setup.motorOrder.forEach((rotor, motor) => {
      airfield.reset();
      hold(airfield, all(0).with(motor, firmware === 'px4' ? 0.5 : 1500), 0.1);
      expect(airfield.stepper.plant.units.flatMap(({ motor }, at) => (motor.thrust > 0.01 ? at : []))).toEqual([rotor]);
    });
  });

  it('draws the same noise from the same seed', () => {
    const gyro = (seed) => [...airfieldOf('px4', hexa, { seed }).instruments.gyro_B];
    expect(gyro(1)).toEqual(gyro(1));
    expect(gyro(1)).not.toEqual(gyro(2));
  });
});
