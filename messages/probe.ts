import { phrasebook } from "../primitives/phrase.js";

/** What `probe` prints. */
export const ofProbe = phrasebook({
  planted: ["planted", "внесено"],
  mended: ["mended", "исправлено"],
  doubted: ["doubted", "под сомнением"],
  withinSlack: ["within slack", "в пределах округления"],
  missed: ["missed", "пропущено"],
  "needs-eyes": [
    "Misprints were missed in these columns, so compare them with the page: {columns}.",
    "В этих столбцах опечатки пропущены, сверьте их со страницей: {columns}.",
  ],
  unplanted: [
    "Not probed, since their figures could not be found in the witness's text: {columns}.",
    "Не проверены, так как их значения не найдены в тексте источника: {columns}.",
  ],
  "false-claim": [
    "{standard}, table {table}, {row}, {column} is vouched for by {vouchedBy}, yet {planted} for {printed} was not noticed.",
    "{standard}, таблица {table}, {row}, {column}: указано подтверждение {vouchedBy}, но замена {printed} на {planted} не замечена.",
  ],
  total: [
    "Of {planted} misprints, {mended} were mended, {doubted} doubted, {withinSlack} within a formula's slack and {missed} missed ({share}%). This is a sample, so a column with no miss may still let a slip through.",
    "Внесено опечаток: {planted}. Исправлено: {mended}, под сомнением: {doubted}, в пределах округления: {withinSlack}, пропущено: {missed} ({share}%). Это выборка: столбец без пропусков всё же может пропустить ошибку.",
  ],
  limits: [
    "In the tables that the limits of threads come from, {missed} of {planted} were missed ({share}%).",
    "В таблицах, из которых берутся пределы резьб, пропущено {missed} из {planted} ({share}%).",
  ],
  "claims-hold": [
    "No cell that a formula, a consensus or another table vouches for let one of these misprints pass.",
    "Ни в одной ячейке, подтверждённой формулой, большинством или другой таблицей, ни одна из этих опечаток не прошла.",
  ],
  "whole-number": ["Give a whole number above 0.", "Укажите целое число больше 0."],
});
