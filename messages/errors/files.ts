import { phrasebook } from "../../primitives/phrase.js";

/** What is said of a file that cannot be read. */
export const badFile = phrasebook({
  empty: [
    "{file}: the file is empty. Check that it was saved or copied in full.",
    "{file}: файл пуст. Проверьте, полностью ли он сохранён или скопирован.",
  ],
  "no-model": [
    "{named}: no such file. --russian-model takes the path of rus.traineddata.",
    "{named}: нет такого файла. В --russian-model указывают путь к rus.traineddata.",
  ],
  "not-tesseract-model": [
    "{named}: this is not a Tesseract model. --russian-model takes the path of rus.traineddata.",
    "{named}: это не модель Tesseract. В --russian-model указывают путь к rus.traineddata.",
  ],
  "model-unloadable": [
    "{model}: the OCR model cannot be loaded ({cause}).",
    "{model}: не удаётся загрузить модель распознавания ({cause}).",
  ],
  "archive-damaged": [
    "{file}: the archive is damaged ({cause}). Save the document again.",
    "{file}: архив повреждён ({cause}). Сохраните документ заново.",
  ],
  "lacks-part": [
    "{file}: the archive is damaged (it lacks {part}). Save the document again.",
    "{file}: архив повреждён (нет {part}). Сохраните документ заново.",
  ],
  "left-out": ["{file}:{sheet}: left out {&names}.", "{file}:{sheet}: пропущено: {&names}."],
  "embedded-left-out": [
    "{file}:{line}: the embedded file {part} is of a kind that cannot be read, so any table in it was not checked. Open the document in Word and save it again.",
    "{file}:{line}: вложенный файл {part} такого вида прочитать нельзя, поэтому таблицы в нём не проверены. Откройте документ в Word и сохраните заново.",
  ],
  "pictures-left-out": [
    "{file}: {count:picture was|pictures were} not read. If one is a table, save it as an image and give that.",
    "{file}: рисунки не прочитаны ({count}). Если среди них есть таблица, сохраните её как изображение и передайте его.",
  ],
  "hidden-sheet": [
    "{file}:{sheet}: the sheet is hidden, so it was left out.",
    "{file}:{sheet}: лист скрыт, поэтому пропущен.",
  ],
  "old-doc-file": [
    "{file}: this is an old .doc file, or one protected by a password. Save it as DOCX or XLSX, without a password.",
    "{file}: это старый файл .doc или файл с паролем. Сохраните его как DOCX или XLSX без пароля.",
  ],
  "lacks-sheet": [
    '{file}: the archive is damaged (it lacks the sheet "{sheet}"). Save the document again.',
    "{file}: архив повреждён (нет листа «{sheet}»). Сохраните документ заново.",
  ],
  "bad-page-list": [
    '{file}: "{ranges}" is not a list of pages. Write it like 3-7,10.',
    "{file}: «{ranges}» — не список страниц. Пишите так: 3-7,10.",
  ],
  "no-page": [
    "{file}: there is no page {last}; the file has {count}.",
    "{file}: страницы {last} нет; страниц в файле: {count}.",
  ],
  "too-many-pages": [
    "{file}: more than {most} pages, which is the limit. Choose some with --pages.",
    "{file}: страниц больше предела ({most}). Выберите нужные через --pages.",
  ],
  "pdf-locked": [
    "{file}: the PDF is encrypted with a password. Save a copy without one.",
    "{file}: PDF защищён паролем. Сохраните копию без пароля.",
  ],
  "pdf-damaged": [
    "{file}: the PDF is damaged and cannot be opened ({cause}). Get another copy.",
    "{file}: PDF повреждён и не открывается ({cause}). Возьмите другую копию.",
  ],
  "other-archive": [
    "{file}: this archive is neither XLSX nor DOCX. Unpack it, or save the document as one of those.",
    "{file}: этот архив — не XLSX и не DOCX. Распакуйте его или сохраните документ в одном из этих форматов.",
  ],
  "is-folder": ["{path}: this is a folder. Name a file in it.", "{path}: это папка. Укажите файл в ней."],
  "image-damaged": [
    "{file}: the image is damaged and cannot be opened ({cause}). Get another copy.",
    "{file}: изображение повреждено и не открывается ({cause}). Возьмите другую копию.",
  ],
  unwritable: ["{folder}: cannot be written ({cause}).", "{folder}: не удаётся записать ({cause})."],
  "stored-reading-damaged": [
    "{file}: this stored reading is damaged ({cause}). Import its scan again.",
    "{file}: сохранённое прочтение повреждено ({cause}). Импортируйте скан заново.",
  ],
  "stored-reading-invalid": [
    "{file}: {names} of this stored reading is not valid: {message}. Import its scan again.",
    "{file}: поле {names} сохранённого прочтения неверно: {message}. Импортируйте скан заново.",
  ],
  "too-many-cells": [
    "{file}: more than {most} cells and lines, which is the limit. Split the file.",
    "{file}: ячеек и строк больше предела ({most}). Разделите файл на части.",
  ],
  binary: [
    "{file}: this is a binary file of a kind that cannot be read. Save the table as text, CSV, HTML, XLSX, DOCX, PDF, PNG, JPEG or TIFF.",
    "{file}: это двоичный файл, который программа не читает. Сохраните таблицу как текст, CSV, HTML, XLSX, DOCX, PDF, PNG, JPEG или TIFF.",
  ],
  "not-valid-csv": [
    "{file}:{line}: not valid CSV ({cause}). Check the quotes from this line on.",
    "{file}:{line}: ошибка в CSV ({cause}). Проверьте кавычки начиная с этой строки.",
  ],
  "span-too-large": [
    "{place}: a cell spans {span} rows or columns; the limit is {most}.",
    "{place}: ячейка объединяет строк или столбцов: {span} при пределе {most}.",
  ],
  rtf: ["{file}: this is an RTF file. Save it as DOCX.", "{file}: это файл RTF. Сохраните его как DOCX."],
  archive: [
    "{file}: this is an archive. Unpack it and name the file inside.",
    "{file}: это архив. Распакуйте его и укажите файл из него.",
  ],
  "gif-or-webp": [
    "{file}: GIF and WebP images cannot be read. Save it as PNG.",
    "{file}: изображения GIF и WebP не читаются. Сохраните файл как PNG.",
  ],
  "too-many-elements": [
    "more than {most} elements, which is the limit. Split the file.",
    "элементов больше предела ({most}). Разделите файл на части.",
  ],
  "html-too-deep": [
    "elements nest deeper than the limit of {most}. Split the file.",
    "вложенность элементов больше предела ({most}). Разделите файл на части.",
  ],
  "unpacks-too-large": [
    "{file}: unpacks to {size} MB; the limit is {most} MB. Split it.",
    "{file}: после распаковки занимает {size} МБ при пределе {most} МБ. Разделите на части.",
  ],
  "too-large": [
    "{path}: the file has {size} MB; the limit is {most} MB. Split it.",
    "{path}: размер файла {size} МБ при пределе {most} МБ. Разделите на части.",
  ],
  "workbook-locked": [
    "{file}: the workbook is protected by a password. Save it without one.",
    "{file}: книга защищена паролем. Сохраните её без пароля.",
  ],
  "xls-damaged": [
    "{file}: the old .doc or .xls file is damaged ({cause}). Save it as DOCX or XLSX.",
    "{file}: старый файл .doc или .xls повреждён ({cause}). Сохраните его как DOCX или XLSX.",
  ],
  "the-file": ["the file", "файл"],
  "xml-cut-short": [
    "{file}: {part} is cut short. Save the document again.",
    "{file}: {part} обрывается. Сохраните документ заново.",
  ],
  "not-xml": [
    "{file}: {part} is not valid XML ({cause}). Save the document again.",
    "{file}: {part} — ошибка в XML ({cause}). Сохраните документ заново.",
  ],
  "xml-too-deep": [
    "{file}: {part} nests deeper than the limit of {most}.",
    "{file}: {part}: вложенность больше предела ({most}).",
  ],
  missing: ["{path}: no such file.", "{path}: нет такого файла."],
  unreadable: ["{path}: cannot be read ({cause}).", "{path}: не удаётся прочитать ({cause})."],
  undecodable: [
    "{file}: page {number} cannot be decoded: {cause}.",
    "{file}: страницу {number} не удаётся декодировать: {cause}.",
  ],
  "leave-page-out": [
    "Leave it out with --pages, or get another copy.",
    "Исключите её через --pages или возьмите другую копию.",
  ],
  "on-page": ["{file}: page {number}: {warning}.", "{file}: страница {number}: {warning}."],
  "ocr-off": [
    "it has no sound text of its own and OCR is turned off, so it was not read",
    "не прочитана: пригодного текста на ней нет, а распознавание отключено",
  ],
  "blank-page": [
    "it is blank, or its image could not be decoded",
    "она пуста, или её изображение не удалось декодировать",
  ],
  "unread-ink": [
    '{count:mark|marks} of ink in its tables could be read as no cell, so something may be missing. "extract --pictures" shows what was read',
    "в таблицах есть знаки, не попавшие ни в одну ячейку ({count}), поэтому возможны пропуски. Что прочитано, покажет «extract --pictures»",
  ],
  "needs-djvulibre": [
    '{file}: reading DjVu needs the programs ddjvu and djvused of DjVuLibre. Install them (on Debian, the package djvulibre-bin; on macOS, "brew install djvulibre"), or convert the file to PDF.',
    "{file}: для чтения DjVu нужны программы ddjvu и djvused из DjVuLibre. Установите их (в Debian — пакет djvulibre-bin, в macOS — «brew install djvulibre») или преобразуйте файл в PDF.",
  ],
  "djvu-damaged": [
    "{file}: the DjVu file is damaged and cannot be opened. Get another copy.",
    "{file}: файл DjVu повреждён и не открывается. Возьмите другую копию.",
  ],
  "no-second-engine": [
    "The second OCR engine cannot be loaded ({cause}), so scans are read by Tesseract alone. More figures will be wrong or doubtful, and none is blamed on the print.",
    "Вторая программа распознавания не загружается ({cause}), поэтому сканы читает только Tesseract. Неверных и сомнительных чисел будет больше, и ни одно не будет названо опечаткой.",
  ],
  "hidden-rows": ["{count:hidden row|hidden rows}", "{count:скрытая строка|скрытые строки|скрытых строк}"],
  "hidden-columns": [
    "{count:hidden column|hidden columns}",
    "{count:скрытый столбец|скрытых столбца|скрытых столбцов}",
  ],
});
