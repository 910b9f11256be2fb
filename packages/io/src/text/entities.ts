const NAMED: Readonly<Record<string, string>> = {
  amp: '&',
  lt: '<',
  gt: '>',
  quot: '"',
  apos: "'",
};

/** The names of the characters from U+00A0 to U+00FF, which GML takes from HTML. */
const LATIN_1: string =
  'nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr ' +
  'deg plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest ' +
  'Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc ' +
  'Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute ' +
  'THORN szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave ' +
  'iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc ' +
  'uuml yacute thorn yuml';
let latin1: string[] | undefined;

/** Reads `&#233;`, `&#xE9;` and `&eacute;`. Any other ampersand is itself. */
export function withoutEntities(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(/&(#\d{1,7}|#x[\da-f]{1,6}|\w{2,6});/gi, (entity, name: string) => {
    if (Object.hasOwn(NAMED, name)) return NAMED[name];
    const index = (latin1 ??= LATIN_1.split(' ')).indexOf(name);
    const code = name[0] === '#' ? Number(`0${name.slice(1)}`) : index < 0 ? NaN : 0xa0 + index;
    return code <= 0x10ffff ? String.fromCodePoint(code) : entity;
  });
}

/** Writes each character that the global `pattern` matches as a numeric entity. */
export function withEntities(text: string, pattern: RegExp): string {
  return text.replace(pattern, (character) => `&#${character.codePointAt(0)};`);
}
