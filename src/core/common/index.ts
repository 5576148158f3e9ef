/** Errors, validation, options and the shape of a warning. */
export { at, InputError, nullIfInvalid, rethrowAt } from './errors.ts';
export { groupBy } from './group-by.ts';
export { choiceOption, numberOption, wholeNumberOption } from './option-specs.ts';
export { optionValuesSchema, resolveOptions, type OptionSpec, type OptionValues } from './options.ts';
export { between, direction, label, parseWith, positive, vector } from './validation.ts';
export { gravestFirst, SEVERITIES, type Severity, type Warning, type WarningOf } from './warning.ts';
export { countOf, fileStem, listOf } from './words.ts';
