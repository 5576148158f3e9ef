/** The charts of a flight, which the Performance page draws for one design and Compare for several. */
import type { Axis, Point } from '../chart.ts';
import type { FlightReport } from '../../core/flight/index.ts';

export interface FlightChart {
  title: string;
  help: string;
  x: Axis;
  y: Axis;
  points(flight: FlightReport): Point[];
}

const HOVER_TIME: Axis = { title: 'Hover time', quantity: 'flightTime', min: 0 };

export const FLIGHT_CHARTS = {
  discharge: {
    title: 'Discharge in hover',
    help: 'The voltage under load, from a full pack down to the reserve. As it falls, the throttle has to rise.',
    x: { title: 'Time', quantity: 'flightTime', min: 0 },
    y: { title: 'Battery voltage', quantity: 'voltage' },
    points: (flight) => flight.discharge.map(({ timeMin, voltageV }) => ({ x: 60 * timeMin, y: voltageV })),
  },
  payload: {
    title: 'Time against payload',
    help: 'With the same frame and battery, up to the most that it can just hold up on a pack at its reserve. Only up to the spare payload does it keep a margin for control.',
    x: { title: 'Payload', quantity: 'mass', min: 0 },
    y: HOVER_TIME,
    points: (flight) => flight.timeByPayload.map(({ payloadKg, timeMin }) => ({ x: payloadKg, y: 60 * timeMin })),
  },
  battery: {
    title: 'Time against battery size',
    help: 'With more or fewer of the same cells in parallel, on the same frame. The peak comes with little thrust to spare, so stay well to its left.',
    x: { title: 'Capacity', quantity: 'chargeAh', min: 0 },
    y: HOVER_TIME,
    points: (flight) => flight.timeByBattery.map(({ capacityAh, timeMin }) => ({ x: capacityAh, y: 60 * timeMin })),
  },
  power: {
    title: 'Power against speed',
    help: 'From a half-full pack, in level flight and still air. The rotors work more easily in fresh air, until drag takes over.',
    x: { title: 'Airspeed', quantity: 'speed', min: 0 },
    y: { title: 'Power', quantity: 'power', min: 0 },
    points: (flight) =>
      (flight.maxSpeedMS > 0 ? flight.rangeBySpeed : []).map(({ speedMS, powerW }) => ({ x: speedMS, y: powerW })),
  },
  range: {
    title: 'Range against speed',
    help: 'One way, in level flight and still air, with the drag assumed. It drops sharply where the throttle runs out before the pack reaches its reserve.',
    x: { title: 'Airspeed', quantity: 'speed', min: 0 },
    y: { title: 'Range', quantity: 'distance', min: 0 },
    points: (flight) =>
      (flight.maxSpeedMS > 0 ? flight.rangeBySpeed : []).map(({ speedMS, rangeM }) => ({ x: speedMS, y: rangeM })),
  },
} satisfies Record<string, FlightChart>;
