import { distance } from "fastest-levenshtein";

const LONGEST_QUOTE = 80;

/** Shows the user's text on one line, with no control characters. */
export function quote(text: string): string {
  return JSON.stringify(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}...` : text);
}

/** Ends a message with the nearest of `choices`, or with `otherwise` when none is near. */
export function suggest(
  spelling: string,
  choices: readonly string[],
  otherwise = `Use ${listOf(choices, "or")}.`,
): string {
  const word = spelling.trim().toLowerCase().slice(0, LONGEST_QUOTE);
  const letters = (text: string): string => [...text].sort().join("");
  let nearest: string | undefined;
  let least = Math.max(1, Math.floor(word.length / 3)) + 1;
  for (const choice of choices) {
    const candidate = choice.toLowerCase();
    const edits = distance(word, candidate);
    // Swapping two neighbours counts as two edits, but is one slip.
    const slips = edits === 2 && letters(word) === letters(candidate) ? 0.5 : edits;
    if (slips < least) [nearest, least] = [choice, slips];
  }
  nearest ??= choices.find((choice) => choice.length > 2 && word.startsWith(choice.toLowerCase()));
  return nearest === undefined ? otherwise : `Did you mean "${nearest}"?`;
}

export function listOf(words: readonly string[], conjunction: "and" | "or"): string {
  return words.length < 2
    ? words.join("")
    : `${words.slice(0, -1).join(", ")} ${conjunction} ${words.at(-1)}`;
}
