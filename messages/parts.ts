import { phrasebook } from "../primitives/phrase.js";

/** What an answer says of the part that a designation names. */
export const ofPart = phrasebook({
  "other-part": [
    "Only the thread is given: this is no part of {standard} ({title}).",
    "Дана только резьба: это не изделие по {standard} ({title}).",
  ],
  "other-figure": [
    "Only the thread is given: for d = {d}, {standard} has no {name} = {value}. It has {known}.",
    "Дана только резьба: при d = {d} в {standard} нет {name} = {value}. Есть {known}.",
  ],
  "no-row": [
    "{table} has no row for {given}. Nearest {name}: {nearest}.",
    "{^table} не содержит строки для {given}. Ближайшие значения {name}: {nearest}.",
  ],
  "not-given": [
    "The designation does not give {name} ({title}), so the figures of {standard} that depend on it are left out.",
    "В обозначении нет {name} ({title}), поэтому зависящие от этого величины по {standard} не даны.",
  ],
  amended: ["{title}, as amended up to {name}", "{title} (последнее учтённое изменение: {name})"],
  thread: ["Thread", "Резьба"],
});
