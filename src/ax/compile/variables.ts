import type { SyntaxNode } from '@lezer/common';
import { ANY, type Structure } from '../../unification/structure';
import type { Target } from '../program';
import { didYouMean } from './diagnostic';
import type { RuleNames } from './pattern';
import type { Scope } from './scope';

interface VariableUse {
  readonly name: string;
  readonly firstUse: SyntaxNode;
  isBound: boolean;
  isOutput: boolean;
  isConstrained: boolean;
  isLinked: boolean;
}

/** The variables and groups of one rule, numbered as they turn up. */
export class Variables implements RuleNames {
  readonly uses: VariableUse[] = [];
  /** Each starts as the shortcut of its name, if there is one (Bojar 2002, §5.5.1). */
  readonly values: Structure[] = [];
  private readonly groups: string[] = [];
  private unnamedGroups = 0;

  constructor(private readonly scope: Scope) {}

  variable(reference: SyntaxNode, isBound = false): number {
    const name = this.scope.text(reference);
    const shortcut = this.scope.shortcut(reference);
    let index = this.uses.findIndex((use) => use.name === name);
    if (index < 0) {
      const roles = { isBound, isOutput: false, isConstrained: false, isLinked: false };
      index = this.uses.push({ name, firstUse: reference, ...roles }) - 1;
      this.values.push(shortcut ?? ANY);
    }
    this.uses[index]!.isBound ||= isBound;
    return index;
  }

  usedAs(role: 'isOutput' | 'isConstrained', reference: SyntaxNode): number {
    const index = this.variable(reference);
    this.uses[index]![role] = true;
    return index;
  }

  group(label = String(++this.unnamedGroups)): number {
    return this.groups.includes(label) ? this.groups.indexOf(label) : this.groups.push(label) - 1;
  }

  existingGroup(node: SyntaxNode): number {
    const name = this.scope.text(node);
    if (this.groups.includes(name)) return this.groups.indexOf(name);
    const hint = didYouMean(name, this.groups);
    return this.scope.abandon(node, `The pattern has no group "${name}".${hint}`);
  }

  /** One end of a link: a group of the pattern, or else a variable that the pattern binds. */
  target(reference: SyntaxNode): Target {
    const name = this.scope.text(reference);
    if (this.groups.includes(name)) return { kind: 'group', index: this.groups.indexOf(name) };
    const bound = this.uses.filter(({ isBound }) => isBound);
    const use = bound.find((each) => each.name === name);
    if (!use) {
      const hint = didYouMean(name, [...this.groups, ...bound.map((each) => each.name)]);
      this.scope.abandon(reference, `A link joins words of the pattern; "${name}" is none.${hint}`);
    }
    use.isLinked = true;
    return { kind: 'variable', index: this.uses.indexOf(use) };
  }

  /** A name that nothing defines or uses is most likely a misspelt shortcut. */
  warnOfIdle(): void {
    for (const { name, firstUse, isBound, isOutput, isConstrained, isLinked } of this.uses) {
      if (this.scope.shortcuts.has(name) || isConstrained) continue;
      if (isBound && (isOutput || isLinked)) continue;
      const effect = isOutput ? 'is given no value' : 'matches any word and is never used';
      const hint = didYouMean(name, this.scope.shortcuts.keys());
      this.scope.warn(firstUse, `"${name}" is not a shortcut, so it ${effect}.${hint}`);
    }
  }
}
