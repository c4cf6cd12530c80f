export type { ReadOptions } from './files/read-options.ts';
export type { HistoryEntry } from './formats/entry.ts';
export { parseBashHistoryFile, readHistory, type ZshHistoryItem, zshHistory } from './query/read-history.ts';
export { type EachHistOptions, type EachHistResult, eachHist } from './script/each-hist.ts';
export type { Hist, RecipeArgs } from './script/hist.ts';
