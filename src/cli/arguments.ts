import { InvalidArgumentError, Option } from 'commander';
import type { OptionValues } from '../core/common/index.ts';
import { parseQuantity, type Quantity } from '../core/math/index.ts';
import type { Choices } from '../formats/file-contents.ts';
import { MOST_SHARDS, type Shard } from '../core/studies/index.ts';

/** A parser for a flag that takes a number in a range. */
export function numberBetween(least: number, most: number): (text: string) => number {
  return (text) => {
    const value = text.trim() === '' ? NaN : Number(text);
    if (!(value >= least && value <= most)) throw new InvalidArgumentError(`Give a number from ${least} to ${most}.`);
    return value;
  };
}

export function wholeNumberBetween(least: number, most: number): (text: string) => number {
  return (text) => {
    const value = numberBetween(least, most)(text);
    if (!Number.isInteger(value)) throw new InvalidArgumentError('Give a whole number.');
    return value;
  };
}

/** A parser for a flag that takes an amount as people type it ("1.5kg", "10in"). A bare number is in the base unit. */
export function amountOf(quantity: Quantity): (text: string) => number {
  return (text) => {
    try {
      return parseQuantity(text, quantity, { symbol: '', factor: 1, offset: 0 });
    } catch (error) {
      throw new InvalidArgumentError(`${(error as Error).message}.`);
    }
  };
}

/** "1,4" as [1, 4]: still numbered from 1. */
export function rotorNumbers(text: string): number[] {
  if (!/^\s*[1-9]\d*(\s*,\s*[1-9]\d*)*\s*$/.test(text)) {
    throw new InvalidArgumentError('Give rotor numbers from 1, such as 1,4.');
  }
  return [...new Set(text.split(',').map(Number))];
}

/** The repeatable `--set key=value`, which gathers into `options.set`. */
export function setOption(description: string): Option {
  return new Option('--set <key=value>', description).argParser((text: string, earlier: OptionValues = {}) => {
    const match = /^([^=]+)=(.*)$/s.exec(text);
    if (!match) throw new InvalidArgumentError('Write it as key=value.');
    return { ...earlier, [match[1].trim()]: match[2] };
  });
}

/** The repeatable `--map COLUMN=FIELD:UNIT`, which gathers into `options.map`. */
export function mapOption(): Option {
  const description = 'what a column, by header or number, means; repeatable';
  return new Option('--map <column=field:unit>', description).argParser(
    (text: string, earlier: Choices['columns'] = []) => {
      const [, column, field, unit] = /^(.+)=([^=:]*)(?::([^=]+))?$/s.exec(text) ?? [];
      if (!column)
        throw new InvalidArgumentError('Write it as COLUMN=FIELD or COLUMN=FIELD:UNIT, such as "Gew.=mass:g".');
      return [...earlier, { column, field: field.trim() || null, unit }];
    },
  );
}

export function shardOption(text: string): Shard {
  const [number, of] = /^(\d+)\/(\d+)$/.exec(text.trim())?.slice(1).map(Number) ?? [];
  if (number >= 1 && number <= of && of <= MOST_SHARDS) return { number, of };
  throw new InvalidArgumentError(`Write it as i/n, such as 2/8, with i from 1 to n and n up to ${MOST_SHARDS}.`);
}
