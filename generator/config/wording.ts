import { distance } from "fastest-levenshtein";

const LONGEST_QUOTE = 80;

/** What shows as nothing, or as a plain space. */
const INVISIBLE = /(?! )[\p{C}\p{Z}\p{Default_Ignorable_Code_Point}]/gu;

/** What the user most likely meant. */
export interface Guess {
  readonly name: string;
  /** A sentence that helps to choose. */
  readonly note?: string | undefined;
}

/** Shows the user's text on one line, with its invisible characters escaped. */
export function quote(text: string): string {
  const short = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}...` : text;
  return JSON.stringify(short).replace(INVISIBLE, (character) => {
    const code = hexadecimalOf(character);
    return code.length > 4 ? `\\u{${code}}` : `\\u${code}`;
  });
}

function hexadecimalOf(character: string): string {
  return character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0");
}

/** A sentence that names a character that is not ASCII, with a space after it. A pasted word may look right. */
export function oddCharacterIn(spelling: string): string {
  const odd = /[^ -~]/u.exec(spelling)?.[0];
  if (odd === undefined) return "";
  const isInvisible = odd.search(INVISIBLE) === 0;
  return `It has the ${isInvisible ? "invisible" : "non-ASCII"} character U+${hexadecimalOf(odd)}. `;
}

interface Advice {
  /** Takes the place of the nearest spelling. */
  readonly guess?: Guess | undefined;
  /** What to say when nothing is near. Default: the choices. */
  readonly otherwise?: string;
}

/** Ends a message about a word that is none of `choices`. */
export function suggest(spelling: string, choices: readonly string[], advice: Advice = {}): string {
  const { guess, otherwise = `Use ${listOf(choices, "or")}.` } = advice;
  const name = guess?.name ?? nearestOf(spelling, choices);
  const question = name === undefined ? otherwise : `Did you mean "${name}"? ${guess?.note ?? ""}`;
  return (oddCharacterIn(spelling) + question).trimEnd();
}

function nearestOf(spelling: string, choices: readonly string[]): string | undefined {
  // The dashes of a flag would make any two short ones seem alike.
  const bare = (text: string): string => text.replace(/^[\p{Pd}\s]+/u, "").toLowerCase();
  const word = bare(spelling.replace(INVISIBLE, "")).trim().slice(0, LONGEST_QUOTE);
  const letters = (text: string): string => [...text].sort().join("");
  let nearest: string | undefined;
  let least = Math.max(1, Math.floor(word.length / 3)) + 1;
  for (const choice of choices) {
    const candidate = bare(choice);
    const edits = distance(word, candidate);
    // Swapping two neighbours counts as two edits, but is one slip.
    const slips = edits === 2 && letters(word) === letters(candidate) ? 0.5 : edits;
    if (slips < least) [nearest, least] = [choice, slips];
  }
  return nearest ?? choices.find((choice) => choice.length > 2 && word.startsWith(bare(choice)));
}

export function listOf(words: readonly string[], conjunction: "and" | "or"): string {
  return words.length < 2
    ? words.join("")
    : `${words.slice(0, -1).join(", ")} ${conjunction} ${words.at(-1)}`;
}
