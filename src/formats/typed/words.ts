function wordValues(words: string, first: number, step: number): [string, number][] {
  return words
    .split(" ")
    .flatMap((spellings, index) =>
      spellings.split("|").map((word): [string, number] => [word, first + index * step]),
    );
}

/** Persian numbers below a thousand and the quarters, with their spoken spellings. */
export const NUMBER_WORDS: ReadonlyMap<string, number> = new Map([
  ...wordValues("صفر یک|یه دو سه چهار|چار پنج شش|شیش هفت هشت نه ده یازده دوازده سیزده چهارده", 0, 1),
  ...wordValues("پانزده|پونزده شانزده|شونزده هفده|هیفده هجده|هیجده نوزده", 15, 1),
  ...wordValues("بیست سی چهل پنجاه شصت هفتاد هشتاد نود", 20, 10),
  ...wordValues(
    "صد|یکصد دویست|دوصد سیصد|سهصد چهارصد|چارصد پانصد|پونصد|پنجصد ششصد|شیشصد هفتصد هشتصد نهصد",
    100,
    100,
  ),
  ...wordValues("ربع|یکربع|یهربع نیم سهربع", 0.25, 0.25),
]);

/** The Latin letters are those that TSETMC and the brokers' terminals print. */
export const SCALE_WORDS: ReadonlyMap<string, number> = new Map(
  wordValues("هزار|k|thousand میلیون|ملیون|m|million میلیارد|ملیارد|b|billion تریلیون|trillion", 3, 3).map(
    ([word, exponent]) => [word, 10 ** exponent],
  ),
);
