import { plainWords } from '../table/headings';

// Words are in lower case and without Latin accents, as `plainWords` gives them.

const HEADING =
  /\b(?:gender|sex[eo]?|sesso|genre|gener[eo]|geschlecht|geslacht|k[oø]n|kjønn|sukupuoli|płec|pohlavi|cinsiyet)\b|^пол$|性[別别]|성별|^[mf] ?\/ ?[mfw]$|boys?\W+(?:or )?(?:a )?girl|girls?\W+(?:or )?(?:a )?boy/;
/** "Gender of roommates" is a wish, and not the person's own. */
const ABOUT_OTHERS = /prefer|mate|shar|same|mixed/;

/** What the cells may be, as pairs for female and male. One letter alone says little: "M" is a size too. */
const CELLS = [
  [
    /^(?:an? )?(?:girl|female|wom[ae]n|fille|femme|fem[ei]nin[eo]?|madchen|weiblich|frau|chica|nina|mujer|menina|femmina|meisje|vrouw|flicka|jente|pige)s?$|^女/,
    /^(?:an? )?(?:boy|male|m[ae]n|garcon|homme|masculin[eo]?|jungen?|mannlich|mann|chico|nino|hombre|menino|maschio|jongen|pojke|gutt|dreng)s?$|^男/,
  ],
  [/^[fwvk]$/, /^[mh]$/],
  [/^g$/, /^b$/],
  [/^f$/, /^g$/],
  [/^m$/, /^[jh]$/],
];
/** The other cells may be "non-binary", or "prefer not to say". */
const MIN_SHARE = 0.75;

/** Whether a column holds people's genders, going by its heading or else by its cells. */
export function looksLikeGender(heading: string, cells: string[]): boolean {
  const words = plainWords(heading);
  if (HEADING.test(words)) return !ABOUT_OTHERS.test(words);
  const values = cells.map(plainWords);
  return CELLS.some((pair) => {
    const [female, male] = pair.map((pattern) => values.filter((value) => pattern.test(value)).length);
    return female > 0 && male > 0 && female + male >= MIN_SHARE * values.length;
  });
}
