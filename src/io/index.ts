/**
 * Reading and writing preference files and results. This entry uses no Node built-ins.
 *
 * @module stable-roommates/io
 */

export { parsePreferences } from './parse-preferences';
export type { ColumnReading, FileFormat, ParsedPreferences, ParseOptions } from './reading/options';
export { parseHistory } from './results/parse-history';
export { parsePairs } from './results/parse-pairs';
export { type ParsedRooms, parseRooms } from './results/parse-rooms';
export { preferencesFromScores, type ScoreOptions, type Scores } from './shapes/preferences-from-scores';
export { type FormatPairsOptions, formatPairs } from './write/format-pairs';
export { formatPreferences } from './write/format-preferences';
export { type FormatRoomsOptions, formatRooms } from './write/format-rooms';
