import { expect, test } from 'vitest';
import { InputError } from '../../../src/core/common/errors.ts';
import { seededRandom } from '../../../src/core/math/random.ts';
import { EXAMPLE_WAYPOINTS } from '../../../src/core/flight/routes/settings.ts';
import { readWaypoints, writeWaypoints } from '../../../src/formats/routes/waypoints.ts';

const EXPECTED = [
  { northM: 0, eastM: 0, upM: 0 },
  { northM: 30.48, eastM: -3.048, upM: 15.24 },
];

test.each([
  'north,east,up\n0,0,0\n30.48,-3.048,15.24',
  'Survey of the roof\n\nUP (m);EAST (m);NORTH (m)\n0;0;0\n15,24;-3,048;30,48\n',
  'northM\teastM\tdownM\n0\t0\t0\n30.48\t-3.048\t-15.24',
  'north,east,up\n(ft),(ft),(m)\n0,0,0\n100,-10,15.24',
  'north,east,up（ft）\n0 m,0,0\n100 ft,-3.048m,50',
  'north_ft,east_ft,Altitude [ft]\n0,0,0\n100,-10,50',
])('reads %j', (text) => {
  expect(readWaypoints(text).waypoints).toEqual(EXPECTED);
});

test.each([
  ['0 0 0\n30.48 -3.048 15.24', /no header/],
  ['x,y,z\n0,0,0\n30.48,-3.048,15.24', /x was read as north/],
  ['name,north,east,up\nhome,0,0,0\nmast,30.48,-3.048,15.24', /left out: name/],
])('says what it assumed of %j', (text, note) => {
  expect(readWaypoints(text)).toEqual({ waypoints: EXPECTED, notes: [expect.stringMatching(note)] });
});

test('a degree at 45° north is 111.132 km of latitude and 78.847 km of longitude', () => {
  const [, { northM, eastM }] = readWaypoints('lat,lon,alt\n44.995,179.995,5\n45.005,-179.995,5').waypoints;
  expect([northM, eastM]).toEqual([expect.closeTo(1111.32, 2), expect.closeTo(788.47, 2)]);
});

test('what is written reads back', () => {
  const timed = EXAMPLE_WAYPOINTS.map((waypoint, index) => ({ ...waypoint, timeS: 10.5 * index }));
  for (const waypoints of [EXAMPLE_WAYPOINTS, timed])
    expect(readWaypoints(writeWaypoints(waypoints))).toEqual({ waypoints, notes: [] });
});

test.each([
  ['north,east,up\n0,0,0', /at least 2 waypoints/],
  ['north,east\n0,0\n1,1', /line 1: .*height/],
  ['north,lon,up\n0,0,0\n1,1,1', /line 1: .*north and east, or latitude and longitude/],
  ['north (kg),east,up\n0,0,0\n1,1,1', /column "north \(kg\)": "kg" is no unit/],
  ['north,east,up\n0,0,0\n1,far,1', /line 3: east: "far" is not a number/],
  ['north,east,up\n0,0,0\n1,,1', /line 3: east is missing/],
  ['north,east,up,hold\n0,0,0\n1,1,1,-2', /line 3: holdS: must be at least 0/],
  ['lat,lon,alt\n473977420,85455940,0\n473977430,85455940,0', /line 2: .*decimal degrees/],
  ['north,east,up\n0,0,0\n1,2 kg,1', /line 3: east: "kg" is no unit/],
  ['QGC WPL 110\n0\t1\t0\t16', /line 2: has 4 fields/],
  ['0,0,0,0\n1,1,1,1', /needs a header/],
  [`north,east,up\n${'1,2,3\n'.repeat(5001)}`, /5001 waypoints, and the limit is 5000/],
])('refuses bad file %#', (text, message) => {
  expect(() => readWaypoints(text)).toThrow(message);
});

test('a damaged file gives finite waypoints or an input error, and nothing else', () => {
  const random = seededRandom(7);
  const pick = (items) => items[Math.floor(random() * items.length)];
  const samples = [writeWaypoints(EXAMPLE_WAYPOINTS), 'lat;lon;alt (ft)\n47,39;8,54;0\n47,4;8,55;30\n47,41;8,5;9'];
  const scraps = [...',;\t\n"#-.e( ', '', '1e999', 'ft', 'north', '99999999', '__proto__', '°', '\u0000'];
  const outcomes = new Set();
  for (let trial = 0; trial < 1500; trial++) {
    let text = pick(samples);
    for (let blow = 0; blow <= trial % 4; blow++) {
      const place = Math.floor(random() * text.length);
      text = text.slice(0, place) + pick(scraps) + text.slice(place + pick([0, 1, 5]));
    }
    try {
      const values = readWaypoints(text).waypoints.flatMap(Object.values);
      outcomes.add(values.every(Number.isFinite) ? 'read' : text);
    } catch (error) {
      outcomes.add(error instanceof InputError ? 'refused' : `${error} in ${text}`);
    }
  }
  expect([...outcomes].sort()).toEqual(['read', 'refused']);
});
