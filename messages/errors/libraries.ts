import { InputError, messageOf } from "../../primitives/input-error.js";
import { inBoth, type Words } from "../../primitives/phrase.js";

/** The commonest complaints of the system, by their code, and of the parsers, by their text. Others stay in English. */
const IN_RUSSIAN: ReadonlyMap<unknown, string> = new Map([
  ["EACCES", "нет прав доступа"],
  ["ENOENT", "нет такого файла или папки"],
  ["ENOTDIR", "это не папка"],
  ["EEXIST", "файл уже существует"],
  ["ENOSPC", "нет места на диске"],
  ["duplicated mapping key", "поле повторяется"],
  ["bad indentation of a mapping entry", "неверный отступ у поля"],
  ["bad indentation of a sequence entry", "неверный отступ у элемента списка"],
  ["deficient indentation", "недостаточный отступ"],
  ["unexpected end of the stream within a flow collection", "не закрыта скобка"],
  ["Invalid PDF structure", "нарушена структура PDF"],
  ["invalid zip data", "нарушена структура ZIP"],
  ["Unexpected end of JSON input", "текст обрывается"],
]);

/** What was caught, as a part of a sentence. */
export function causeOf(error: unknown): Words {
  if (error instanceof InputError) return error.phrase;
  const message = messageOf(error).replace(/\.$/, "");
  return inBoth(message, IN_RUSSIAN.get((error as NodeJS.ErrnoException | undefined)?.code ?? message));
}
