import { shortNames, spellingKey } from "../instruments/index.ts";
import type { UnderlyingBoard } from "./underlying-board.ts";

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

/** 0 is the closest; −1 is no match. */
function closeness({ name, contracts }: UnderlyingBoard, query: string): number {
  const names = [name, ...shortNames(name)].map(spellingKey);
  const key = spellingKey(query);
  return [
    names.includes(key),
    names.some((own) => own.startsWith(key)),
    names.some((own) => own.includes(key)),
    soundKey(name).includes(soundKey(query)),
    key.length > 2 && contracts.some(({ symbol }) => spellingKey(symbol).startsWith(key)),
  ].indexOf(true);
}

/** The boards whose name, or one of whose symbols, fits text that is normalized already. The closest first. */
export function searchBoards(boards: readonly UnderlyingBoard[], query: string): UnderlyingBoard[] {
  const ranked = (text: string): UnderlyingBoard[] =>
    boards
      .map((board) => ({ board, rank: closeness(board, text) }))
      .filter(({ rank }) => rank >= 0)
      .sort((a, b) => a.rank - b.rank)
      .map(({ board }) => board);
  const found = ranked(query);
  return found.length > 0 ? found : ranked(onPersianKeys(query));
}
