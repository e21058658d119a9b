import { Plus, X } from 'lucide-react';
import { labelOf, newId, type Entry, type Example } from '../../lexicon/entries/entry';
import { entriesWith, type Lexeme, type Unit } from '../../lexicon/entries/lexeme';
import { setExample } from '../../lexicon/editing/unit-operations';
import { Choice } from '../components/Choice';
import { IconButton } from '../components/IconButton';
import { saveLexeme } from './actions';

export function ExampleRows({ lexeme, unit }: { lexeme: Lexeme; unit: Unit }) {
  const all = unit.copies.map(({ entry }) => entry);
  function set(example: Example, owners: readonly Entry[], isTyping = false) {
    const entries = setExample(lexeme, unit.id, example, (entry) => owners.includes(entry));
    saveLexeme(entries, 'edit examples', isTyping);
  }
  return (
    <div className="example-rows">
      {unit.frame.examples.map((example, i) => {
        const owners = entriesWith(unit, example);
        const nameOf = (some: readonly Entry[]) =>
          some.length === all.length ? 'all' : some.map(labelOf).join(', ');
        const choices = new Map(
          [all, ...all.map((one) => [one]), owners].map((some) => [nameOf(some), some]),
        );
        return (
          <div key={example.id} className="row">
            <textarea
              className="grow example-text"
              rows={1}
              aria-label={`Example ${i + 1}`}
              title={example.source && `${example.source.file}, ${example.source.sentence}`}
              value={example.text}
              onChange={({ target }) => set({ ...example, text: target.value }, owners, true)}
            />
            {all.length > 1 && (
              <Choice
                aria-label={`Lemma of example ${i + 1}`}
                value={nameOf(owners)}
                options={[...choices.keys()]}
                onChange={(name) => set(example, choices.get(name)!)}
              />
            )}
            <IconButton
              icon={X}
              label={`Remove example ${i + 1}`}
              onClick={() => set(example, [])}
            />
          </div>
        );
      })}
      <button
        className="quiet"
        title="To add one from the corpus, press the bookmark under it."
        onClick={() => set({ id: newId('x'), text: '' }, all)}
      >
        <Plus /> Example of your own
      </button>
    </div>
  );
}
