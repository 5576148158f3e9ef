import { describe, expect, it } from 'vitest';
import { prepareAllocator } from '../../../src/core/allocation/registry.ts';
import { acai } from '../../../src/core/authority/acai.ts';
import { caseReport } from '../../../src/core/authority/failure-analysis/case-report.ts';
import { controllabilityReport } from '../../../src/core/authority/controllability/controllability-report.ts';
import { failureOverview, failureReport } from '../../../src/core/authority/failure-analysis/failure-report.ts';
import { boundedLeastSquares } from '../../../src/core/math/bounded-least-squares.ts';
import { gaussian, seededRandom } from '../../../src/core/math/random.ts';
import { linspace, radians, range } from '../../../src/core/math/scalar.ts';
import { evaluateVehicle } from '../../../src/core/design/evaluate.ts';
import { simulate } from '../../../src/core/simulation/simulate.ts';
import { gimbalReport } from '../../../src/core/authority/tilt/gimbal-report.ts';
import { applyTilt } from '../../../src/core/structure/tilt-pattern.ts';
import { tiltReport } from '../../../src/core/authority/tilt/tilt-report.ts';
import { tiltSweep } from '../../../src/core/authority/tilt/tilt-sweep.ts';
import { authorityOf, healthWithout, hoverWrench } from '../../../src/core/vehicle/effectiveness.ts';
import { resolveVehicle, weightOf } from '../../../src/core/vehicle/vehicle.ts';
import { expectNear } from '../../support/allocation.ts';
import { randomDesign, ringDesign } from '../../support/designs.ts';
import { fastHex, presetDesign, tiltingQuad } from '../../support/tilt-vehicles.ts';
import { electricDesign } from '../simulation/fleet.ts';

const preset = (frame, more) => resolveVehicle(presetDesign(frame, more));
const codes = ({ warnings }) => warnings.map(({ code }) => code);

describe('at zero tilt', () => {
  const designs = [ringDesign('PPNNPN'), electricDesign('octo-x'), randomDesign(seededRandom(4), 7)];
  const flatten = (design) => applyTilt(design, { cant: 0, dihedral: 0 });

  it.each(designs)('every score of $name equals the flat vehicle’s', (design) => {
    const tiltedAndBack = flatten(applyTilt(design, { cant: 0.3, dihedral: 0.1 }));
    const rotors = design.rotors.map((rotor) => ({ ...rotor, axis: [0, 0, -2], reverseThrustRatio: 0 }));
    for (const analyse of [
      evaluateVehicle,
      controllabilityReport,
      (vehicle) => caseReport(vehicle, healthWithout(vehicle, [0])),
    ]) {
      const flat = JSON.stringify(analyse(resolveVehicle(design)));
      for (const other of [tiltedAndBack, { ...design, rotors }]) {
        expect(JSON.stringify(analyse(resolveVehicle(other)))).toBe(flat);
      }
    }
  });

  it.each(designs)('the sweep of $name passes through the flat scores, and a hair of tilt changes little', (design) => {
    const flat = evaluateVehicle(resolveVehicle(design));
    const canted = resolveVehicle(applyTilt(design, { cant: 0.2, dihedral: 0 }));
    const atZero = tiltSweep(canted, { points: 3 }).points.find(({ angleRad }) => angleRad === 0);
    const worst = Math.min(...flat.failures.map((failure) => failure.acai));
    expectNear(
      [atZero.acai, atZero.worstFailureAcai, atZero.hoverPowerW ?? 0],
      [flat.acai, worst, flat.hover.powerW ?? 0],
      1e-9,
    );
    const nearly = evaluateVehicle(resolveVehicle(applyTilt(design, { cant: 1e-7, dihedral: 1e-7 })));
    expectNear([nearly.acai / flat.acai, nearly.doc.value / flat.doc.value], [1, 1], 1e-3);
  });
});

