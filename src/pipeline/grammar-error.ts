import { isError, printDiagnostic, type Diagnostic } from '../ax/compile/diagnostic';

/** Its message has a line for each error, with grammar, line and column. */
export class GrammarError extends Error {
  static of(diagnostics: readonly Diagnostic[]): GrammarError {
    const errors = diagnostics.filter(isError);
    return new GrammarError(errors.map(printDiagnostic).join('\n'));
  }
}
