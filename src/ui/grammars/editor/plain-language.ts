import { completeAnyWord, completeFromList } from '@codemirror/autocomplete';
import { StreamLanguage } from '@codemirror/language';
import type { Extension } from '@codemirror/state';

const TOKENS = [
  [/^#.*/, 'comment'],
  [/^"(?:[^"\\]|\\.)*"/, 'string'],
  [/^-?\d+(?:\.\d+)?(?![\p{L}])/u, 'atom'],
  [/^[-=<>|→*+!?^~&]+/, 'operator'],
] as const;

/** Colours and completion for the rule languages other than AX, from their keywords alone. */
export function plainLanguage(keywords: readonly string[]): Extension {
  const language = StreamLanguage.define({
    languageData: { commentTokens: { line: '#' } },
    token(stream) {
      const word = stream.match(/^[\p{L}_][\p{L}\p{N}_]*/u);
      if (word) return keywords.includes(stream.current()) ? 'keyword' : null;
      const style = TOKENS.find(([pattern]) => stream.match(pattern))?.[1];
      if (!style) stream.next();
      return style ?? null;
    },
  });
  const sources = [completeFromList([...keywords]), completeAnyWord];
  return [language, sources.map((autocomplete) => language.data.of({ autocomplete }))];
}
