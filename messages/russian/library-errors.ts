import type { Translation } from "../translate.js";

/** What commander, zod, the parsers and the system say, in their own words. */
export const LIBRARY_SENTENCES: readonly Translation[] = [
  ["missing required argument '{name}'", "не указан обязательный аргумент «{name}»"],
  ["option '{option}' argument missing", "у ключа «{option}» не указано значение"],
  ["required option '{option}' not specified", "не указан обязательный ключ «{option}»"],
  ["option '{option}' argument '{value}' is invalid.", "ключу «{option}» не подходит значение «{value}»."],
  ["Allowed choices are {choices}.", "Допустимо: {choices}."],
  ["unknown option '{option}'", "неизвестный ключ «{option}»"],
  ["unknown command '{name}'", "неизвестная команда «{name}»"],
  [
    "too many arguments for '{name}'. Expected {most} argument{s} but got {count}.",
    "у «{name}» лишние аргументы: нужно {most}, указано {count}.",
  ],
  ["(Did you mean one of {names}?)", "(Может быть, одно из: {names}?)"],
  ["(Did you mean {name}?)", "(Может быть, {name}?)"],
];

/** The parts that fill their slots, or stand alone. */
export const LIBRARY_PARTS: readonly Translation[] = [
  ["Invalid input: expected {+wanted}, received {+found}", "ожидается {wanted}, а указано: {found}"],
  ["Invalid input: expected {+wanted}", "ожидается {wanted}"],
  ["Invalid input", "значение не подходит"],
  ["Invalid option: expected one of {choices}", "ожидается одно из {choices}"],
  ["Invalid discriminator value. Expected {choices}", "ожидается одно из {choices}"],
  ["Invalid string: must match pattern {pattern}", "строка должна отвечать шаблону {pattern}"],
  ["Too small: expected {+kind} to be {bound}", "ожидается {kind} {bound}"],
  ["Too big: expected {+kind} to be {bound}", "ожидается {kind} {bound}"],
  ["Too small: expected {+kind} to have {bound} {unit}", "ожидается {kind} длиной {bound}"],
  ["Too big: expected {+kind} to have {bound} {unit}", "ожидается {kind} длиной {bound}"],
  ["Unrecognized key: {key}", "неизвестное поле {key}"],
  ["string", "строка"],
  ["int", "целое число"],
  ["boolean", "true или false"],
  ["array", "список"],
  ["object", "набор полей"],
  ["record", "набор полей"],
  ["null", "пусто"],
  ["undefined", "ничего"],
  ["duplicated mapping key", "поле повторяется"],
  ["bad indentation of a mapping entry", "неверный отступ у поля"],
  ["bad indentation of a sequence entry", "неверный отступ у элемента списка"],
  ["deficient indentation", "недостаточный отступ"],
  ["unexpected end of the stream within a flow collection", "не закрыта скобка"],
  ["Invalid PDF structure", "нарушена структура PDF"],
  ["invalid zip data", "нарушена структура ZIP"],
  ["Unexpected end of JSON input", "текст обрывается"],
  ["EACCES: permission denied, {call}", "нет прав доступа: {call}"],
  ["ENOENT: no such file or directory, {call}", "нет такого файла или папки: {call}"],
  ["ENOTDIR: not a directory, {call}", "это не папка: {call}"],
  ["EEXIST: file already exists, {call}", "файл уже существует: {call}"],
  ["ENOSPC: no space left on device, {call}", "нет места на диске: {call}"],
];
