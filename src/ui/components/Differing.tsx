import { diffArrays } from 'diff';

/** Words, and each mark by itself, so that `obl` against `opt` is all that stands out. */
const piecesOf = (text: string) => text.match(/[\p{L}\p{M}\d+]+|[^]/gu) ?? [];

/** The text, with what the other lacks marked. */
export function Differing({ text, other }: { text: string; other: string }) {
  return diffArrays(piecesOf(other), piecesOf(text))
    .filter(({ removed }) => !removed)
    .map(({ added, value }, i) =>
      added ? (
        <mark key={i} className="differs">
          {value.join('')}
        </mark>
      ) : (
        value.join('')
      ),
    );
}
