import { range, unique } from "../../primitives/collections.js";

/** What a figure would be but for one wrong, lost, added or swapped digit, or a misplaced decimal sign. */
export function slipsOf(text: string): number[] {
  const digits = [..."0123456789"];
  const edits = range(text.length + 1).flatMap((at) => {
    const [head, char, tail] = [text.slice(0, at), text.charAt(at), text.slice(at + 1)];
    const added = digits.map((digit) => head + digit + char + tail);
    if (!/\d/.test(char)) return added;
    return [
      ...added,
      ...digits.map((digit) => head + digit + tail),
      head + tail,
      head + tail.charAt(0) + char + tail.slice(1),
    ];
  });
  const shifts = [-3, -2, -1, 1, 2, 3].map((power) => `${text}e${power}`);
  return unique([...shifts, ...edits].map(Number));
}
