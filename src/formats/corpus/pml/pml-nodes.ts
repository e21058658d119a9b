import { InputError } from '../../problem';
import { childOf, tidy, type XmlElement } from '../../syntax/xml';

/** Words, morphology, analytical trees and tectogrammatical trees. Each refers to the one before. */
export const PML_LAYERS = ['w', 'm', 'a', 't'] as const;
export type PmlLayer = (typeof PML_LAYERS)[number];

/** A node of an analytical or tectogrammatical tree. */
export interface PmlNode {
  readonly element: XmlElement;
  readonly parent: PmlNode | undefined;
  readonly children: PmlNode[];
}

/** The members of a list. A single one may stand without its `<LM>`. */
export function membersOf(list: XmlElement | undefined): XmlElement[] {
  if (!list) return [];
  const members = list.children.filter(({ name }) => name === 'LM');
  if (members.length > 0) return members;
  return list.children.length > 0 || list.text.trim() ? [list] : [];
}

/** The root first, and every parent before its children. */
export function nodesOf(root: XmlElement): PmlNode[] {
  const nodes: PmlNode[] = [{ element: root, parent: undefined, children: [] }];
  for (const parent of nodes) {
    for (const element of membersOf(childOf(parent.element, 'children'))) {
      const node = { element, parent, children: [] };
      parent.children.push(node);
      nodes.push(node);
    }
  }
  return nodes;
}

export function valueOf(element: XmlElement | undefined, name: string): string {
  return tidy(childOf(element, name)?.text ?? element?.attributes[name]);
}

/** The ids that a member such as `<m.rf>` points to, without the `m#` that names their file. */
export function referencesOf(element: XmlElement | undefined, name: string): string[] {
  return membersOf(childOf(element, name)).map(({ text }) => tidy(text).replace(/^[^#]*#/, ''));
}

/** The words of an analytical tree, as they stand in the sentence. */
export function nodesInOrder(root: XmlElement, file?: string): PmlNode[] {
  const orderOf = ({ element }: PmlNode) => {
    const order = valueOf(element, 'ord');
    if (/^\d+$/.test(order)) return Number(order);
    throw new InputError('The node has no number in <ord>.', element.line, file);
  };
  return nodesOf(root)
    .slice(1)
    .map((node) => ({ node, order: orderOf(node) }))
    .sort((a, b) => a.order - b.order)
    .map(({ node }) => node);
}

/** With the suffixes of PDT 1.0: `_Co` and `_Ap` for members, `_Pa` for a parenthesis. */
export function afunOf({ element, parent }: PmlNode): string {
  const functionOf = (node: PmlNode | undefined) => valueOf(node?.element, 'afun');
  let relation = valueOf(element, 'afun').replaceAll(' ', '');
  if (valueOf(element, 'is_member') === '1') {
    while (/^Aux[PC]$/.test(functionOf(parent))) parent = parent?.parent;
    relation += functionOf(parent) === 'Apos' ? '_Ap' : '_Co';
  }
  return valueOf(element, 'is_parenthesis_root') === '1' ? `${relation}_Pa` : relation;
}
