import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { degrees } from '../../../src/core/math/scalar.ts';
import { evaluateVehicle } from '../../../src/core/design/evaluate.ts';
import { improveLayout, layoutOptionsSchema } from '../../../src/core/studies/improve/layout.ts';
import { sizeForDesign } from '../../../src/core/studies/improve/size-for-design.ts';
import { parseDesign } from '../../../src/core/design/schema.ts';
import { isForMultirotors } from '../../../src/core/studies/search/pairing.ts';
import { resolveVehicle } from '../../../src/core/vehicle/vehicle.ts';
import { ringDesign } from '../../support/designs.ts';
import { wholeCatalogue } from './small-catalogue.ts';
import { bestByGrid } from './size-by-grid.ts';
import { holdFrame } from '../../../src/core/design/frame-sizing.ts';

const example = (name) =>
  parseDesign(JSON.parse(readFileSync(new URL(`../../fixtures/designs/${name}.json`, import.meta.url), 'utf8')));
const improve = (design, options) => improveLayout(design, layoutOptionsSchema.parse(options));
const reportOf = (design) => evaluateVehicle(resolveVehicle(parseDesign(JSON.parse(JSON.stringify(design)))));
const survived = ({ failures }) => failures.filter(({ verdict }) => verdict === 'full').length;

describe('a better layout', () => {
  it.each(['acai', 'doc'])(
    'for a regular hexacopter survives four of six failures by spins alone, ranked by %s',
    (score) => {
      const { original, proposals } = improve(ringDesign('PNPNPN'), { vary: ['spins'], score });
      const [{ design, scores, freedoms }] = proposals;
      expect([original.survived, scores.survived, survived(reportOf(design))]).toEqual([0, 4, 4]);
      expect(freedoms).toEqual(['spins']);
    },
  );

  it('is the PPNNPN of Du, Quan, Yang and Cai (2015), turned or mirrored, when it may cost no power', () => {
    const [{ design }] = improve(ringDesign('PNPNPN'), { vary: ['spins'], maxExtraPower: 0 }).proposals;
    const pattern = design.rotors.map(({ spin }) => (spin === 'cw' ? 'P' : 'N')).join('');
    expect(pattern.repeat(2)).toMatch(/PPNNPN|NNPPNP/);
  });

  it('keeps to its limits, and has the scores that a report gives', () => {
    const design = example('3-camera-hexa');
    const before = reportOf(design);
    const { proposals } = improve(design, { maxExtraPower: 0.03, maxCantRad: 0.2, maxArmTurnRad: 0.1 });
    expect(proposals.length).toBeGreaterThan(1);
    expect(proposals.map(({ scores }) => scores.survived)).toEqual(
      proposals
        .map(({ scores }) => scores.survived)
        .sort()
        .reverse(),
    );
    expect(proposals[0].scores.survived).toBeGreaterThanOrEqual(4);
    for (const { design: changed, scores } of proposals) {
      const report = reportOf(changed);
      expect(report.hover.powerW / before.hover.powerW - 1).toBeCloseTo(scores.extraPower, 9);
      expect(scores.extraPower).toBeLessThanOrEqual(0.03 + 1e-9);
      expect(report.acai).toBeCloseTo(scores.acai, 12);
      expect(report.doc.value).toBe(scores.doc);
      expect(survived(report)).toBeGreaterThanOrEqual(scores.survived);
      expect(report.warnings.map(({ code }) => code)).not.toContain('propeller-overlap');
      changed.rotors.forEach(({ axis = [0, 0, -1], positionM: [x, y] }, index) => {
        const [x0, y0] = design.rotors[index].positionM;
        expect(degrees(Math.acos(-axis[2]))).toBeLessThanOrEqual(degrees(0.2) + 1e-3);
        expect(Math.abs(Math.atan2(x0 * y - y0 * x, x0 * x + y0 * y))).toBeLessThanOrEqual(0.1 + 1e-6);
      });
    }
  });

  it('mends a quadcopter whose rotors all turn one way, and leaves a sound one alone', () => {
    const mended = improve(ringDesign('PPPP'), { vary: ['spins'] }).proposals[0];
    expect(reportOf(mended.design).controllable).toBe(true);
    expect(improve(ringDesign('PNPN'), { vary: ['spins'] }).proposals).toEqual([]);
  });

  it('has nothing for a design too heavy to hover', () => {
    const { original, proposals } = improve(ringDesign('PNPNPN', { massKg: 10 }), {});
    expect([original.extraPower, proposals]).toEqual([null, []]);
  });
});

describe('the best motor and propeller', () => {
  const design = example('2-survey-quad');
  const sizing = sizeForDesign(design, 2.2, wholeCatalogue);

  it('give the thrust asked for, and are the best of a grid over all motors and propellers', () => {
    const report = reportOf(sizing.design);
    expect(sizing.meets).toBe(true);
    expect(report.thrustToWeight).toBeGreaterThanOrEqual(2.2);
    expect(report.hover.timeMin).toBeCloseTo(sizing.performance.hoverTimeMin, 9);
    const best = bestByGrid(holdFrame(design), 2.2);
    const missedBy = (found, wanted) => Math.abs(found / wanted - 1);
    expect(missedBy(report.hover.timeMin, best.timeMin)).toBeLessThan(0.003);
    for (const [key, value] of Object.entries(sizing.ideal)) expect(missedBy(value, best[key]), key).toBeLessThan(0.02);
  });

  it('come with the catalogue’s nearest motor: none on this voltage is nearer in both Kv and mass', () => {
    const apart = (kvRpmPerV, massKg) =>
      [kvRpmPerV / sizing.ideal.kvRpmPerV, massKg / sizing.ideal.motorMassKg].map((ratio) => Math.abs(Math.log(ratio)));
    const { kvRpmPerV, motorMassKg } = sizing.nearest.motors[0].figures;
    const [kvApart, massApart] = apart(kvRpmPerV, motorMassKg);
    const nearer = wholeCatalogue.motors.filter(isForMultirotors).filter(({ figures, flags }) => {
      const [kv, mass] = apart(figures.kvRpmPerV, figures.massKg);
      const { cellsInSeries } = design.battery;
      const takesVoltage = !(figures.cellsMin > cellsInSeries || figures.cellsMax < cellsInSeries);
      return flags.length === 0 && takesVoltage && kv < kvApart && mass < massApart;
    });
    expect(nearer).toEqual([]);
    // The ideal motor has 505 Kv and weighs 42 g. Real ones that light are wound for 400 Kv, or for over 1,300.
    expect(sizing.nearest.motors[0].id).toBe('t-motor-mn4004-kv400');
  });

  it('come with real parts that fit the frame and give that thrust', () => {
    expect(sizing.real.length).toBeGreaterThan(0);
    for (const pair of sizing.real) {
      const report = reportOf(pair.design);
      expect(report.thrustToWeight).toBeGreaterThanOrEqual(2.2);
      expect(report.warnings.filter(({ severity }) => severity === 'danger')).toEqual([]);
    }
  });

  it('need a battery', () => {
    expect(() => sizeForDesign(ringDesign('PNPN'), 2, wholeCatalogue)).toThrow('battery: is missing');
  });
});
