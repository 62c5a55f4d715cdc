export type { Settings } from "./core/context";
export { type ErrorCode, FormulaError } from "./core/errors";
export type { Locale } from "./core/locale";
export type { Grid, Scalar } from "./core/values";
export * from "./families";
