import { spellingKey } from "./underlying-names.ts";

/** `stem:underlying`, where an option's symbol keeps only a part of its underlying's. */
const SHORTENED = `ارش:ارزش|بان:تابان|بدر:شبندر|برک:برکت|بید:بیدار|پاس:وپارس|پال:اپال|پلا:پالایش|پنا:رمپنا
  |پیک:تاپیکو|تاب:شتاب|تاص:تاصیکو|ترا:شتران|ترو:پتروآگاه|جار:وتجارت|جوا:جوانه کوچک|چاد:کچاد|خود:خودرو
  |خوز:فخوز|دار:دارا یکم|درا:دریا|درو:دارونو|راز:هم تراز|ران:خودران|روز:فیروزه|رول:پترول|سان:پارسان
  |سپا:خساپا|ستا:شستا|ستر:خگستر|سلا:سلام|شنا:شپنا|صاد:وبصادر|غدر:وغدیر|غدی:وکغدیر|فار:فارس
  |فلا:فولاد|مخا:اخابر|ملت:وبملت|ملی:فملی|میا:خزامیا|نارنج:نارنج اهرم|های:های وب|هرم:اهرم|همن:خبهمن
  |هین:بهین رو`;

/** Underlyings whose whole symbol is the stem, as is usual on Farabourse. */
const WHOLE = `آریا|آریان|آساس|اطلس|بتهران|بساما|پادا|پتروآبان|پتروپاداش|پناه|تپسی|تفارس|توان|توسن|تیام
  |ثمین|جهش|حآفرین|حریل|خاور|خپارس|داریوش|دی|ذوب|رویین|زاگرس|سامان|سرو|شراز|شگویا
  |فرابورس|فزر|فسوژ|فصبا|کاریس|کرمان|کرومیت|کوثر|لبخند|موج|نطرین|نوین|وتعاون|هم وزن`;

let byStem: Map<string, string> | undefined;

/** The underlying's symbol, from the letters between an option symbol's ض or ط and its counter, if known. */
export function stemName(stem: string): string | undefined {
  byStem ??= new Map(
    `${SHORTENED}|${WHOLE}`.split("|").map((entry) => {
      const [letters = "", name = letters] = entry.trim().split(":");
      return [spellingKey(letters), name];
    }),
  );
  return byStem.get(spellingKey(stem));
}
