import { ime1403 } from "./ime-1403.ts";
import { imeBars1405, imeFunds1405 } from "./ime-goods-1405.ts";
import { imeSaffron1401 } from "./ime-saffron-1401.ts";
import type { Rulebook } from "./rulebook.ts";
import { tse1395 } from "./tse-1395.ts";
import { tse1401 } from "./tse-1401.ts";
import { tse1403 } from "./tse-1403.ts";
import { tse1405 } from "./tse-1405.ts";

/** Each exchange's rulebooks, oldest first. */
export const RULEBOOKS: readonly Rulebook[] = [
  tse1395,
  tse1401,
  tse1403,
  tse1405,
  imeSaffron1401,
  ime1403,
  imeFunds1405,
  imeBars1405,
];
