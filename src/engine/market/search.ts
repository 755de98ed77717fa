import { shortNames, spellingKey } from "../instruments/index.ts";

const LATIN_KEYS = "qwertyuiop[]asdfghjkl;'zxcvbnm,\\`";
const PERSIAN_KEYS = "ضصثقفغعهخحجچشسیبلاتنمکگظطزرذدپوپپ";
/** Letters that sound alike, which those who have only heard a name mix up. */
const SAME_SOUND = ["زذضظ", "سصث", "تط", "هح", "قغ", "اع"];

function soundKey(name: string): string {
  return [...spellingKey(name)]
    .map((letter) => SAME_SOUND.find((group) => group.includes(letter))?.[0] ?? letter)
    .join("");
}

/** What was meant by someone who forgot to switch the keyboard to Persian. */
function onPersianKeys(text: string): string {
  return [...text.toLowerCase()].map((key) => PERSIAN_KEYS[LATIN_KEYS.indexOf(key)] ?? key).join("");
}

/** What a search reads of a board. */
interface SearchableBoard {
  name: string;
  /** Its name in the reader's language, where that differs. */
  alias?: string;
  contracts: readonly { symbol?: string }[];
}

/** 0 is the closest; −1 is no match. */
function closeness({ name, alias = name, contracts }: SearchableBoard, query: string): number {
  const names = [name, alias, ...shortNames(name)].map((own) => spellingKey(own).toLowerCase());
  const key = spellingKey(query).toLowerCase();
  return [
    names.includes(key),
    names.some((own) => own.startsWith(key)),
    names.some((own) => own.includes(key)),
    soundKey(name).includes(soundKey(query)),
    key.length > 2 && contracts.some(({ symbol = "" }) => spellingKey(symbol).toLowerCase().startsWith(key)),
  ].indexOf(true);
}

/** The boards whose name, or one of whose symbols, fits text that is normalized already. The closest first. */
export function searchBoards<Board extends SearchableBoard>(
  boards: readonly Board[],
  query: string,
): Board[] {
  const ranked = (text: string): Board[] =>
    boards
      .map((board) => ({ board, rank: closeness(board, text) }))
      .filter(({ rank }) => rank >= 0)
      .sort((a, b) => a.rank - b.rank)
      .map(({ board }) => board);
  const found = ranked(query);
  return found.length > 0 ? found : ranked(onPersianKeys(query));
}
