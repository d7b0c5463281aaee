import transliterate from "@sindresorhus/transliterate";

const bare = (id: string): string => id.replaceAll("-", "");

/** The id of a standard that is named as its cover names it: "ГОСТ 24705—2004" is gost-24705-2004. */
export function standardId(name: string, known: readonly string[]): string {
  const plain = name.trim().replace(/[\u2010-\u2015\u2212]/g, "-");
  if (known.includes(name) || !/^\p{Lu}[\p{L}/ -]*\d[\d\s.:-]*$|^(?:гост|ост|gost|ost) /iu.test(plain)) return name;
  // Typed on a Latin keyboard, or read by OCR, the letters may be their look-alikes.
  const id = transliterate(plain.replace(/^[ГΓ][OО][CС][TТ]/, "ГОСТ"))
    .toLowerCase()
    .replace(/[^a-z\d]+/g, "-");
  return known.find((other) => bare(other) === bare(id)) ?? id;
}

/** Whether a line of text names a standard, in either alphabet. */
export function namesStandard(text: string, id: string): boolean {
  const words = transliterate(text.replace(/[ГΓ][OО][CС][TТ]/, "ГОСТ"))
    .toLowerCase()
    .replace(/[^a-z\d]+/g, "-");
  return `-${words}-`.includes(`-${id}-`);
}
