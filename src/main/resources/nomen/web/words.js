// The workbench's own words, in English, Slovenian, Bulgarian and Serbian. Serbian in Latin letters is derived.

import { STAFF_WORDS } from "./staff-words.js";

export const LANGUAGES = { en: "English", sl: "Slovenščina", bg: "Български", sr: "Српски", "sr-Latn": "Srpski" };

const WORDS = {
  ...STAFF_WORDS,
  search: ["Search", "Iskanje", "Търсене", "Претрага"],
  browse: ["Browse", "Brskanje", "Преглед", "Преглед"],
  check: ["Check", "Preveri", "Провери", "Провери"],
  compare: ["Compare", "Primerjaj", "Сравни", "Упореди"],
  load: ["Load", "Nalaganje", "Зареждане", "Учитавање"],
  record: ["Record", "Zapis", "Запис", "Запис"],
  language: ["Language", "Jezik", "Език", "Језик"],
  loading: ["Loading…", "Nalaganje …", "Зареждане…", "Учитавање…"],
  retry: ["Try again", "Poskusi znova", "Опитай отново", "Покушај поново"],
  refused: ["The server refused this:", "Strežnik je zahtevo zavrnil:", "Сървърът отказа заявката:", "Сервер је одбио захтев:"],
  offline: ["The server does not answer. Check that it is running.", "Strežnik se ne odziva. Preverite, ali deluje.", "Сървърът не отговаря. Проверете дали работи.", "Сервер не одговара. Проверите да ли ради."],
  searchTitle: ["Find the established form", "Poiščite normativno obliko", "Намерете установената форма", "Пронађите усвојени облик"],
  searchHint: ["Type a name in any script, spelling or order, or an identifier.", "Vpišite ime v kateri koli pisavi, obliki ali vrstnem redu ali pa identifikator.", "Въведете име на всякаква азбука, с всякакъв правопис или ред, или идентификатор.", "Унесите име на било ком писму, у било ком облику или редоследу, или идентификатор."],
  placeholder: ["Name or identifier", "Ime ali identifikator", "Име или идентификатор", "Име или идентификатор"],
  lookUp: ["Look up", "Poišči", "Търси", "Тражи"],
  inIndex: ["Records in the index", "Zapisi v indeksu", "Записи в индекса", "Записи у индексу"],
  unique: ["One entity bears this name.", "To ime nosi ena entiteta.", "Един обект носи това име.", "Ово име носи један ентитет."],
  ambiguous: ["Several bear this name. Add a date to choose.", "To ime nosi več entitet. Dodajte letnico.", "Няколко обекта носят това име. Добавете година.", "Ово име носи више ентитета. Додајте годину."],
  approximate: ["Nobody bears exactly this name. These are the nearest.", "Natanko tega imena ni. Najbližja so ta.", "Няма точно такова име. Това са най-близките.", "Нема баш таквог имена. Ово су најближа."],
  none: ["Nothing was found. Try the surname alone.", "Ni zadetkov. Poskusite samo s priimkom.", "Няма резултати. Опитайте само с фамилията.", "Нема резултата. Покушајте само са презименом."],
  narrow: ["Narrow the search", "Omeji iskanje", "Стесняване на търсенето", "Сузи претрагу"],
  all: ["All", "Vse", "Всички", "Све"],
  sourceName: ["Source", "Vir", "Източник", "Извор"],
  country: ["Country", "Država", "Страна", "Земља"],
  female: ["female", "ženski", "женски", "женски"],
  male: ["male", "moški", "мъжки", "мушки"],
  grouped: ["One hit for each entity", "En zadetek na entiteto", "По един резултат за обект", "Један резултат по ентитету"],
  hitsCount: ["Hits", "Zadetki", "Резултати", "Резултати"],
  elsewhere: ["The same entity elsewhere", "Ista entiteta drugje", "Същият обект другаде", "Исти ентитет другде"],
  dates: ["Dates", "Letnice", "Години", "Године"],
  more: ["More", "Več", "Още", "Још"],
  forStance: ["For", "Za", "За", "За"],
  againstStance: ["Against", "Proti", "Против", "Против"],
  doubtStance: ["In doubt", "Dvom", "Съмнение", "Сумња"],
  noteStance: ["Note", "Opomba", "Забележка", "Напомена"],
  neutralStance: ["Also", "Poleg tega", "Също", "Такође"],
  browseFromHere: ["Browse from here", "Brskaj od tod", "Преглед от тук", "Прегледај одавде"],
  fuzzy: ["did you mean?", "ste mislili?", "имахте предвид?", "да ли сте мислили?"],
  previous: ["← Previous", "← Nazaj", "← Назад", "← Назад"],
  next: ["Next →", "Naprej →", "Напред →", "Даље →"],
  type: ["Type", "Vrsta", "Вид", "Врста"],
  allTypes: ["All types", "Vse vrste", "Всички видове", "Све врсте"],
  person: ["Person", "Oseba", "Лице", "Лице"],
  family: ["Family", "Rodbina", "Фамилия", "Породица"],
  corporate: ["Corporate body", "Korporacija", "Колективен орган", "Колективно тело"],
  meeting: ["Meeting", "Sestanek", "Конференция", "Скуп"],
  place: ["Place", "Kraj", "Място", "Место"],
  work: ["Work", "Delo", "Произведение", "Дело"],
  topic: ["Topic", "Tema", "Тема", "Тема"],
  genre: ["Genre", "Žanr", "Жанр", "Жанр"],
  trademark: ["Trademark", "Blagovna znamka", "Търговска марка", "Робна марка"],
  split: ["This record was split. Choose one of its successors.", "Ta zapis je bil razdružen. Izberite enega od naslednikov.", "Този запис е разграничен. Изберете един от новите записи.", "Овај запис је раздвојен. Изаберите један од нових записа."],
  merged: ["That id now leads to this record.", "Ta ID zdaj vodi k temu zapisu.", "Този идентификатор вече води към този запис.", "Тај идентификатор сада води на овај запис."],
  deleted: ["This record was deleted.", "Ta zapis je bil izbrisan.", "Този запис е изтрит.", "Овај запис је обрисан."],
  noRecord: ["No record has this id.", "Zapisa s tem ID ni.", "Няма запис с този идентификатор.", "Нема записа са овим идентификатором."],
  copy: ["Copy", "Kopiraj", "Копирай", "Копирај"],
  copied: ["Copied", "Kopirano", "Копирано", "Копирано"],
  heading: ["Heading", "Značnica", "Точка за достъп", "Одредница"],
  entry: ["Authority entry", "Normativni vpis", "Контролен запис", "Нормативна јединица"],
  related: ["Related names", "Sorodna imena", "Свързани имена", "Сродна имена"],
  variants: ["Variants", "Variantne oblike", "Варианти", "Варијанте"],
  scripts: ["Other scripts and languages", "Druge pisave in jeziki", "Други азбуки и езици", "Друга писма и језици"],
  notes: ["Notes", "Opombe", "Забележки", "Напомене"],
  sources: ["Sources", "Viri", "Източници", "Извори"],
  identifiers: ["Identifiers", "Identifikatorji", "Идентификатори", "Идентификатори"],
  facts: ["Details", "Podatki", "Данни", "Подаци"],
  staffFields: ["For staff only", "Samo za osebje", "Само за служители", "Само за особље"],
  undifferentiated: ["undifferentiated", "nerazločeno ime", "неразграничено име", "неразграничено име"],
  birth: ["Born", "Rojstvo", "Раждане", "Рођење"],
  death: ["Died", "Smrt", "Смърт", "Смрт"],
  start: ["Start", "Začetek", "Начало", "Почетак"],
  end: ["End", "Konec", "Край", "Крај"],
  usedBy: ["Bibliographic records", "Bibliografski zapisi", "Библиографски записи", "Библиографски записи"],
  gender: ["Gender", "Spol", "Пол", "Пол"],
  languages: ["Languages", "Jeziki", "Езици", "Језици"],
  countries: ["Countries", "Države", "Страни", "Земље"],
  regions: ["Regions", "Regije", "Региони", "Региони"],
  birthPlace: ["Place of birth", "Kraj rojstva", "Място на раждане", "Место рођења"],
  deathPlace: ["Place of death", "Kraj smrti", "Място на смъртта", "Место смрти"],
  fields: ["Fields", "Področja", "Области", "Области"],
  affiliations: ["Affiliations", "Ustanove", "Организации", "Установе"],
  occupations: ["Occupations", "Poklici", "Професии", "Занимања"],
  rules: ["Rules", "Pravila", "Правила", "Правила"],
  classification: ["Classification", "Klasifikacija", "Класификация", "Класификација"],
  links: ["Links", "Povezave", "Връзки", "Везе"],
  subjectUse: ["Use as subject", "Predmetna raba", "Употреба като предмет", "Предметна употреба"],
  governmentAgency: ["Government agency", "Vladni organ", "Държавен орган", "Државни орган"],
  headingStatus: ["Heading", "Značnica", "Точка за достъп", "Одредница"],
  transliteration: ["Transliteration", "Transliteracija", "Транслитерация", "Транслитерација"],
  completeness: ["Completeness", "Popolnost", "Пълнота", "Потпуност"],
  browseTitle: ["Browse alphabetically", "Abecedno brskanje", "Азбучен преглед", "Азбучни преглед"],
  from: ["Start from", "Začni pri", "Започни от", "Почни од"],
  go: ["Show", "Prikaži", "Покажи", "Прикажи"],
  endOfList: ["No names follow. Start from an earlier letter.", "Nadaljnjih imen ni. Začnite pri prejšnji črki.", "Няма повече имена. Започнете от по-предна буква.", "Нема више имена. Почните од ранијег слова."],
  checkTitle: ["Check before you create", "Preverite, preden ustvarite", "Проверете, преди да създадете", "Проверите пре него што креирате"],
  checkHint: ["Give the heading you are about to create, with any dates you know.", "Vpišite značnico, ki jo želite ustvariti, in znane letnice.", "Въведете точката за достъп, която ще създадете, и известните ви години.", "Унесите одредницу коју желите да креирате и познате године."],
  name: ["Name", "Ime", "Име", "Име"],
  noDuplicates: ["No duplicate or namesake was found. You can create this heading.", "Dvojnika ali soimenjaka ni. Značnico lahko ustvarite.", "Няма дубликат или съименник. Можете да създадете записа.", "Нема дупликата ни имењака. Можете да креирате одредницу."],
  onlyNamesakes: ["There are only namesakes. Give your heading something that tells it apart.", "Najdeni so le soimenjaki. Značnici dodajte podatek za razločevanje.", "Има само съименници. Добавете разграничаващи данни.", "Постоје само имењаци. Додајте податак за разликовање."],
  lookFirst: ["This entity may have a record already. Look at these first.", "Zapis morda že obstaja. Najprej preglejte te.", "Възможно е вече да има запис. Първо прегледайте тези.", "Запис можда већ постоји. Прво погледајте ове."],
  duplicates: ["Duplicates and namesakes", "Dvojniki in soimenjaki", "Дубликати и съименници", "Дупликати и имењаци"],
  same: ["same", "ista entiteta", "същият обект", "исти ентитет"],
  possible: ["possible duplicate", "možen dvojnik", "възможен дубликат", "могући дупликат"],
  namesake: ["namesake", "soimenjak", "съименник", "имењак"],
  compareTitle: ["Two records side by side", "Primerjava dveh zapisov", "Сравнение на два записа", "Поређење два записа"],
  compareHint: ["Give the ids of two records.", "Vpišite ID dveh zapisov.", "Въведете идентификаторите на два записа.", "Унесите идентификаторе два записа."],
  evidence: ["Evidence", "Utemeljitev", "Основания", "Образложење"],
  unrelated: ["These are not duplicates: their names differ, or they refer to each other.", "To nista dvojnika: imeni se razlikujeta ali pa sta zapisa povezana.", "Това не са дубликати: имената се различават или записите са свързани.", "Ово нису дупликати: имена се разликују или су записи повезани."],
  differences: ["What only one record has is marked.", "Označeno je, kar ima le eden od zapisov.", "Отбелязано е това, което има само единият запис.", "Означено је оно што има само један запис."],
};

