import { byCount, countEach } from '../../common/collections';

const MAX_LINES = 2000;
/** Of the pieces between spaces, at least so many are words, and at most so many are neither words nor numbers. */
const SHARES = { words: 0.5, oddities: 0.12 };
/** A stray tab, or a tag that the text speaks of, does not make it a table or markup. */
const STRAY_LINES = 0.03;
/** So many lines that are all built alike are a table's rows. */
const ROWS = { least: 3, share: 0.9 };

const OPENING = String.raw`[\p{Ps}\p{Pi}\p{Pf}\p{Pd}"'*¿¡§$€£#+…]*`;
const CLOSING = String.raw`[\p{Pe}\p{Pi}\p{Pf}\p{Pd}\p{Po}\p{S}]*`;
const piece = (core: string) => new RegExp(`^${OPENING}${core}${CLOSING}$`, 'u');
const WORD = piece(String.raw`[\p{L}\p{M}\p{Cf}]+(?:[-–.'’&、，。][\p{L}\p{M}\p{Cf}]+)*\d{0,4}`);
const NUMBER_OR_MARK = piece(String.raw`(?:\d+(?:[-–.,:/]\d+)*(?:-?\p{L}+)?)?`);
const MAX_PIECE = 300;

/** XML and HTML, wikitext, Markdown's links and fences, TeX and RTF, JSON, subtitles and programs. */
const MARKUP =
  /<\/?[a-z!?][^<>]*>|\[\[|\{\{|^==|\]\(|^```|\\[a-z]{2,}|"\s*:\s*["[{\d]|-->|\w\(.*\);$/i;
const SEPARATORS = [/;/g, /\|/g, /,(?! )(?!\d)|(?<!\d),(?! )/g];
const FINAL_MARK = /[\p{L}\d)"“”'’»«][.!?…。]+["“”'’»«)]*$/u;

/** Whether a text that starts like this is running prose, and not a table, a list of words or markup. */
export function isProse(head: string): boolean {
  const lines = head
    .split('\n', MAX_LINES)
    .map((line) => line.trim())
    .filter(Boolean);
  const shareOf = (test: (line: string) => boolean) => lines.filter(test).length / lines.length;
  if (lines.length === 0 || /^[<{]/.test(lines[0]!)) return false;
  if (
    shareOf((line) => /\t/.test(line.replace(/^\S{1,3}[.)]\t|^[-–•]\t/, '')) || MARKUP.test(line)) >
    STRAY_LINES
  )
    return false;

  const pieces = lines.flatMap((line) => line.split(/\s+/));
  const count = (pattern: RegExp) =>
    pieces.filter((each) => each.length < MAX_PIECE && pattern.test(each)).length;
  const words = count(WORD);
  const oddities = pieces.length - words - count(NUMBER_OR_MARK);
  if (words < SHARES.words * pieces.length) return false;
  // One address or formula may stand even in a short sentence.
  if (oddities > Math.max(SHARES.oddities * pieces.length, Number(words >= 3))) return false;

  const isRegular = (measure: (line: string) => number) => {
    const [commonest, times] = byCount(countEach(lines.map(measure)))[0]!;
    return lines.length >= ROWS.least && commonest > 0 && times >= ROWS.share * lines.length;
  };
  if (SEPARATORS.some((separator) => isRegular((line) => line.match(separator)?.length ?? 0)))
    return false;
  if (shareOf((line) => FINAL_MARK.test(line)) >= 0.5) return true;
  // Wrapped lines, verse and headlines have several words each, and not always equally many.
  return (
    pieces.length >= 2.5 * lines.length - 0.5 && !isRegular((line) => line.split(/\s+/).length)
  );
}
