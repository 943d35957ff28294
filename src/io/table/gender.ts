import { plainWords } from './headings';

// Words are in lower case and without Latin accents, as `plainWords` gives them.

const HEADING =
  /\b(?:gender|sex[eo]?|sesso|genre|gener[eo]|geschlecht|geslacht|k[oø]n|kjønn|sukupuoli|płec|pohlavi|cinsiyet)\b|^пол$|性[別别]|성별|^[mfbg] ?\/ ?[mfwbg]$|boys?\W+(?:or )?(?:a )?girl|girls?\W+(?:or )?(?:a )?boy/;
/** "Gender of roommates" is a wish, and not the person's own. */
const ABOUT_OTHERS = /prefer|mate|shar|same|mixed/;

const FEMALE =
  'girl|female|wom[ae]n|she|fille|femme|fem[ei]nin[eo]?|madchen|weiblich|frau|chica|nina|mujer|menina|femmina|meisje|vrouw|flicka|jente|pige';
const MALE =
  'boy|male|m[ae]n|he|garcon|homme|masculin[eo]?|jungen?|mannlich|mann|chico|nino|hombre|menino|maschio|jongen|pojke|gutt|dreng';

/** Other letters say too little: "V" and "M" may be meals, and "G" and "B" teams. */
const HAS_FEMALE = new RegExp(`\\b(?:${FEMALE})s?\\b|^女|^[fw]$`);
const HAS_MALE = new RegExp(`\\b(?:${MALE})s?\\b|^男|^m$`);
const IS_FEMALE = new RegExp(`^(?:(?:an? )?(?:${FEMALE})s?|[fw])$`);
const IS_MALE = new RegExp(`^(?:an? )?(?:${MALE})s?$`);
/** Beside one of these, "M" may be for Mädchen, meisje or mujer. */
const M_MAY_BE_FEMALE = /^(?:[jh]|madchen|jungen?|meisjes?|jongens?|mujer|hombre|menin[ao]s?)$/;
/** Sentences are notes, even where they say "he" and "she". */
const MAX_WORDS = 3;
/** The other cells may be "non-binary", or "prefer not to say". */
const MIN_SHARE = 0.75;

/** How surely a column holds people's genders: 0 if it does not seem to, 1 by its heading, 2 by its cells, 3 by both. */
export function signsOfGender(heading: string, cells: string[]): number {
  const words = plainWords(heading);
  if (HEADING.test(words) && ABOUT_OTHERS.test(words)) return 0;
  const values = cells.map(plainWords).filter((value) => value.split(' ').length <= MAX_WORDS);
  const [female, male] = [HAS_FEMALE, HAS_MALE].map(
    (pattern) => values.filter((value) => pattern.test(value)).length,
  );
  const byCells = female > 0 && male > 0 && female + male >= MIN_SHARE * cells.length;
  return Number(HEADING.test(words)) + 2 * Number(byCells);
}

/** Gives a function that says which cells of one column mean the same: "F", "girl" and "Female" all give "female". */
export function genderReader(cells: string[]): (cell: string) => 'female' | 'male' | undefined {
  const isMUnclear = cells.some((cell) => M_MAY_BE_FEMALE.test(plainWords(cell)));
  return (cell) => {
    const words = plainWords(cell);
    if (IS_FEMALE.test(words)) return 'female';
    return IS_MALE.test(words) || (words === 'm' && !isMUnclear) ? 'male' : undefined;
  };
}
