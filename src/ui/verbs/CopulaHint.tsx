import { folded } from '../format';
import { GLOSSARY } from '../glossary';
import { changeCleaning } from '../stores/activity';
import { usePreferences, useLanguage } from '../stores/preferences';

/** Whoever looks for the one verb that is left out learns why, and can have it. */
export function CopulaHint({ sought }: { sought: string }) {
  const cleaning = usePreferences((state) => state.cleaning);
  const { copula } = useLanguage();
  if (!copula || cleaning.withCopula || folded(sought) !== folded(copula)) return null;
  return (
    <div className="stack copula-hint">
      <p className="muted">
        <i>{copula}</i> is left out. {GLOSSARY.copula}
      </p>
      <button onClick={() => changeCleaning({ withCopula: true })}>Switch it on</button>
    </div>
  );
}