describe('six axes', () => {
  it.each(['hexa-fully-actuated', 'omnicopter', 'quad-tilting'])('%s: 1 %% to each side of the side force', (frame) => {
    const vehicle = preset(frame);
    const { rank, sixAxisAcai, sideForce } = tiltReport(vehicle);
    const { columns, lower, upper } = authorityOf(vehicle, undefined, 6);
    const reaches = (force) =>
      boundedLeastSquares(columns, [weightOf(vehicle), 0, 0, 0, ...force], lower, upper).distance < 1e-8;
    const circle = (radius) =>
      linspace(0, 2 * Math.PI, 181).map((angle) => [radius * Math.cos(angle), radius * Math.sin(angle)]);
    expect([rank, sixAxisAcai > 0]).toEqual([6, true]);
    expect([0.99, 1.01].map((share) => circle(share * sideForce.leastN).every(reaches))).toEqual([true, false]);
    for (const corner of sideForce.outlineN) {
      expect([0.99, 1.01].map((share) => reaches(corner.map((force) => share * force)))).toEqual([true, false]);
    }
  });

  it('agrees with six-axis ACAI on which vehicles are fully actuated', () => {
    const random = seededRandom(8);
    const reports = range(40).map((trial) => {
      const design = randomDesign(random, 5 + (trial % 5), { lean: 0.1 });
      return tiltReport(resolveVehicle(applyTilt(design, { cant: 0.5 * random(), dihedral: 0.2 * gaussian(random) })));
    });
    expect(reports.map(({ fullyActuated }) => fullyActuated)).toEqual(
      reports.map(({ sixAxisAcai }) => sixAxisAcai > 0),
    );
    expect(new Set(reports.map(({ fullyActuated }) => fullyActuated)).size).toBe(2);
  });

  it('gives a flat vehicle rank 4, no side force and nothing to warn of', () => {
    expect(tiltReport(preset('hexa-x'))).toMatchObject({ rank: 4, sixAxisAcai: 0, sideForce: null, warnings: [] });
  });

  it('costs hover power as momentum theory says', () => {
    for (const { angleRad, hoverPowerRatio } of tiltSweep(resolveVehicle(fastHex()), { points: 7 }).points) {
      expectNear(hoverPowerRatio, Math.cos(angleRad) ** -1.5, 1e-6);
    }
  });
});

describe('warnings', () => {
  const reports = (vehicle) =>
    [evaluateVehicle, controllabilityReport, failureOverview, tiltReport].map((make) => make(vehicle));

  it.each([
    [3.4785, 'danger'],
    [2, 'caution'],
    [5.5, 'caution'],
    [7, undefined],
    [-3.4785, undefined],
  ])('%f° against the spin: %s', (cant, severity) => {
    for (const { warnings } of reports(resolveVehicle(fastHex(cant)))) {
      expect(warnings.find(({ code }) => code === 'near-singular-tilt')?.severity).toBe(severity);
    }
  });

  it('finds the loss of yaw on an uneven frame too, where the rank never quite falls', () => {
    const design = ringDesign('PNPNPN', { torqueRatioM: 0.016 });
    design.rotors[0].positionM = [0.3, 0.02, 0];
    const vehicle = resolveVehicle(applyTilt(design, { cant: radians(-3.2), dihedral: 0 }));
    expect(codes(evaluateVehicle(vehicle))).toContain('near-singular-tilt');
  });

  it('says in every report how servos are approximated', () => {
    for (const report of reports(preset('tricopter'))) expect(codes(report)).toContain('servo-approximation');
  });
});

describe('lean', () => {
  it('of a tricopter is what its torque balance demands, and what it does in flight', () => {
    const vehicle = preset('tricopter');
    const { lean } = tiltReport(vehicle);
    // One rotor's reaction torque is left over, and the tail cancels it on an arm of 0.3 m.
    expectNear(lean.angleRad, 0.016 / 0.3 / 3, 1e-3);
    expectNear(simulate(vehicle, { scenario: 'hover' }).metrics.peakTiltRad, lean.angleRad, 1e-3);
    expect(codes(evaluateVehicle(vehicle))).toContain('hover-leans');
  });

  it('is the tilt itself when every rotor leans forwards, with the tail down', () => {
    const design = ringDesign('PNPN', { maxThrustN: 9 });
    const rotors = design.rotors.map((rotor) => ({ ...rotor, axis: [Math.sin(0.2), 0, -Math.cos(0.2)] }));
    const { lean } = tiltReport(resolveVehicle({ ...design, rotors }));
    expectNear(lean.angleRad, 0.2, 1e-9);
    expect(lean.lowSide).toBe('tail');
  });

  it('appears after a failure of a canted hexacopter', () => {
    const { sound, cases } = failureReport(
      resolveVehicle(applyTilt(presetDesign('hexa-x'), { cant: 0.1, dihedral: -0.2 })),
    );
    expect(sound.trim.lean.angleRad).toBe(0);
    expect(cases.every(({ trim }) => trim.lean.angleRad > 1e-3)).toBe(true);
  });
});

