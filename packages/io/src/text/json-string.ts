/** The text of a string in JSON's notation, or undefined if it is not one. */
export function parsedString(quoted: string): string | undefined {
  if (quoted.length < 2 || quoted[0] !== '"' || !quoted.endsWith('"')) return undefined;
  if (!quoted.includes('\\') && quoted.indexOf('"', 1) === quoted.length - 1)
    return quoted.slice(1, -1);
  try {
    return JSON.parse(quoted) as string;
  } catch {
    return undefined;
  }
}

/** JSON's notation, with an escape too for whatever some tool takes for a line's end. */
export function jsonString(text: string): string {
  return JSON.stringify(text).replace(/[\x7f-\x9f\u2028\u2029]/g, escapeOf);
}

/** The same for a format that must be ASCII. */
export function asciiJsonString(text: string): string {
  return JSON.stringify(text).replace(/[^ -~]/g, escapeOf);
}

function escapeOf(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}
