export const TUNING_WARNINGS = {};
