import type { Diagnostic } from '../../ax/compile/diagnostic';
import { addFormFromCorpus } from './actions';

interface Props {
  readonly diagnostics: readonly Diagnostic[];
  readonly onShow: (diagnostic: Diagnostic) => void;
}

export function ProblemList({ diagnostics, onShow }: Props) {
  if (diagnostics.length === 0) return null;
  return (
    <ul className="problem-list" aria-label="Problems">
      {diagnostics.map((diagnostic, i) => {
        const { line, column, severity, message, unknownForm } = diagnostic;
        return (
          <li key={i} className="row">
            <button className="quiet" title="Go there" onClick={() => onShow(diagnostic)}>
              {line}:{column}
            </button>
            <span className={`grow ${severity}`}>
              {unknownForm ? `The form “${unknownForm}” is not in the form list.` : message}
            </span>
            {unknownForm && (
              <button onClick={() => void addFormFromCorpus(unknownForm)}>
                Add it from the corpus
              </button>
            )}
          </li>
        );
      })}
    </ul>
  );
}
