import { XMLParser } from 'fast-xml-parser';
import { Matrix, pseudoInverse } from 'ml-matrix';
import { LuaFactory } from 'wasmoon';

// What each firmware makes of a file, written from its conventions alone. Nothing here may import from src/.
// A mixer is one row per motor: its command for a demand of [climb, right side down, nose up, nose right].

const cross = (a, b) => [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
const unit = (vector) => vector.map((entry) => entry / Math.hypot(...vector));

/** [lift, roll, pitch, yaw] at full thrust. An anticlockwise propeller turns about its thrust, and the body against it. */
export function trueWrench({ position, axis, spin, maxThrust, torqueRatio }) {
  const force = unit(axis).map((entry) => entry * maxThrust);
  const reaction = spin === 'ccw' ? -torqueRatio : torqueRatio;
  return [-force[2], ...cross(position, force).map((torque, index) => torque + reaction * force[index])];
}

/** For each demand: its own axis's response, and the greatest on another over that. Each axis is scaled to its authority. */
export function responses(rotors, mixer, axes = 4) {
  const wrenches = rotors.map(trueWrench);
  const total = (term) => wrenches.reduce((sum, wrench, motor) => sum + term(wrench, mixer[motor]), 0);
  const indices = [0, 1, 2, 3].slice(0, axes);
  return indices.map((demand) => {
    const scaled = indices.map(
      (axis) => total((wrench, row) => wrench[axis] * row[demand]) / total((wrench) => Math.abs(wrench[axis])),
    );
    return { own: scaled[demand], leak: Math.max(...scaled.toSpliced(demand, 1).map(Math.abs)) / scaled[demand] };
  });
}

/** As QGroundControl reads: five fields between single tabs, or the line is lost. */
export function qgcParameters(text) {
  const lines = text.split('\n').filter((line) => !line.startsWith('#'));
  const rows = lines.map((line) => line.split('\t')).filter((fields) => fields.length === 5);
  return Object.fromEntries(rows.map(([, , name, value, type]) => [name, type === '6' ? parseInt(value) : +value]));
}

export const airframeParameters = (text) =>
  Object.fromEntries([...text.matchAll(/^param set-default (\w+) (\S+)$/gm)].map(([, name, value]) => [name, +value]));

/** As Mission Planner reads: exactly two fields, or the line is lost. */
export function plannerParameters(text) {
  const rows = text.split('\n').map((line) => (line.startsWith('#') ? [] : line.split(/[, \t]+/)));
  return Object.fromEntries(rows.filter((fields) => fields.length === 2).map(([name, value]) => [name, +value]));
}

export function px4Mixer(parameters) {
  const columns = Array.from({ length: parameters.CA_ROTOR_COUNT }, (_, index) => {
    const get = (field) => Math.fround(parameters[`CA_ROTOR${index}_${field}`]);
    const axis = unit(['AX', 'AY', 'AZ'].map(get));
    const torque = cross(['PX', 'PY', 'PZ'].map(get), axis).map((entry, row) => entry - get('KM') * axis[row]);
    return [...torque, ...axis].map((entry) => entry * get('CT'));
  });
  const rows = new Matrix(columns).transpose().to2DArray();
  const kept = rows.map((row) => (row.some((entry) => Math.abs(entry) > 0.05) ? row : row.map(() => 0)));
  return pseudoInverse(new Matrix(kept), 1e-7)
    .to2DArray()
    .map(([roll, pitch, yaw, , , down]) => [-down, roll, pitch, yaw]);
}

/** Runs the lines on a board that starts with another table, and with its yaw reversed. */
export function mmixMixer(text, firmware) {
  const flag = firmware === 'inav' ? 'motor_direction_inverted' : 'yaw_motors_reversed';
  let [table, reversed, custom] = [Array(12).fill([1, 1, 1, 1]), true, firmware === 'inav'];
  for (const line of text.split('\n')) {
    const [command, ...words] = line.split('#')[0].trim().split(/\s+/);
    if (command === 'mixer') custom = words[0].startsWith('CUSTOM');
    else if (command === 'set' && words[0] === flag) reversed = words[2] === 'ON';
    else if (command === 'mmix' && words[0] === 'reset') table = [];
    else if (command === 'mmix') table[+words[0]] = words.slice(1).map(Number);
  }
  if (!custom) throw new Error('the custom mixer is not selected');
  const mixer = [];
  while (table[mixer.length]?.[0]) {
    const [throttle, roll, pitch, yaw] = table[mixer.length];
    mixer.push([throttle, roll, -pitch, reversed ? -yaw : yaw]);
  }
  return mixer;
}

/** The x from 0 to 1 at which a rising function reaches `value`. */
export function reaching(rising, value) {
  let [low, high] = [0, 1];
  while (high - low > 1e-9)
    [low, high] = rising((low + high) / 2) < value ? [(low + high) / 2, high] : [low, (low + high) / 2];
  return high;
}

/** `commandOf` for `mmixInHover`, from the motors' curves that an export's comment states. */
export function statedCommands(text) {
  const roots = /each motor: \S+ (.*)/.exec(text.split('Weighed')[1])[1].split(' ').map(Number);
  return (motor, share) => roots[motor] * Math.sqrt(share) + (1 - roots[motor]) * share;
}

/**
 * What an `mmix` table does at the throttle that lifts `weight`, as a mixer of thrust shares. `commandOf(motor, share)`
 * is the ESC's command for a share of full thrust. INAV weighs the pulse in µs, and Betaflight the command above idle.
 */
export function mmixInHover(text, firmware, rotors, weight, commandOf) {
  const table = mmixMixer(text, firmware);
  const idle = (/(?:motor_idle|dshot_idle_value) = (\d+)/.exec(text)?.[1] ?? 550) / 1e4;
  const commandAt = (throttle, factor) =>
    firmware === 'inav' ? (factor * (1000 + 1000 * throttle) - 1000) / 1000 : idle + (1 - idle) * factor * throttle;
  const shareAt = (motor, command) => reaching((share) => commandOf(motor, share), command);
  const lift = (throttle) =>
    table.reduce(
      (sum, [factor], motor) => sum + trueWrench(rotors[motor])[0] * shareAt(motor, commandAt(throttle, factor)),
      0,
    );
  const hover = reaching(lift, weight);
  return table.map(([factor, ...torques], motor) => {
    const share = shareAt(motor, commandAt(hover, factor));
    const slope = 1e-4 / (commandOf(motor, share + 1e-4) - commandOf(motor, share));
    return [share, ...torques.map((torque) => torque * slope)];
  });
}

const lua = new LuaFactory();

/** Runs a script in Lua 5.4, against stand-ins that refuse what ArduPilot refuses. Gives the motors that it set up. */
export async function runMotorScript(text) {
  const engine = await lua.createEngine();
  const record = { motors: [], locked: false, label: null, object: null };
  const add =
    (object, count, motorOf) =>
    (index, ...values) => {
      if (record.locked || values.length !== count || !Number.isInteger(index)) throw new Error('bad call');
      record.object = object;
      record.motors[index] = motorOf(values);
    };
  const init = (count) => (record.locked = count === record.motors.filter(Boolean).length);
  engine.global.set('MotorsMatrix', {
    add_motor_raw: add('MotorsMatrix', 4, ([roll, pitch, yaw, testOrder]) => ({
      row: [1, roll, pitch, yaw],
      testOrder,
    })),
    set_throttle_factor(index, factor) {
      if (record.locked || factor < 0) throw new Error('throttle factor refused');
      record.motors[index].row[0] = factor;
    },
    init,
  });
  engine.global.set('Motors_6DoF', {
    add_motor: add('Motors_6DoF', 8, ([roll, pitch, yaw, throttle, forward, right, reversible, testOrder]) => ({
      row: [throttle, roll, pitch, yaw],
      side: [forward, right],
      reversible,
      testOrder,
    })),
    init,
  });
  engine.global.set('motors', { set_frame_string: (label) => void (record.label = label) });
  try {
    await engine.doString(text);
  } finally {
    engine.global.close();
  }
  if (!record.locked) throw new Error('init did not succeed');
  return record;
}

/** The rotors of an SDF model whose links all lie in the model's frame, in body axes about its centre of mass. */
export function gazeboRotors(text) {
  const isArray = (name) => name === 'link' || name === 'plugin';
  const { link: links, plugin: plugins } = new XMLParser({ ignoreAttributes: false, isArray }).parse(text).sdf.model;
  const poseOf = (element) => (element.pose ?? '0 0 0 0 0 0').split(' ').map(Number);
  const mass = links.reduce((sum, link) => sum + link.inertial.mass, 0);
  const centre = [0, 1, 2].map(
    (axis) =>
      links.reduce((sum, link) => sum + link.inertial.mass * (poseOf(link)[axis] + poseOf(link.inertial)[axis]), 0) /
      mass,
  );
  const rotors = [];
  for (const plugin of plugins.filter((candidate) => candidate['@_name'].endsWith('MulticopterMotorModel'))) {
    const [x, y, z, roll, pitch, yaw] = poseOf(links.find((link) => link['@_name'] === plugin.linkName));
    const [ahead, left] = [Math.cos(roll) * Math.sin(pitch), -Math.sin(roll)];
    rotors[plugin.motorNumber] = {
      position: [x - centre[0], centre[1] - y, centre[2] - z],
      axis: [
        ahead * Math.cos(yaw) - left * Math.sin(yaw),
        -ahead * Math.sin(yaw) - left * Math.cos(yaw),
        -Math.cos(roll) * Math.cos(pitch),
      ],
      spin: plugin.turningDirection,
      maxThrust: plugin.motorConstant * plugin.maxRotVelocity ** 2,
      torqueRatio: plugin.momentConstant,
    };
  }
  return { mass, rotors };
}
