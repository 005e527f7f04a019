import { createRequire } from 'node:module';
import type Chardet from 'chardet';
import { CODE_PAGES } from '../../../src-shared/files/code-pages.ts';

/** The accented letters that one language uses. A name is written in one, though a staff list has many. */
const ALPHABETS = [
  'àâæçéèêëîïôœùûüÿ',
  'äöüßé',
  'áéíñóúü',
  'áâãàçéêíóôõú',
  'àèéìòù',
  'àçèéíïòóú',
  'åæøé',
  'åäöé',
  'áðéíóúýþæö',
  'áčďéěíňóřšťúůýž',
  'áäčďéíľňóôšťúýž',
  'ąćęłńóśźż',
  'áéíóöőúüű',
  'čćđšž',
  'ăâîşţ',
  'çğıİöşüâ',
  'ąčęėįšųūž',
  'āčēģīķļņšūž',
  'äöõüšž',
];
const SCRIPTS = [
  /\p{sc=Latin}/u,
  /\p{sc=Cyrillic}/u,
  /\p{sc=Greek}/u,
  /\p{sc=Hebrew}/u,
  /[\u0600-\u06ff]/,
  /\p{sc=Hangul}/u,
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]/u,
];
const SAMPLE_BYTES = 32_768;

/** How unlikely it is that a writer meant this word. */
function oddities(word: string, codePage: string): number {
  const accented = [...word].filter((letter) => letter > '\x7f');
  const isLatin = /^\p{sc=Latin}+$/u.test(word);
  const inAlphabet = (alphabet: string): boolean =>
    accented.every((letter) => alphabet.includes(letter) || alphabet.includes(letter.toLowerCase()));
  const garbled = [
    /[^\p{L}\p{M}]/u.test(word) && (word.length > 1 || !/[£€°§½×«»]/.test(word)),
    /[\ufffd\p{Co}\p{Cc}\uff61-\uff9f]/u.test(word),
    SCRIPTS.filter((script) => script.test(word)).length > 1,
    /\p{Ll}[^\P{Lu}A-Z]|[^\P{Ll}a-z]\p{Lu}|\p{Lu}\p{Lu}\p{Ll}/u.test(word),
    isLatin && word.length > 2 && accented.length === word.length,
    // Vowels that close an Italian word, or Icelandic letters, beside what those languages never put there.
    /[ìòù]\p{L}|^[ðÐ]|ý[^aáeéiíoóuú]{2}|ýz|ýl/u.test(word),
    codePage === 'euc-kr' && /\p{sc=Han}/u.test(word),
  ];
  return 3 * garbled.filter(Boolean).length + Number(isLatin && !ALPHABETS.some(inAlphabet));
}

/** Chinese read as Korean is valid Hangul, but full of the tense and closed syllables that names avoid. */
function rareSyllables(text: string): number {
  const syllables = [...(text.match(/[가-힣]/g) ?? [])].map((syllable) => syllable.normalize('NFD'));
  const rare = syllables.filter((jamo) => !/^[^ᄁᄄᄈᄊᄍ][^ᅤᅫᅬᅰ][ᆨᆫᆯᆷᆸᆼ]?$/.test(jamo)).length;
  return rare > syllables.length / 5 ? 1 : 0;
}

function oddness(text: string, codePage: string): number {
  const words = text.match(/(?:[A-Za-z]|[^\p{ASCII}\s’‘“”„–—…•·、，。（）])+/gu) ?? [];
  return words.reduce(
    (sum, word) => sum + (/\P{ASCII}/u.test(word) ? oddities(word, codePage) : 0),
    rareSyllables(text),
  );
}

/** Korean and simplified Chinese keep their everyday characters where both bytes are high. */
function rarePairs(sample: Uint8Array, codePage: string): number {
  if (codePage !== 'euc-kr' && codePage !== 'gb18030') return 0;
  let rare = 0;
  for (let at = 0; at < sample.length; at++)
    if (sample[at] > 0x7f && Math.min(sample[at], sample[++at]) < 0xa1) rare++;
  return rare;
}

/**
 * The code page under which the words look most like words. Letter statistics alone misjudge a short list of
 * names, so they only break ties between alphabets other than Latin.
 */
export function likeliestCodePage(
  bytes: Uint8Array,
  decode: (bytes: Uint8Array, codePage: string) => string,
): string {
  const lineStart =
    bytes.lastIndexOf(
      0x0a,
      bytes.findIndex((byte) => byte > 0x7f),
    ) + 1;
  const window = bytes.subarray(lineStart, lineStart + SAMPLE_BYTES);
  const sample = window.length < SAMPLE_BYTES ? window : window.subarray(0, window.lastIndexOf(0x0a));
  const scores = CODE_PAGES.map(({ id }) => oddness(decode(sample, id), id) + rarePairs(sample, id) / 2);
  // Most legacy files are Western, so another code page has to be clearly better.
  if (scores[0] <= 2 * Math.min(...scores) && scores[0] <= Math.min(...scores) + 2) return CODE_PAGES[0].id;
  const best = CODE_PAGES.filter((_, index) => scores[index] === Math.min(...scores));
  if (best.length === 1 || best[0].latin) return best[0].id;

  const chardet = createRequire(import.meta.url)('chardet') as typeof Chardet;
  const likely = chardet
    .analyse(sample)
    .filter(({ confidence }) => confidence > 10)
    .map(({ name }) => name.toLowerCase());
  return likely.find((name) => best.some(({ id }) => id === name)) ?? best[0].id;
}