const CYRILLIC = "абвгдђежзијклљмнњопрстћуфхцчџш";
const LATIN = "a b v g d đ e ž z i j k l lj m n nj o p r s t ć u f h c č dž š".split(" ");

function inLatin(text) {
  return [...text].map(letter => {
    const latin = LATIN[CYRILLIC.indexOf(letter.toLowerCase())];
    return !latin ? letter : letter === letter.toLowerCase() ? latin : latin[0].toUpperCase() + latin.slice(1);
  }).join("");
}

const known = tag => tag && Object.keys(LANGUAGES).findLast(own => (tag + "-").startsWith(own + "-"));

let current = [new URLSearchParams(location.search).get("lang"), localStorage.getItem("nomen-language"), ...navigator.languages].map(known).find(Boolean) ?? "en";

export const language = () => current;

export function setLanguage(tag) {
  current = tag;
  localStorage.setItem("nomen-language", tag);
}

export const count = number => number.toLocaleString(current);

export const when = time => new Date(time).toLocaleString(current, { dateStyle: "medium", timeStyle: "short" });

/** A key with no words, such as a library's own coded field, stands for itself. */
export function t(key) {
  const text = Object.hasOwn(WORDS, key) ? WORDS[key][Math.min(3, Object.keys(LANGUAGES).indexOf(current))] : key;
  return current === "sr-Latn" ? inLatin(text) : text;
}
