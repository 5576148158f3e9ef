import { DIFFERENCES } from './check.ts';
import { EXPORT_WARNINGS } from './export.ts';
import { REFUSALS } from './refusals.ts';

export const FIRMWARE_WARNINGS = { ...REFUSALS, ...EXPORT_WARNINGS, ...DIFFERENCES };
