/**
 * Reading and writing preference files and results. This entry uses no Node built-ins.
 *
 * @module stable-roommates/io
 */
export type { ColumnReading, FileFormat, ParsedPreferences, ParseOptions } from './options';
export { parsePairs } from './parse-pairs';
export { parsePreferences } from './parse-preferences';
export { preferencesFromScores, type ScoreOptions, type Scores } from './scores';
export { formatPairs } from './write/format-pairs';
export { formatPreferences } from './write/format-preferences';
