import { COPULA } from '../../frames/observe';
import { folded } from '../format';
import { GLOSSARY } from '../glossary';
import { changeCleaning } from '../stores/activity';
import { usePreferences } from '../stores/preferences';

/** Whoever looks for the one verb that is left out learns why, and can have it. */
export function CopulaHint({ sought }: { sought: string }) {
  const cleaning = usePreferences((state) => state.cleaning);
  if (cleaning.withCopula || folded(sought) !== folded(COPULA)) return null;
  return (
    <div className="stack copula-hint">
      <p className="muted">
        <i>{COPULA}</i> is left out. {GLOSSARY.copula}
      </p>
      <button onClick={() => changeCleaning({ withCopula: true })}>Switch it on</button>
    </div>
  );
}
