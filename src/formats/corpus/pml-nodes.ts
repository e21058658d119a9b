import { childOf, tidy, type XmlElement } from '../xml';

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
