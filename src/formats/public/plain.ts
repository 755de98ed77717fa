import type { Amount, JalaliDate } from "../../engine/core/index.ts";

/** The library's results keep amounts and dates as plain strings, where the engine has narrower types. */
export type Plain<T> = T extends Amount | JalaliDate
  ? string
  : T extends object
    ? { [Key in keyof T]: Plain<T[Key]> }
    : T;
