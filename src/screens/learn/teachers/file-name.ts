const MAX_STEM = 60;

/** A file name from user text, with only characters that file systems and messengers accept. */
export function fileName(words: readonly string[], extension: string): string {
  const stem = (words.join(" ").match(/[\p{L}\p{N}]+/gu) ?? []).join("-");
  return `${[...stem].slice(0, MAX_STEM).join("")}.${extension}`;
}
