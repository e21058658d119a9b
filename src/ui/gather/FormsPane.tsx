import { useMemo } from 'react';
import { ToggleButton, Toolbar } from 'react-aria-components';
import { countEach } from '../../common/collections';
import type { Example } from '../../formats/raw/examples';
import { EmptyState } from '../components/EmptyState';
import { Pane } from '../components/Pane';
import { formatCount } from '../format';
import { go, hrefWith } from '../location';
import type { VerbForms } from './useVerbForms';

interface Props extends VerbForms {
  readonly verb: string;
  readonly struck: ReadonlySet<string>;
  /** With those of struck forms. */
  readonly examples: readonly Example[];
}

export function FormsPane({ verb, forms, whyNone, struck, examples }: Props) {
  const counts = useMemo(() => countEach(examples.flatMap((each) => each.forms)), [examples]);
  function toggle(form: string) {
    const next = forms.filter((each) => struck.has(each) !== (each === form));
    go(hrefWith({ struck: next.join(' ') || undefined }), { replace: true });
  }
  return (
    <Pane
      title={
        <>Forms {forms.length > 0 && <span className="muted">{forms.length - struck.size}</span>}</>
      }
    >
      <label className="toolbar">
        Verb
        <input
          className="grow"
          lang="cs"
          placeholder="An infinitive, such as bacit"
          spellCheck={false}
          value={verb}
          onChange={({ target }) =>
            go(hrefWith({ verb: target.value || undefined, struck: undefined }), { replace: true })
          }
        />
      </label>
      {forms.length > 0 ? (
        <div className="body stack">
          <p className="muted">
            Press a form to leave it out if it is mostly another word, as <i lang="cs">bacil</i> is
            for <i lang="cs">bacit</i>.
          </p>
          <Toolbar className="verb-forms" aria-label={`Forms of ${verb}`}>
            {forms.map((form) => (
              <ToggleButton key={form} isSelected={!struck.has(form)} onChange={() => toggle(form)}>
                <span lang="cs">{form}</span>
                {counts.has(form) && <b>{formatCount(counts.get(form)!)}</b>}
              </ToggleButton>
            ))}
          </Toolbar>
        </div>
      ) : (
        <EmptyState title={whyNone[0]}>
          <p>{whyNone[1]}</p>
        </EmptyState>
      )}
    </Pane>
  );
}
