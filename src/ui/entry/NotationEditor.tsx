import { autocompletion, type CompletionSource } from '@codemirror/autocomplete';
import { history, historyKeymap, standardKeymap } from '@codemirror/commands';
import { setDiagnostics } from '@codemirror/lint';
import { EditorView, keymap } from '@codemirror/view';
import { useEffect, useEffectEvent, useRef, useState } from 'react';
import { completionsAt } from '../../lexicon/editing/completion';
import type { ValencyFrame } from '../../lexicon/entries/entry';
import { parseSlots, printNotation } from '../../lexicon/entries/notation';
import { leaveField } from '../focus';
import { currentLanguage } from '../stores/preferences';
import '../components/code-editor.css';

type Fields = Pick<ValencyFrame, 'slots' | 'idiom'>;

interface Props {
  readonly frame: Fields;
  readonly autoFocus: boolean;
  /** Called only with a frame that has no errors. */
  readonly onChange: (fields: Fields) => void;
}

const complete: CompletionSource = ({ state, pos, explicit }) => {
  const { kind, from, to, options } = completionsAt(state.doc.toString(), pos, currentLanguage());
  if (kind === 'functor' && from === pos && !explicit) return null;
  const offered = options.map(({ label, detail, insert }) => ({ label, detail, apply: insert }));
  return { from, to, filter: false, options: offered };
};

/** `DIR` may be on its way to `DIR3`, and the idiom's `i` to `INTT`. */
function isTypingFunctor({ state, hasFocus }: EditorView): boolean {
  const text = state.doc.toString();
  const { kind, from, to } = completionsAt(text, state.selection.main.head);
  return hasFocus && kind === 'functor' && from < to && !/^\s*\(/.test(text.slice(to));
}

function leave({ contentDOM }: EditorView): boolean {
  leaveField(contentDOM);
  return true;
}

export default function NotationEditor({ frame, autoFocus, onChange }: Props) {
  const parent = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(null);
  const [problem, setProblem] = useState<string>();
  const notation = printNotation(frame);
  const initial = useEffectEvent(() => ({ notation, autoFocus }));
  const typed = useEffectEvent((editor: EditorView) => {
    const { slots, idiom, diagnostics } = parseSlots(editor.state.doc.toString());
    const errors = diagnostics.map((each) => ({ ...each, severity: 'error' as const }));
    editor.dispatch(setDiagnostics(editor.state, errors));
    const isChanged = printNotation({ slots, idiom }) !== notation;
    const obstacle =
      diagnostics[0]?.message ??
      (isChanged && isTypingFunctor(editor) ? 'Go on with a bracket or a space.' : undefined);
    setProblem(obstacle);
    if (isChanged && !obstacle) onChange({ slots, idiom });
  });

  useEffect(() => {
    const { notation, autoFocus } = initial();
    const editor = (view.current = new EditorView({
      parent: parent.current!,
      doc: notation,
      selection: { anchor: notation.length },
      extensions: [
        history(),
        autocompletion({
          override: [complete],
          icons: false,
          activateOnCompletion: ({ apply }) => String(apply).endsWith('('),
        }),
        keymap.of([
          ...['Enter', 'Escape'].map((key) => ({ key, run: leave })),
          ...standardKeymap,
          ...historyKeymap,
        ]),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ 'aria-label': 'Frame in VALLEX notation' }),
        EditorView.domEventHandlers({ blur: (_, editor) => typed(editor) }),
        EditorView.updateListener.of((update) => {
          if (update.docChanged) typed(update.view);
        }),
      ],
    }));
    if (autoFocus) editor.focus();
    return () => editor.destroy();
  }, []);

  // Undo, or another tab, changed the frame.
  useEffect(() => {
    const { doc } = view.current!.state;
    if (printNotation(parseSlots(doc.toString())) === notation) return;
    view.current!.dispatch({ changes: { from: 0, to: doc.length, insert: notation } });
  }, [notation]);

  return (
    <>
      <div ref={parent} className="code-editor notation-editor" />
      {problem && <p className="error">Not saved yet: {problem}</p>}
    </>
  );
}
