import { describe, expect, it } from 'vitest';
import { evaluateVehicle } from '../../../src/core/design/evaluate.ts';
import { describeChoice, designOf } from '../../../src/present/search/choice.ts';
import { conceded } from '../../../src/core/studies/search/nearest-miss.ts';
import { usualPropellers } from '../../../src/core/studies/search/pairing.ts';
import { allowedParts } from '../../../src/core/studies/search/allowed-parts.ts';
import { describeBrief, missInWords, removalRows } from '../../../src/present/search/wording.ts';
import { resolveVehicle } from '../../../src/core/vehicle/vehicle.ts';
import { scoreEverything } from './score-everything.ts';
import { briefWith, searchRun, smallCatalogue, wholeCatalogue } from './small-catalogue.ts';
import { warningMessage } from '../../../src/present/warnings.ts';

const without = (entry, field) => ({
  ...entry,
  figures: Object.fromEntries(Object.entries(entry.figures).filter(([key]) => key !== field)),
});
const allowed = (fields, catalogue = wholeCatalogue) => allowedParts(briefWith(fields), catalogue).parts;

describe('the parts that a brief allows', () => {
  it('are never flagged, nor without their ratings', () => {
    const [first, second, ...others] = smallCatalogue.batteries;
    const batteries = [{ ...first, flags: ['name-mismatch'] }, without(second, 'continuousC'), ...others];
    expect(allowed({}, { ...smallCatalogue, batteries }).batteries).toEqual(others);
    for (const rating of ['continuousCurrentA', 'cellsMax']) {
      const escs = [without(smallCatalogue.escs[0], rating)];
      expect(() => allowed({}, { ...smallCatalogue, escs })).toThrow('escs: none that is allowed states its ratings');
    }
  });

  it('follow makers in any letter case, and an unknown maker is named', () => {
    const { motors } = allowed({ motors: { makers: [' kde direct'] } });
    expect(new Set(motors.map(({ maker }) => maker))).toEqual(new Set(['KDE Direct']));
    expect(() => allowed({ motors: { makers: ['Acme'] } })).toThrow(
      /motors.makers: "Acme" is not in the catalogue; it has .*T-Motor/,
    );
  });

  it('can be the user’s own alone', () => {
    const own = { ...smallCatalogue.motors[0], id: 'own-motor' };
    const catalogue = { ...smallCatalogue, motors: [...smallCatalogue.motors, own] };
    expect(allowed({ motors: { mineOnly: true } }, catalogue).motors).toEqual([own]);
    expect(() => allowed({ escs: { mineOnly: true } })).toThrow('you have no ESCs of your own');
  });

  it('have a price, when there is a budget', () => {
    const [{ price, ...unpriced }, ...others] = smallCatalogue.motors;
    expect(allowed({ budget: 500 }, { ...smallCatalogue, motors: [unpriced, ...others] }).motors).toEqual(others);
    expect(() => allowed({ budget: 500 })).toThrow('budget: none of these parts has a price');
  });

  it('say which kinds a price leaves out, in a new search and in one that release 0.1.0 saved', () => {
    const message =
      'Only parts with a price were searched, and the frame is not priced. Prices leave out the propellers and ESCs, of which none has one.';
    const [warning] = allowedParts(briefWith({ budget: 500 }), smallCatalogue).warnings;
    expect(warningMessage(warning)).toBe(message);
    expect(warningMessage({ code: 'priced-parts-only', severity: 'caution', message })).toBe(message);
  });

  it('are made for multirotors, unless the brief says otherwise', () => {
    const makers = (fields) => allowed(fields).motors.map(({ maker }) => maker);
    expect(makers({})).not.toContain('AXI');
    expect(makers({ includeAeroplaneParts: true })).toContain('AXI');
  });

  it('suit a motor’s usual propellers to its size', () => {
    const ranges = usualPropellers(wholeCatalogue);
    const suits = (model, inches) => {
      const [least, greatest] = ranges[wholeCatalogue.motors.find((motor) => motor.model === model).id];
      return 0.0254 * inches >= least && 0.0254 * inches <= greatest;
    };
    expect([3, 5, 10].map((inches) => suits('ECO II 2207 1700KV', inches))).toEqual([false, true, false]);
    expect([13, 18, 24].map((inches) => suits('MN5008 340KV', inches))).toEqual([false, true, false]);
  });
});

describe('estimated figures', () => {
  const [motor] = smallCatalogue.motors.filter(({ model }) => model.startsWith('MN4014'));
  const unrated = { ...smallCatalogue, motors: [without(motor, 'maxCurrentA')] };

  it('are marked, and can be excluded', async () => {
    const { ranked, parts } = await searchRun(briefWith({}), { catalogue: unrated }).run();
    expect(describeChoice(parts, ranked[0].choice).estimated).toContain('motor current limit');
    expect(() => allowed({ excludeEstimates: true }, unrated)).toThrow('excludeEstimates: all the motors');
  });

  it('do not let a motor without a current limit draw any current', async () => {
    const { cellsMax, maxPowerW, ...figures } = unrated.motors[0].figures;
    const catalogue = {
      ...unrated,
      motors: [{ ...unrated.motors[0], figures }],
      propellers: smallCatalogue.propellers.filter(({ model }) => model.startsWith('P15')),
    };
    const { feasible, removed, considered } = await searchRun(
      briefWith({ cells: [12], frames: ['quad-x'], maxMassKg: 20 }),
      { catalogue },
    ).run();
    expect([feasible, removed.limits]).toEqual([0, considered]);
  });
});

