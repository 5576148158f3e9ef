import { readFileSync } from 'node:fs';
import { uniform } from '../../src/core/math/random.ts';
import { parseDesign } from '../../src/core/design/schema.ts';

/** 25 designs with independently computed scores. */
export const referenceCases = JSON.parse(
  readFileSync(new URL('../fixtures/reference-scores.json', import.meta.url), 'utf8'),
);

/**
 * Evenly spaced ideal rotors, the first `firstDeg` clockwise from the nose; P is clockwise. The defaults are those of
 * the hexacopter of Du, Quan, Yang and Cai (2015).
 */
export function ringDesign(
  spins,
  { armM = 0.275, maxThrustN = 6.125, torqueRatioM = 0.1, firstDeg = 0, ...rest } = {},
) {
  return parseDesign({
    format: 'rotorsmith-design',
    version: 1,
    name: spins,
    massKg: 1.535,
    inertiaKgM2: [0.0411, 0.0478, 0.0599],
    environment: { gravityMS2: 9.8 },
    propulsors: { main: { kind: 'ideal', maxThrustN, torqueRatioM, timeConstantS: 0.05 } },
    rotors: [...spins].map((letter, index) => {
      const angle = (firstDeg * Math.PI) / 180 + (2 * Math.PI * index) / spins.length;
      const positionM = [armM * Math.cos(angle), armM * Math.sin(angle), 0];
      return { positionM, spin: letter === 'P' ? 'cw' : 'ccw', propulsor: 'main' };
    }),
    ...rest,
  });
}

/** An uneven ring of unlike ideal rotors, from 50 g to 30 kg, each leaning by up to `lean` [rad]. Most can hover. */
export function randomDesign(random, rotorCount, { lean = 0 } = {}) {
  const around = (value, spread) => value * uniform(random, 1 - spread, 1 + spread);
  const massKg = Math.exp(uniform(random, Math.log(0.05), Math.log(30)));
  const armM = 0.22 * massKg ** 0.4;
  const thrustN = (uniform(random, 1.7, 3.5) * massKg * 9.81) / rotorCount;
  const roll = around(0.2 * massKg * armM ** 2, 0.3);
  const propulsors = {};
  const rotors = Array.from({ length: rotorCount }, (_, index) => {
    propulsors[`p${index + 1}`] = {
      kind: 'ideal',
      maxThrustN: around(thrustN, 0.2),
      torqueRatioM: around(0.06 * armM, 0.2),
      timeConstantS: around(0.05, 0.5),
    };
    const angle = (2 * Math.PI * (index + uniform(random, 0.3, 0.7))) / rotorCount;
    const radius = around(armM, 0.2);
    return {
      positionM: [radius * Math.cos(angle), radius * Math.sin(angle), 0],
      axis: [uniform(random, -lean, lean), uniform(random, -lean, lean), -1],
      spin: index % 2 ? 'ccw' : 'cw',
      propulsor: `p${index + 1}`,
    };
  });
  const inertiaKgM2 = [roll, around(1.1 * roll, 0.1), 1.8 * roll];
  return parseDesign({
    format: 'rotorsmith-design',
    version: 1,
    name: 'Random',
    massKg,
    inertiaKgM2,
    propulsors,
    rotors,
  });
}
