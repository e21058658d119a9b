import { autocompletion, closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { bracketMatching } from '@codemirror/language';
import { lintKeymap, setDiagnostics } from '@codemirror/lint';
import { searchKeymap } from '@codemirror/search';
import { Compartment, EditorState } from '@codemirror/state';
import { EditorView, keymap, lineNumbers } from '@codemirror/view';
import { useEffect, useEffectEvent, useRef } from 'react';
import type { GrammarCheck } from '../../../workers/jobs/edit-grammar';
import { complete } from './completion';
import { hitGutter, showHits, type HitCount } from './hit-gutter';
import { grammarColours, axLanguage } from './language';
import { matrixTooltip } from './matrix-tooltip';
import { plainLanguage } from './plain-language';
import '../../components/code-editor.css';

interface Props {
  readonly isAx: boolean;
  readonly source: string;
  /** Undefined for a grammar that can only be read. */
  readonly onChange: ((source: string) => void) | undefined;
  /** The latest check, and the text that it was made of. */
  readonly check: (GrammarCheck & { readonly source: string }) | undefined;
  readonly grammars: readonly string[];
  /** Undefined while the counts are those of an older text. */
  readonly hits: readonly HitCount[] | undefined;
  /** A new object scrolls there again. */
  readonly reveal: { readonly from: number; readonly to: number } | undefined;
}

/** Its keywords come with the first check. */
const otherLanguage = new Compartment();

export function CodeEditor({ isAx, source, onChange, check, grammars, hits, reveal }: Props) {
  const parent = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(null);
  const isReadOnly = !onChange;
  const isChecked = check?.source === source;
  const changed = useEffectEvent((text: string) => onChange?.(text));
  const names = useEffectEvent(() => ({ shortcuts: [], procedures: [], ...check, grammars }));
  const mentions = useEffectEvent(() => (isChecked ? check.mentions : []));
  const initialSource = useEffectEvent(() => source);

  useEffect(() => {
    const editor = (view.current = new EditorView({
      parent: parent.current!,
      doc: initialSource(),
      extensions: [
        isAx ? axLanguage : otherLanguage.of([]),
        grammarColours,
        hitGutter,
        lineNumbers(),
        EditorView.lineWrapping,
        history(),
        bracketMatching(),
        closeBrackets(),
        autocompletion({
          override: isAx ? [(context) => complete(context, names())] : undefined,
          icons: false,
        }),
        matrixTooltip(() => mentions()),
        keymap.of(
          [closeBracketsKeymap, defaultKeymap, historyKeymap, searchKeymap, lintKeymap].flat(),
        ),
        EditorState.readOnly.of(isReadOnly),
        EditorView.contentAttributes.of({ 'aria-label': 'Text of the grammar', tabindex: '0' }),
        EditorView.updateListener.of(({ docChanged, state }) => {
          if (docChanged) changed(state.doc.toString());
        }),
      ],
    }));
    return () => editor.destroy();
  }, [isAx, isReadOnly]);

  const keywords = check?.keywords?.join(' ');
  useEffect(() => {
    if (keywords)
      view.current!.dispatch({
        effects: otherLanguage.reconfigure(plainLanguage(keywords.split(' '))),
      });
  }, [keywords]);

  // The text differs only if another tab changed it.
  useEffect(() => {
    const { doc } = view.current!.state;
    if (doc.toString() === source) return;
    view.current!.dispatch({ changes: { from: 0, to: doc.length, insert: source } });
  }, [source]);

  useEffect(() => {
    if (isChecked) view.current!.dispatch(setDiagnostics(view.current!.state, check.diagnostics));
  }, [check, isChecked]);

  useEffect(() => {
    if (hits) view.current!.dispatch({ effects: showHits.of(hits) });
  }, [hits]);

  useEffect(() => {
    if (!reveal || reveal.to > view.current!.state.doc.length) return;
    view.current!.dispatch({
      selection: { anchor: reveal.from, head: reveal.to },
      effects: EditorView.scrollIntoView(reveal.from, { y: 'center' }),
    });
    view.current!.focus();
  }, [reveal]);

  return <div ref={parent} className="code-editor" />;
}
