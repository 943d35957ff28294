/**
 * Reading and writing preference files and results. This entry uses no Node built-ins.
 *
 * @module stable-roommates/io
 */
export type { ColumnReading, FileFormat, ParsedPreferences, ParseOptions } from './options';
export { parsePairs } from './parse-pairs';
export { parsePreferences } from './parse-preferences';
export { type ParsedRooms, parseRooms } from './parse-rooms';
export { parseHistory } from './parse-rooms-history';
export { preferencesFromScores, type ScoreOptions, type Scores } from './scores';
export { type FormatPairsOptions, formatPairs } from './write/format-pairs';
export { formatPreferences } from './write/format-preferences';
export { type FormatRoomsOptions, formatRooms } from './write/format-rooms';
