import type { SyntaxNode } from '@lezer/common';
import { wordFeatures } from '../../corpus/morphology';
import { merge } from '../../unification/merge';
import { deletePath, extract, wrap } from '../../unification/paths';
import { printStructure } from '../../unification/print';
import {
  ANY,
  attribute,
  matrixOf,
  string,
  symbol,
  type Attribute,
  type Path,
  type Structure,
} from '../../unification/structure';
import { unify } from '../../unification/unify';
import { didYouMean } from './diagnostic';
import { partsIn, type Scope } from './scope';
import { checkAttribute, checkValue } from './slips';

const PUNCTUATION_TAG = 'Z:-------------';

/** The value of a constant expression (Bojar 2002, §5.3 and §5.8.1). After an error, `[]`. */
export function evaluate(scope: Scope, node: SyntaxNode): Structure {
  const [first, second] = partsIn(node) as [SyntaxNode, SyntaxNode];
  const value = (operand: SyntaxNode) => evaluate(scope, operand);
  const failing = (message: string) => {
    scope.error(node, message);
    return ANY;
  };
  switch (node.name) {
    case 'Reference': {
      const name = scope.text(node);
      const hint = () => didYouMean(name, scope.shortcuts.keys());
      return scope.shortcut(node) ?? failing(`There is no shortcut "${name}".${hint()}`);
    }
    case 'Matrix':
      return partsIn(node).length > 0 ? merge(partsIn(node).map(value)) : ANY;
    case 'Features':
      return features(scope, node);
    case 'Atoms':
      return merge(partsIn(node).map(value));
    case 'String':
      return string(scope.unquoted(node));
    case 'Symbol':
    case 'Quoted':
      return symbol(bareSymbol(scope.text(node)));
    case 'Instant':
      return instant(scope, node);
    case 'Extraction':
      return (
        extract(value(first), pathOf(scope, second)) ??
        failing(`${scope.text(first)} has no attribute "${scope.text(second)}".`)
      );
    case 'Wrapping':
      return wrap(value(second), pathOf(scope, first));
    case 'Deletion':
      return deletePath(value(first), pathOf(scope, second));
    case 'Merging':
      return merge([value(first), value(second)]);
    case 'Unification': {
      const [a, b] = [value(first), value(second)];
      return unify(a, b) ?? failing(`${printStructure(a)} and ${printStructure(b)} do not unify.`);
    }
    case 'Parenthesised':
      return value(first);
    case 'Pattern':
    case 'Sequence':
      if (partsIn(node).length === 1) return value(first);
  }
  return failing('Only a single structure can stand here, not a pattern.');
}

export function pathOf(scope: Scope, node: SyntaxNode): Path {
  const steps = node.name === 'Attribute' ? [node] : node.getChildren('Attribute');
  for (const step of steps) checkAttribute(scope, step);
  return steps.map((step) => attribute(scope.text(step)));
}

function features(scope: Scope, node: SyntaxNode): Structure {
  const values = new Map<Attribute, Structure>();
  for (const feature of partsIn(node)) {
    const [nameNode, ...valueNodes] = partsIn(feature) as [SyntaxNode, ...SyntaxNode[]];
    const name = scope.text(nameNode);
    if (values.has(attribute(name))) scope.error(nameNode, `"${name}" is given twice.`);
    checkAttribute(scope, nameNode);
    for (const each of valueNodes) checkValue(scope, name, each, bareSymbol(scope.unquoted(each)));
    values.set(attribute(name), merge(valueNodes.map((each) => evaluate(scope, each))));
  }
  return matrixOf([...values]);
}

/** `'da(morfcat(verb(presfut)))'`, as the original system needed it, is `verb(presfut)`. */
function bareSymbol(text: string): string {
  return text
    .replace(/^'|'$|\s/g, '')
    .replace(/^da\((.*)\)$/, '$1')
    .replace(/^(?:morfcat|neg)\((.*)\)$/, '$1');
}

function instant(scope: Scope, node: SyntaxNode): Structure {
  const form = scope.text(node).slice(1, -1);
  const asPunctuation = /^[\p{P}\p{S}]+$/u.test(form)
    ? [{ layer: '', lemma: form, tag: PUNCTUATION_TAG, upos: '', feats: '' }]
    : undefined;
  const analyses = scope.library.analysesOf(form) ?? asPunctuation;
  if (analyses) return scope.mention(node, wordFeatures({ form, analyses }));
  scope.error(
    node,
    `The form "${form}" is not known. Add it to your form list (--forms: form, lemma and tag, ` +
      `separated by tabs), or write [form-"${form}"].`,
    form,
  );
  return ANY;
}
