import { acceptCompletion, autocompletion, type CompletionContext } from '@codemirror/autocomplete';
import { history, historyKeymap, insertNewline, standardKeymap } from '@codemirror/commands';
import { setDiagnostics, type Diagnostic } from '@codemirror/lint';
import { EditorView, keymap, placeholder } from '@codemirror/view';
import { useEffect, useEffectEvent, useRef } from 'react';
import type { Labels } from '../../corpus/labels';
import { completionsAfter } from '../../search/completion';
import { useCommands } from '../stores/commands';
import '../components/code-editor.css';

interface Props {
  readonly text: string;
  /** Of this very text. */
  readonly remarks: readonly Diagnostic[] | undefined;
  readonly loadLabels: () => Promise<Labels>;
  readonly onChange: (text: string) => void;
  readonly onSubmit: (text: string) => void;
}

const EXAMPLES = 'A word, [lemma="dát"] [Case="Dat"], or pattern { V -[obj]-> O }';

export function QueryEditor({ text, remarks, loadLabels, onChange, onSubmit }: Props) {
  const parent = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(null);
  const latest = useEffectEvent(() => ({ loadLabels, onChange, onSubmit }));
  useCommands([{ label: 'Search the corpus', keys: '/', run: () => view.current!.focus() }]);

  useEffect(() => {
    async function complete({ state, pos }: CompletionContext) {
      const found = completionsAfter(state.sliceDoc(0, pos), await latest().loadLabels());
      return found ?? null;
    }
    function submit(editor: EditorView): boolean {
      latest().onSubmit(editor.state.doc.toString());
      return true;
    }
    const editor = (view.current = new EditorView({
      parent: parent.current!,
      extensions: [
        history(),
        // Nothing is chosen until an arrow is pressed, so that Enter still searches.
        autocompletion({ override: [complete], icons: false, selectOnOpen: false }),
        keymap.of([
          { key: 'Enter', run: submit, shift: insertNewline },
          { key: 'Tab', run: acceptCompletion },
          { key: 'Escape', run: ({ contentDOM }) => (contentDOM.blur(), true) },
          ...standardKeymap,
          ...historyKeymap,
        ]),
        placeholder(EXAMPLES),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ 'aria-label': 'Search the corpus', role: 'searchbox' }),
        EditorView.updateListener.of(({ docChanged, state }) => {
          if (docChanged) latest().onChange(state.doc.toString());
        }),
      ],
    }));
    return () => editor.destroy();
  }, []);

  useEffect(() => {
    const editor = view.current!;
    const { doc } = editor.state;
    if (doc.toString() !== text)
      editor.dispatch({ changes: { from: 0, to: doc.length, insert: text } });
  }, [text]);
  useEffect(() => {
    const editor = view.current!;
    const within = (at: number) => Math.min(at, editor.state.doc.length);
    const marks = remarks?.map((each) => ({
      ...each,
      from: within(each.from),
      to: within(each.to),
    }));
    editor.dispatch(setDiagnostics(editor.state, marks ?? []));
  }, [remarks]);

  return <div ref={parent} className="code-editor query-editor" />;
}