describe('when nothing fits', () => {
  const fields = {
    frames: ['quad-x'],
    includeUnusualPairings: true,
    maxPacksInParallel: 2,
    maxDiameterM: 0.9,
    maxMassKg: 4,
  };

  it('the nearest miss is the best of all that meet the other requirements', async () => {
    const brief = briefWith({ ...fields, minHoverTimeMin: 90 });
    const outcome = await searchRun(brief).run();
    const { feasible } = scoreEverything({ ...brief, minHoverTimeMin: 0 }, smallCatalogue);
    expect(outcome.ranked).toEqual([]);
    expect(removalRows(outcome).at(-1)).toMatchObject({ reason: 'Hover time too short', left: 0 });
    expect(outcome.misses.map(({ concession }) => concession)).toEqual(['hoverTime']);
    const longest = Math.max(...feasible.map(({ scores }) => scores.hoverTime));
    expect(outcome.misses[0].finding.scores.hoverTimeMin).toBeCloseTo(longest, 6);
    expect(missInWords(brief, outcome.misses[0])).toBe(
      `Accept a hover of ${longest.toFixed(1)} min instead of 90.0 min.`,
    );
    expect(outcome.ideal.meets).toBe(false);
  });

  it.each([
    [{ maxDiameterM: 0.4 }, 'size'],
    [{ maxMassKg: 1.5 }, 'mass'],
    [{ minThrustToWeight: 12 }, 'thrust'],
    [{ budget: 20 }, 'budget'],
    [{ survive: {} }, 'failures'],
    [{ survive: {}, frames: ['hexa-x'], maxDiameterM: 1.5, maxMassKg: 6 }, 'yaw'],
    [{ maxDiameterM: 0.4, minHoverTimeMin: 200 }, 'all'],
  ])('%j is met by the miss once "%s" is conceded', async (changes, concession) => {
    const brief = briefWith({ ...fields, ...changes, foldNearDuplicates: false });
    const { misses } = await searchRun(brief).run();
    const { finding } = misses.find((miss) => miss.concession === concession);
    const { ranked } = await searchRun(conceded(brief, concession, finding.scores), { top: 200 }).run();
    expect(ranked.map(({ id }) => id)).toContain(finding.id);
  });

  it('ideal parts meet a brief for which the catalogue is too coarse', async () => {
    const brief = briefWith({ payloadKg: 0.1, minHoverTimeMin: 10, maxDiameterM: 0.45, frames: ['quad-x'] });
    const { feasible, ideal } = await searchRun(brief).run();
    const report = evaluateVehicle(resolveVehicle(ideal.design));
    expect([feasible, ideal.meets]).toEqual([0, true]);
    expect(report.hover.timeMin).toBeGreaterThanOrEqual(10);
    expect(report.thrustToWeight).toBeGreaterThanOrEqual(2);
    expect(report.diameterM).toBeLessThanOrEqual(0.45);
    expect(ideal.nearest.propellers[0].name).toBe('APC 11x4.5MR');
  });
});

it('chooses the lightest single ESC that takes the voltage and the current', async () => {
  const catalogue = {
    ...smallCatalogue,
    escs: wholeCatalogue.escs.filter(({ figures }) => figures.massKg > 0.02 && !figures.channels),
  };
  const brief = briefWith({ frames: ['quad-x'] });
  const { ranked, parts } = await searchRun(brief, { catalogue }).run();
  const design = designOf(brief, parts, ranked[0]);
  const { main } = design.propulsors;
  const complaints = (esc) =>
    evaluateVehicle(resolveVehicle({ ...design, propulsors: { main: { ...main, esc } } })).warnings.filter(({ code }) =>
      /^(esc-|cell-count)/.test(code),
    );
  const lighter = allowed({}, catalogue).escs.filter(({ figures }) => figures.massKg < main.esc.massKg);
  expect(complaints(main.esc)).toEqual([]);
  expect(lighter.length).toBeGreaterThan(0);
  for (const { figures } of lighter) expect(complaints(figures)).not.toEqual([]);
});

it('names a brief after what it asks for', () => {
  expect(describeBrief(briefWith({ payloadKg: 2, minHoverTimeMin: 20, survive: {} }))).toBe(
    '2 kg payload, 20 min, surviving 1 failure',
  );
  expect(describeBrief(briefWith({ payloadKg: 0.5, minHoverTimeMin: 7.5 }))).toBe('500 g payload, 7.5 min');
});
