import { plainWords } from './headings';

// Words are in lower case and without Latin accents, as `plainWords` gives them.

const HEADING =
  /\b(?:gender|sex[eo]?|sesso|genre|gener[eo]|geschlecht|geslacht|k[oø]n|kjønn|sukupuoli|płec|pohlavi|cinsiyet)\b|^пол$|性[別别]|성별|^[mf] ?\/ ?[mfw]$|boys?\W+(?:or )?(?:a )?girl|girls?\W+(?:or )?(?:a )?boy/;
/** "Gender of roommates" is a wish, and not the person's own. */
const ABOUT_OTHERS = /prefer|mate|shar|same|mixed/;

const FEMALE =
  'girl|female|wom[ae]n|she|fille|femme|fem[ei]nin[eo]?|madchen|weiblich|frau|chica|nina|mujer|menina|femmina|meisje|vrouw|flicka|jente|pige';
const MALE =
  'boy|male|m[ae]n|he|garcon|homme|masculin[eo]?|jungen?|mannlich|mann|chico|nino|hombre|menino|maschio|jongen|pojke|gutt|dreng';

/** What the cells may have in them, as pairs for female and male. One letter alone says little: "M" is a size too. */
const CELLS = [
  [new RegExp(`\\b(?:${FEMALE})s?\\b|^女|^f$`), new RegExp(`\\b(?:${MALE})s?\\b|^男|^m$`)],
  [/^[wvk]$/, /^m$/],
  [/^g$/, /^b$/],
  [/^f$/, /^[gh]$/],
  [/^m$/, /^[jh]$/],
];
/** Sentences are notes, even where they say "he" and "she". */
const MAX_WORDS = 3;
/** The other cells may be "non-binary", or "prefer not to say". */
const MIN_SHARE = 0.75;

/** Whether a column holds people's genders, going by its heading or else by its cells. */
export function looksLikeGender(heading: string, cells: string[]): boolean {
  const words = plainWords(heading);
  if (HEADING.test(words)) return !ABOUT_OTHERS.test(words);
  const values = cells.map(plainWords).map((value) => (value.split(' ').length > MAX_WORDS ? '' : value));
  return CELLS.some((pair) => {
    const [female, male] = pair.map((pattern) => values.filter((value) => pattern.test(value)).length);
    return female > 0 && male > 0 && female + male >= MIN_SHARE * values.length;
  });
}

/** Gives a function that says which cells of one column mean the same: "F", "girl" and "Female" all give "female". */
export function genderReader(cells: string[]): (cell: string) => 'female' | 'male' | undefined {
  // "M" may be for Mädchen, meisje or mujer.
  const isMUnclear = cells.some((cell) =>
    /^(?:[jh]|madchen|jungen?|meisjes?|jongens?|mujer|hombre|menin[ao]s?)$/.test(plainWords(cell)),
  );
  const female = new RegExp(`^(?:(?:an? )?(?:${FEMALE})s?|[fw])$`);
  const male = new RegExp(`^(?:(?:an? )?(?:${MALE})s?${isMUnclear ? '' : '|m'})$`);
  return (cell) => {
    if (female.test(plainWords(cell))) return 'female';
    return male.test(plainWords(cell)) ? 'male' : undefined;
  };
}
