import { didYouMean, isError, type Diagnostic } from '../../ax/compile/diagnostic';
import { diagnosticAt, TokenError, tokensByLine, type Token } from '../../ax/compile/line-tokens';

/** Never empty. */
export type Line = readonly Token[];

/** Spaces part tokens, except inside brackets and quotes. A comment starts where a token could. */
const TOKEN = /#.*|(?:\[(?:"(?:\\.|[^"\\])*"|[^\]"])*\]?|"(?:\\.|[^"\\])*"|\S)+/g;

/** Gives up the line that is being read. The lines after it are still read. */
export function fail(token: Token, message: string): never {
  throw new TokenError(token, message);
}

/** A text of lines in named sections. A section may be opened more than once. */
export class TableReader {
  private readonly found: Diagnostic[] = [];
  private readonly sections = new Map<string, Token[][]>();

  /**
   * @param headings Each opens a section, whose first line may follow on the same line.
   * @param continuations A line that starts with one of these belongs to the line before.
   */
  constructor(
    grammar: string,
    source: string,
    headings: readonly string[],
    continuations: readonly string[] = [],
  ) {
    for (const heading of headings) this.sections.set(heading, []);
    let section: Token[][] | undefined;
    for (const tokens of tokensByLine(grammar, source, TOKEN)) {
      const first = tokens[0]!;
      const opened = this.sections.get(first.text);
      const hint = tokens.length === 1 && !opened ? didYouMean(first.text, headings) : '';
      if (opened) {
        section = opened;
        if (tokens.length > 1) section.push(tokens.slice(1));
      } else if (!section || hint) {
        this.report(first, `Expected one of the headings ${headings.join(', ')}.${hint}`);
        section = [];
      } else if (continuations.includes(first.text) && section.length > 0) {
        section.push(section.pop()!.concat(tokens));
      } else section.push(tokens);
    }
  }

  /** What `readLine` makes of the section's lines, without those on which it calls `fail`. */
  read<T>(heading: string, readLine: (line: Line) => T): T[] {
    return this.sections.get(heading)!.flatMap((line) => {
      try {
        return [readLine(line)];
      } catch (error) {
        if (!(error instanceof TokenError)) throw error;
        this.report(error.token, error.message);
        return [];
      }
    });
  }

  report(token: Token, message: string, severity: Diagnostic['severity'] = 'error'): void {
    this.found.push(diagnosticAt(token, message, severity));
  }

  get diagnostics(): Diagnostic[] {
    return this.found.toSorted((a, b) => a.from - b.from);
  }

  get hasErrors(): boolean {
    return this.found.some(isError);
  }
}
