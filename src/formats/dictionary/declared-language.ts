import type { Writing } from '../../languages/language';
import { DEFAULT_LANGUAGE } from '../../languages/registry';
import { codeOf } from '../../languages/writing';

// VALLEX and PDT-Vallex are Czech and have no place for a language, so another goes in a comment.

const COMMENT = /^(?:#|<!--) language: (\S+)/m;
const FIELD = /"language"\s*:\s*"([^"]+)"/;

export function commentOn({ code }: Writing, opening: string, closing = ''): string {
  return code === DEFAULT_LANGUAGE.code ? '' : `${opening} language: ${code}${closing}\n`;
}

export const languageInComment = (text: string) => codeOf(COMMENT.exec(text)?.[1] ?? '');

/** No other field has this name, and in a string its quotation marks would be escaped. */
export const languageInField = (text: string) => codeOf(FIELD.exec(text)?.[1] ?? '');
