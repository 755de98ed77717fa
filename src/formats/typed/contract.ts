import { type Amount, amount, attempt, InputError, RIALS_PER_TOMAN } from "../../engine/core/index.ts";
import {
  IME_MONTH_CODES,
  SAFFRON_FUTURES_PREFIX,
  SAFFRON_OPTION_PREFIX,
} from "../../engine/instruments/index.ts";
import type { NamedContract } from "../../engine/strategies/index.ts";
import { parseAmount } from "./amount.ts";
import { readDate } from "./date.ts";
import { readNumeral } from "./numeral.ts";
import { typedText } from "./text.ts";

const IME_SYMBOL = /^([A-Z]{2})([A-Z]{2})\d\d([CP])(\d[\d,٬،/]*)$/;
/** A TSE symbol pasted beside the contract's name, which makes it redundant. */
const TSE_SYMBOL = /(?:^|[ (])(?:[ضط]\p{L}+ ?\d{3,4}|\d{3,4}[ضط]\p{L}+)(?:\)|$| (?=[(-]? ?اختیار))/u;
const EMBEDDED_PUT = /اختیار ?ف(?:روش)?[ .]ت(?:بعی|[ .])/;
const OPTION_WORDS =
  /اختیار[ \u200C]?(?:معامله[ \u200C]?ی? )?(خرید(?= )|فروش(?= )|[خف](?=[ .-]))|اختیار([خف])/;
/** How IME describes a contract. */
const DESCRIPTION = /^(?:مبتنی بر )?(.+?) (?:سررسید (.+?) )?با قیمت اعمال (.+)$/;

const STRIKE = String.raw`\d+(?:[,٬،/.٫ ]\d+)*`;
const SEPARATED_DATE = String.raw`\d{1,4} ?/ ?\d{1,2} ?/ ?\d{1,4}|\d{1,4}[-.]\d{1,2}[-.]\d{1,4}|\d{1,2} \p{L}+ \d{4}`;
const COMPACT_DATE = String.raw`\d{8}|\d{6}`;
const DATE = `${SEPARATED_DATE}|${COMPACT_DATE}`;
/** What follows «اختیارخ», most usual first. Each captures the underlying, the strike and any expiry. */
const LAYOUTS = [
  `^([^-]*?) ?- ?(${STRIKE}) ?- ?(${DATE})$`,
  // Without its dash, six digits at the end are a date only if they could be one: «اخز101-747635» has none.
  String.raw`^([^-]*?) ?(${STRIKE}) ?[- ] ?(${SEPARATED_DATE}|\d{8}|0\d{5}|\d\d(?:0\d|1[0-2])[0-3]\d)$`,
  String.raw`^([^-]*?) ?[- ] ?(?!1[34]\d{6}$|(?:${SEPARATED_DATE})$)(${STRIKE})$`,
].map((pattern) => new RegExp(pattern, "u"));
/** A name copied from a PDF has its parts in visual order, which is reversed. */
const REVERSED = new RegExp(`^(${DATE}) ?- ?(${STRIKE}) ?- ?$`, "u");

function positive(strike: Amount): Amount {
  if (strike === "0" || strike.startsWith("-")) throw new InputError("strike-not-positive");
  return strike;
}

/** Listed strikes are whole rials, so a point before three digits separates thousands, as a slash does. */
function strikeInName(text: string): Amount {
  return positive(amount(readNumeral(text.replace(/[.٫](?=\d{3}(?!\d))/g, "/"))));
}

function readImeSymbol(text: string): NamedContract {
  const symbol = text.toUpperCase().replace(/[ -]/g, "");
  if (symbol.startsWith(SAFFRON_FUTURES_PREFIX)) throw new InputError("futures-not-option");
  const [, goods, month = "", letter, strike = ""] = IME_SYMBOL.exec(symbol) ?? [];
  if (!goods) throw new InputError(TSE_SYMBOL.test(text) ? "symbol-without-terms" : "not-a-contract");
  if (!IME_MONTH_CODES.includes(month)) throw new InputError("unknown-month-code", "", { text: month });
  if (goods !== SAFFRON_OPTION_PREFIX) throw new InputError("unknown-strike-scale");
  return {
    type: letter === "C" ? "call" : "put",
    strike: positive(amount(readNumeral(strike).times(RIALS_PER_TOMAN))),
  };
}

function readTerms(text: string): Omit<NamedContract, "type"> {
  const [, goods, when = "", price] = DESCRIPTION.exec(text) ?? [];
  if (price) {
    // IME may give only the month, which leaves the expiry undefined.
    const expiry = attempt(() => readDate(when)).value;
    return { strike: positive(parseAmount(price)), underlying: goods, ...(expiry && { expiry }) };
  }
  for (const layout of LAYOUTS) {
    const [, underlying, strike, expiry] = layout.exec(text) ?? [];
    if (!strike) continue;
    return {
      strike: strikeInName(strike),
      ...(underlying && { underlying }),
      ...(expiry && { expiry: readDate(expiry) }),
    };
  }
  throw new InputError(/\d.*-.*\d/.test(text) ? "unreadable-terms" : "name-without-strike");
}

/** The terms in a TSE option's name, an IME saffron symbol, or IME's description of a contract. */
export function parseContract(text: string): NamedContract {
  const clean = typedText(text);
  if (EMBEDDED_PUT.test(clean)) throw new InputError("embedded-put");
  const name = clean.replace(TSE_SYMBOL, " ").replace(/[()«»"]/g, "");
  const words = OPTION_WORDS.exec(name);
  if (!words) return readImeSymbol(clean);
  const after = name.slice(words.index + words[0].length).replace(/^[ .]+|[ -]+$/g, "");
  const [, expiry, strike] = REVERSED.exec(name.slice(0, words.index).trim()) ?? [];
  const terms = readTerms(strike ? `${after}-${strike}-${expiry}` : after);
  return { type: (words[1] ?? words[2])?.startsWith("خ") ? "call" : "put", ...terms };
}
