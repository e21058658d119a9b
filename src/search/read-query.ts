import type { Library } from '../ax/compile/scope';
import type { Labels } from '../corpus/labels';
import { faultOfAttribute } from './attributes';
import { readAxPattern } from './ax-pattern';
import { readCql } from './cql';
import { ExpressionError } from './expressions';
import { isGrew, readGrew } from './grew';
import { QueryError, type Query, type QueryLanguage } from './query';
import { readWords } from './words';

/** Anything else is taken for words, so that `tzv.` and `?` can be looked up as they are. */
const hasBrackets = (source: string) => /[[`]|[({].*[)}]|(^|\s)@\p{Ll}+\s*$/u.test(source);
const isQuoted = (source: string) => /^\s*"\S.*"/.test(source);

/** What is valid CQL is read as CQL. Throws a `QueryError` in the language that was most likely meant. */
export function readQuery(written: string, library: Library): Query {
  const source = written.normalize();
  if (isGrew(source)) return orThrow(attempt('grew', () => readGrew(source)));
  const cql = attempt('cql', () => readCql(source));
  const ax = () => attempt('ax', () => readAxPattern(source, library));
  if (!(cql instanceof QueryError)) {
    return cql.axPattern && ax() instanceof QueryError ? { ...cql, axPattern: undefined } : cql;
  }
  if (!hasBrackets(source)) return isQuoted(source) ? orThrow(cql) : readWords(source);
  // `[form="?"]` is AX, but `[lemma="d(.*"]` is a faulty expression and no lemma.
  const faulty = cql instanceof ExpressionError ? source.slice(cql.span.from, cql.span.to) : '';
  if (/\p{L}/u.test(faulty) && /[*|[]/.test(faulty)) throw cql;
  const pattern = ax();
  if (!(pattern instanceof QueryError)) return pattern;
  const readsFurther = cql.span.from > pattern.span.from && source[cql.span.from] !== '-';
  const isCql = readsFurther || cql.message.startsWith("Ramec's CQL");
  throw isCql ? cql : pattern;
}

/** Throws for the first of the query's attributes that is neither universal nor among the corpus's labels. */
export function checkAttributes({ attributes, language }: Query, labels: Labels): void {
  for (const token of attributes) {
    const fault = faultOfAttribute(token.text, labels);
    if (fault) throw Object.assign(new QueryError(token, fault), { language });
  }
}

function attempt(language: QueryLanguage, read: () => Query): Query | QueryError {
  try {
    return read();
  } catch (error) {
    if (error instanceof QueryError) return Object.assign(error, { language });
    throw error;
  }
}

function orThrow(outcome: Query | QueryError): Query {
  if (outcome instanceof QueryError) throw outcome;
  return outcome;
}
