/** Mixers, scripts and models as people write them. The named cases are in test/fixtures/cases. */
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { resolveVehicle } from '../../../src/core/vehicle/vehicle.ts';
import { callsOf } from '../../../src/formats/autopilots/ardupilot/motor-calls.ts';
import { LuaFactory } from 'wasmoon';
import { imported, layoutOf } from './fleet.ts';

const text = (name) => readFileSync(new URL(`../../fixtures/cases/${name}`, import.meta.url), 'utf8');
const readCase = (...names) => imported(...names.map(text));
const QUAD_X = ['45 ccw', '-135 ccw', '-45 cw', '135 cw'];

describe('mixers', () => {
  it('hand-mixer-1: an unbalanced mixer is of like motors, and is reported', () => {
    const { design, problems } = readCase('hand-mixer-1.txt');
    expect(Object.keys(design.propulsors)).toEqual(['main']);
    const [rear, front] = design.rotors.map(({ positionM }) => positionM);
    expect([front[0] > 0, front[1] > rear[1]]).toEqual([true, true]);
    expect(problems.join()).toMatch(/pitch weights .* add up to 0.8 /);
  });
  it('yaw-thruster-1: thrusters are no lift rotors', () => {
    const { design, problems } = readCase('yaw-thruster-1.txt');
    expect([design.rotors.length, problems[0]]).toEqual([4, expect.stringContaining('motors 5 and 6 for yaw alone')]);
  });
  it('message-3: cmix rows count from 1', () => {
    expect(layoutOf(readCase('message-3.txt').design)).toEqual(['135 cw', '45 ccw', '-135 ccw', '-45 cw']);
  });
});

it('message-2: a PX4 airframe that loads another is read with it', () => {
  expect(() => readCase('message-2.txt')).toThrow(/PX4 airframe loads another, "4999_quad".*--with/);
  const both = imported(`${text('message-2.txt')}param set-default CA_ROTOR0_PX 0.3\n`, text('false-problem-1.txt'));
  expect([both.problems, both.design.rotors.map(({ positionM }) => positionM[0])]).toEqual([
    [],
    [0.3, -0.2, 0.2, -0.2],
  ]);
});

describe('models', () => {
  it.each([
    [0, 1, 2],
    [1, 2, 0],
  ])('sdf-wrapper-1: what a model adds to an included one counts, in any order', (...order) => {
    const files = ['sdf-wrapper-1.sdf', 'with-quad.sdf', 'with-camera.sdf'];
    const { design, problems } = readCase(...order.map((index) => files[index]));
    expect([design.massKg, problems]).toEqual([2, []]);
    expect(design.rotors[0].positionM[0]).toBeCloseTo(0.2 - 0.025, 6);
  });
  it('counts a model that is included twice twice, and names one that is missing', () => {
    const twice = text('sdf-wrapper-1.sdf').replace(/<include.*camera.*/, '$&$&');
    expect(imported(twice, text('with-quad.sdf'), text('with-camera.sdf')).design.massKg).toBe(2.5);
    expect(() => readCase('sdf-wrapper-1.sdf')).toThrow('included model "model://quad"');
  });
  it('sdf-pusher-1: a VTOL is refused', () => expect(() => readCase('sdf-pusher-1.sdf')).toThrow('VTOL'));
  it("sdf-ardupilot-1: spins come from ArduPilot's controls", () => {
    const { design, assumptions } = readCase('sdf-ardupilot-1.sdf');
    expect([design.massKg, layoutOf(design)]).toEqual([1.5, QUAD_X]);
    expect(assumptions.join()).toContain('Full thrust: 2 times the weight');
  });
  it('urdf-1', () => {
    const { design } = readCase('urdf-1.urdf');
    expect([design.massKg, layoutOf(design), resolveVehicle(design).rotors[0].maxThrust]).toEqual([1.5, QUAD_X, 9]);
    expect(() => imported(text('urdf-1.urdf').replace(/<gazebo>.*/g, ''))).toThrow('URDF');
  });
});

describe('Lua', () => {
  it('lua-1: constants', () => expect(layoutOf(readCase('lua-1.lua').design)).toEqual(QUAD_X));

  const COMPUTED = [
    `local function add(n, angle, yaw) MotorsMatrix:add_motor_raw(n, math.cos(math.rad(angle + 90)), math.cos(math.rad(angle)), yaw, n + 1) end
     for i = 0, 5 do add(i, 30 + 60 * i, i % 2 == 0 and 1 or -1) end`,
    `arms = { {x = 1, y = -2^2}, {x = -7 // 2, y = -7 % 3} } table.insert(arms, 1, {x = #arms, y = 0x10})
     for k, arm in ipairs(arms) do MotorsMatrix:add_motor_raw(k - 1, arm.x, arm["y"], (-1) ^ k, k) end`,
    `local frame = { n = 0 } function frame:add(...) MotorsMatrix:add_motor_raw(self.n, ...) self.n = self.n + 1 end
     local k = 3 while true do k = k - 1 if k < 0 then break elseif k == 1 then frame:add(table.unpack({1, 2, 3, 4})) else frame:add(k, k, k, k) end end
     repeat local done = frame.n > 3 frame:add(0, 0, 1, 9) until done`,
  ];
  it.each(COMPUTED)('works out what Lua itself does: %#', async (script) => {
    const lua = await new LuaFactory().createEngine();
    const real = [];
    lua.global.set('record', (...values) => void real.push(values.map((value) => expect.closeTo(value, 12))));
    lua.doStringSync(`MotorsMatrix = { add_motor_raw = function(_, ...) record(...) end }\n${script}`);
    lua.global.close();
    expect(real.length).toBeGreaterThan(2);
    expect(callsOf(script).map(({ values }) => values)).toEqual(real);
  });

  it('passes over messages and guards, and follows the function that is returned', () => {
    const script = `if param:get('FRAME_CLASS') ~= 15 then gcs:send_text(0, 'no') return end
      local function update()\n${text('lua-1.lua')}\nend\nreturn update, 1000`;
    expect(imported(script)).toMatchObject({ problems: [], design: { rotors: { length: 4 } } });
  });
  it('reads the first factors of a changeable matrix', () => {
    const script = `local f = motor_factor_table()
      for i, m in ipairs({{-1, 1, 1}, {1, -1, 1}, {1, 1, -1}, {-1, -1, -1}}) do
        Motors_dynamic:add_motor(i - 1, i) f:roll(i - 1, m[1]) f:pitch(i - 1, m[2]) f:yaw(i - 1, m[3]) f:throttle(i - 1, 1)
      end
      Motors_dynamic:load_factors(f) assert(Motors_dynamic:init(4))`;
    const { design, problems } = imported('FRAME_CLASS,17', script);
    expect([layoutOf(design), problems]).toEqual([QUAD_X, []]);
  });
  it.each([
    ['x = param:get("A") or 1', /line 2: .*depends on a parameter.*never run/],
    ['x = 1 if rc:get_pwm(7) > 1500 then x = 2 end', 'depends on a parameter'],
    ['x = 1 for i = 1, 3 do if millis() > 5 then break end x = i end', 'depends on a parameter'],
    ['while true do end', 'more than 200,000 steps'],
    ['function f() return f() end f()', 'more than 400 levels'],
    ['x = {} while true do x[#x + 1] = 1 end', 'more than 1000 entries'],
    ['x = = 1', 'line 1: this is not valid Lua'],
    ['x = 0 / 0', 'no number'],
  ])('refuses %s', (start, cause) => {
    expect(() => imported(`${start}\nMotorsMatrix:add_motor_raw(0, x, 1, 1, 1)`)).toThrow(cause);
  });
});
