import { join } from 'node:path';
import type { Command } from 'commander';
import { at, fileStem, InputError, parseWith } from '../../core/common/index.ts';
import { designFileText, type Design, type Report } from '../../core/design/index.ts';
import {
  DEFAULT_TOP,
  mergeStudy,
  MOST_RESULTS,
  parseBrief,
  shardFileSchema,
  studyShardSchema,
  type Finalist,
  type SearchProgress,
  type Shard,
} from '../../core/studies/index.ts';
import { designOf } from '../../present/search/choice.ts';
import { missInWords, progressInWords } from '../../present/search/wording.ts';
import type { SearchResult } from '../../service/search/commands.ts';
import { shardOption, wholeNumberBetween } from '../arguments.ts';
import type { Cli } from '../cli.ts';
import { readJson, writeFile } from '../files.ts';
import { addImproveCommand } from './improve.ts';
import { searchText } from '../text/search.ts';
import { printStudy, withStudyFiles, type StudyFiles } from './sweep.ts';
import type { z } from 'zod';

interface Options {
  top?: number;
  out?: string;
  save?: boolean;
  shard?: Shard;
  workers?: number;
}

const withOutputOptions = (command: Command): Command =>
  command
    .option('--top <n>', `how many designs to give (default: ${DEFAULT_TOP})`, wholeNumberBetween(1, MOST_RESULTS))
    .option('--out <dir>', 'write each as a design file')
    .option('--save', 'keep the search, to open it on the Search screen');

export function addSearchCommands(cli: Cli): void {
  const onProgress = (progress: SearchProgress): void => cli.progress(progressInWords(progress));

  withOutputOptions(cli.program.command('search'))
    .description('find the best designs in the catalogue for a mission brief')
    .argument('<brief>', 'a brief file; see examples/briefs')
    .option('--shard <i/n>', 'search only the ith of n parts; join their --json outputs with "merge"', shardOption)
    .option('--workers <n>', 'use no more threads than this (default: one per core)', wholeNumberBetween(1, 1024))
    .action(async (path: string, options: Options) => {
      const { top, shard, workers, save } = options;
      if (shard && save) throw new InputError('--save: a shard is only a part of a search; save the merge instead');
      const brief = readJson(path, parseBrief);
      const result = await cli
        .call('search.run', { brief, top, shard, workers, save }, { onProgress })
        .catch((error: unknown) =>
          at(path, () => {
            throw error;
          }),
        );
      await printResult(cli, result, options);
    });

  withStudyFiles(withOutputOptions(cli.program.command('merge')))
    .description('join the shards of a search or of a sweep into its whole result')
    .argument('<shard...>', 'the --json output of each "search" or "sweep" with "--shard i/n"')
    .action(async (paths: string[], options: Options & StudyFiles) => {
      const contents = paths.map((path) => readJson(path, (value) => value));
      const parsed = <File>(schema: z.ZodType<File>): File[] =>
        contents.map((content, index) => at(paths[index], () => parseWith(schema, content)));
      const isSweep = Object.hasOwn(Object(contents[0]), 'points');
      const misplaced = (isSweep ? ['top', 'out', 'save'] : ['csv', 'picture', 'view']).find((name) => name in options);
      if (misplaced) throw new InputError(`--${misplaced}: is not for the shards of a ${isSweep ? 'sweep' : 'search'}`);
      if (isSweep) return printStudy(cli, mergeStudy(parsed(studyShardSchema)), options);
      const files = parsed(shardFileSchema);
      await printResult(
        cli,
        await cli.call('search.merge', { files, top: options.top, save: options.save }, { onProgress }),
        options,
      );
    });

  addImproveCommand(cli);
}

async function printResult(
  cli: Cli,
  { outcome, fingerprint }: SearchResult,
  { top, shard, out }: Options,
): Promise<void> {
  const { brief, parts, considered, feasible, ranked, misses, ...rest } = outcome;
  const results: ({ design: Design; report: Report } & Finalist)[] = [];
  const files: string[] = [];
  for (const [index, finalist] of ranked.entries()) {
    const design = designOf(brief, parts, finalist);
    const report = await cli.call('design.evaluate', { design, failures: brief.survive?.failures });
    results.push({ design, report, ...finalist });
    if (out === undefined) continue;
    files.push(join(out, `${String(index + 1).padStart(2, '0')}-${fileStem(design.name)}.json`));
    writeFile(files[index], designFileText(design));
  }
  const json = {
    considered,
    feasible,
    results,
    ...rest,
    misses: misses.map((miss) => ({
      concession: miss.concession,
      message: missInWords(brief, miss),
      scores: miss.finding.scores,
      design: designOf(brief, parts, miss.finding),
    })),
    brief,
    ...(shard && { shard: { ...shard, top: top ?? DEFAULT_TOP, fingerprint } }),
  };
  cli.print(json, () => searchText(outcome, { best: results[0]?.report, files, shard }, cli.units));
}