describe('servos', () => {
  it.each([{}, { limitRad: 0.5 }, { limitRad: 0.4, sideLimitRad: 0.4 }])(
    'true ACAI is within its range: %o',
    (servo) => {
      const vehicle = tiltingQuad(servo);
      const report = tiltReport(vehicle);
      const allocator = prepareAllocator(vehicle, { id: 'vectored-constrained' });
      const meets = (direction, distance) => {
        const demand = hoverWrench(vehicle).map(
          (entry, axis) => entry + (distance * direction[axis]) / Math.hypot(...direction),
        );
        return Math.hypot(...allocator.allocate(demand).unmet) < 1e-3;
      };
      const random = seededRandom(1);
      const directions = range(300).map(() => range(4).map(() => gaussian(random)));
      expect(directions.every((direction) => meets(direction, report.acai))).toBe(true);
      expect(directions.every((direction) => meets(direction, 1.1 * report.acaiCeiling))).toBe(false);
      expect(report.acaiCeiling).toBeGreaterThanOrEqual(report.acai - 1e-9);
    },
  );

  it('with stops credit a reversible rotor with no force beyond them', () => {
    const report = tiltReport(tiltingQuad({ limitRad: 0.2 }, { reverseThrustRatio: 1 }));
    expect(report.sideForce.greatestN).toBeLessThanOrEqual(4 * 10 * Math.sin(0.2));
    expect(report.sixAxisAcai).toBeLessThanOrEqual(report.sixAxisAcaiCeiling + 1e-9);
  });

  it('on gimbals share out a yaw command as the lever arm says', () => {
    const vehicle = tiltingQuad({ limitRad: 0.3, sideLimitRad: 0.15 });
    const { efficiency, allocation } = gimbalReport(vehicle, { command: [0, 0, 10] });
    for (const { angleRad } of allocation.mixer)
      expectNear(Math.sin(angleRad), (0.05 * 10) / (0.3 * weightOf(vehicle)), 2e-3);
    expect(0.3 < efficiency.mixer && efficiency.mixer <= efficiency.augmented && efficiency.augmented < 1).toBe(true);
    expect(gimbalReport(vehicle, { command: [0, 0, 1000] }).allocation.isAttainable).toBe(false);
    expect(() => gimbalReport(preset('tricopter'))).toThrow(/No rotor is on a gimbal/);
  });
});

describe('reversible rotors', () => {
  const reversible = (design, reverseThrustRatio) =>
    resolveVehicle({ ...design, rotors: design.rotors.map((rotor) => ({ ...rotor, reverseThrustRatio })) });

  it('score as a forward rotor and a weaker one upside down would together', () => {
    const design = ringDesign('PNPNPN', { maxThrustN: 9 });
    const twins = resolveVehicle({
      ...design,
      propulsors: { ...design.propulsors, back: { ...design.propulsors.main, maxThrustN: 9 * 0.4 } },
      coaxialThrustFactor: 1,
      rotors: [...design.rotors, ...design.rotors.map((rotor) => ({ ...rotor, axis: [0, 0, 1], propulsor: 'back' }))],
    });
    const vehicle = reversible(design, 0.4);
    for (const failed of [[], [0], [0, 2]]) {
      const [ours, theirs] = [
        caseReport(vehicle, healthWithout(vehicle, failed)),
        caseReport(twins, healthWithout(twins, [...failed, ...failed.map((rotor) => rotor + 6)])),
      ].map(({ acai, acaiWithoutYaw, limits, centreOfMassM, accelerations }) => [
        acai,
        acaiWithoutYaw,
        limits.full.massKg ?? -1,
        ...Object.values(centreOfMassM ?? {}),
        ...Object.values(accelerations ?? {}).flatMap((margin) => Object.values(margin ?? {})),
      ]);
      expectNear(ours, theirs, 1e-5);
    }
    expectNear(evaluateVehicle(vehicle).efficiency.volume / evaluateVehicle(twins).efficiency.volume, 1, 1e-9);
  });

  it('let the PNPNPN hexacopter survive any failure, with a DOC that grows with the reverse thrust', () => {
    const design = ringDesign('PNPNPN');
    expect(evaluateVehicle(reversible(design, 0.5)).failures.map(({ verdict }) => verdict)).toEqual(
      range(6).map(() => 'full'),
    );
    const docs = [0, 0.05, 0.5].map(
      (ratio) => controllabilityReport(reversible(design, ratio), { health: [0, 1, 1, 1, 1, 1] }).doc.value,
    );
    expect(docs[0] === 0 && docs[1] > 0 && docs[2] > docs[1]).toBe(true);
  });

  it('let the omnicopter hover upside down, with less in hand', () => {
    const vehicle = preset('omnicopter');
    const [upright, inverted] = [1, -1].map(
      (sense) => acai(authorityOf(vehicle, undefined, 6), [sense * 2.3 * weightOf(vehicle), 0, 0, 0, 0, 0]).value,
    );
    expect(upright > inverted && inverted > 0).toBe(true);
  });
});
