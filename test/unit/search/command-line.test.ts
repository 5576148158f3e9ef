import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import { parseBrief } from '../../../src/core/studies/search/brief.ts';
import { workspace } from '../../support/cli.ts';
import { ringDesign } from '../../support/designs.ts';
import { meetsBrief } from './score-everything.ts';
import { briefWith } from './small-catalogue.ts';

const examplePath = (name) => fileURLToPath(new URL(`../../../examples/briefs/${name}.json`, import.meta.url));
const narrow = (fields) => briefWith({ frames: ['quad-x'], cells: [6], motors: { makers: ['KDE Direct'] }, ...fields });
const inches = (design, kind = 'main') => design.propulsors[kind].propeller.diameterM / 0.0254;
const between = (least, greatest) => (value) => value >= least && value <= greatest;

describe('an example brief', () => {
  const WINNERS = {
    'coaxial-hexa-10kg'({ design, report }, { considered }) {
      expect(considered).toBeGreaterThanOrEqual(90_000);
      expect([design.rotors.length, Object.keys(design.propulsors).length]).toEqual([6, 2]);
      expect(report.massKg).toBeCloseTo(10, 9);
    },
    'camera-2kg'({ design, report }) {
      expect(design.rotors).toHaveLength(8);
      expect(inches(design)).toSatisfy(between(12, 18.5));
      expect(report.massKg).toSatisfy(between(5, 8.5));
    },
    'freestyle-5-inch'({ design, report }) {
      expect(inches(design)).toSatisfy(between(4.8, 5.3));
      expect(design.propulsors.main.motor.kvRpmPerV).toSatisfy(between(1700, 2100));
      expect(report.massKg).toSatisfy(between(0.6, 0.85));
    },
    'mountain-survey'({ design, report }) {
      expect(inches(design)).toSatisfy(between(14, 20));
      expect(report.hover.timeMin).toBeGreaterThan(30);
    },
  };

  it.each(Object.keys(WINNERS))('%s has a sensible winner, and results that evaluate as they were ranked', (name) => {
    const cli = workspace();
    const brief = parseBrief(JSON.parse(readFileSync(examplePath(name), 'utf8')));
    const found = cli.json('search', examplePath(name), '--top', '10', '--out', 'best');
    const files = readdirSync(cli.path('best')).map((file) => `best/${file}`);
    const reports = cli.json('evaluate', ...files);
    expect(found.results).toHaveLength(10);
    expect(found.feasible).toSatisfy(between(10, found.considered));
    found.results.forEach(({ design, report, scores }, index) => {
      expect(reports[index]).toEqual(report);
      expect([scores.doc, scores.hoverTimeMin, scores.massKg]).toEqual([
        report.doc.value,
        report.hover.timeMin,
        report.massKg,
      ]);
      expect(meetsBrief(brief, design, report), design.name).toBe(true);
      expect(design.propulsors.main.esc?.type).not.toBe('aeroplane');
    });
    WINNERS[name](found.results[0], found);
  });
});

describe('search and merge', () => {
  it('print the same for any number of threads or shards', () => {
    const cli = workspace();
    const brief = cli.write('brief.json', narrow());
    const whole = cli.json('search', brief, '--top', '4', '--workers', '1');
    const shards = [1, 2].map((number) =>
      cli.write(`${number}.json`, cli.json('search', brief, '--top', '4', '--shard', `${number}/2`)),
    );
    expect(whole.results).toHaveLength(4);
    expect(cli.json('merge', ...shards)).toEqual(whole);
    expect(cli.run('merge', shards[0])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('shard 2 of 2 is missing'),
    });
    expect(cli.run('merge', ...shards, shards[0]).stderr).toContain('shard 1 of 2 is given twice');
  });

  it('say what to give up when nothing fits, which is no error', () => {
    const cli = workspace();
    const { status, stdout } = cli.run('search', cli.write('brief.json', narrow({ minHoverTimeMin: 300 })));
    expect(status).toBe(0);
    expect(stdout).toMatch(/Hover time too short +[\d,]+ +0\n/);
    expect(stdout).toMatch(/Accept a hover of [\d.]+ min instead of 300 min/);
  });

  it.each([
    [{ payloadKg: -1 }, 'payloadKg'],
    [{ frames: ['pentagon'] }, 'frames'],
    [{ minHoverTime: 20 }, 'minHoverTime'],
    [{ motors: { makers: ['Acme'] } }, '"Acme" is not in the catalogue'],
  ])('refuse %j by name', (fields, words) => {
    const cli = workspace();
    const { status, stdout, stderr } = cli.run('search', cli.write('brief.json', { ...narrow(), ...fields }), '--json');
    expect([status, stdout]).toEqual([2, '']);
    expect(stderr).toContain('brief.json');
    expect(stderr).toContain(words);
  });
});

it('improve writes its proposals as designs', () => {
  const cli = workspace();
  const { stdout } = cli.run('improve', cli.write('hexa.json', ringDesign('PNPNPN')), '--vary', 'spins', '--out', '.');
  expect(stdout).toContain('The best layout survives 4 of 6 failures instead of 0.');
  const [{ failures }] = cli.json('evaluate', 'pnpnpn-1.json');
  expect(failures.filter(({ verdict }) => verdict === 'full')).toHaveLength(4);
});
