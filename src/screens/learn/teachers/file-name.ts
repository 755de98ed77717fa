const MAX_STEM = 60;

/** A file's name from users' words, with nothing in it that a file system or a messenger might refuse. */
export function fileName(words: readonly string[], extension: string): string {
  const stem = (words.join(" ").match(/[\p{L}\p{N}]+/gu) ?? []).join("-");
  return `${[...stem].slice(0, MAX_STEM).join("")}.${extension}`;
}
