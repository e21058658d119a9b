import type { SyntaxNode } from '@lezer/common';
import { ANY, StructureLimitError, type Structure } from '../../unification/structure';
import { parser } from '../ax.grammar';
import type { Automaton, Block, Program, Rule } from '../program';
import { anchored } from './automaton';
import { evaluate } from './constant';
import { didYouMean, isError, type Diagnostic } from './diagnostic';
import { allWithin, readPattern, type Pattern } from './pattern';
import { checkedAutomaton, compileRule } from './rule';
import { Abandoned, partsIn, Scope, type Library, type Mention } from './scope';
import { firstSyntaxError, reportSyntaxError } from './syntax-errors';

export interface Compilation {
  /** Undefined if any diagnostic is an error. */
  readonly program: Program | undefined;
  readonly diagnostics: readonly Diagnostic[];
  /** As they stand at the end of the grammar. */
  readonly shortcuts: ReadonlyMap<string, Structure>;
  readonly procedures: readonly string[];
  readonly mentions: readonly Mention[];
}

/** Compiles as much as it can, so that an editor can show every diagnostic at once. */
export function compileGrammar(name: string, source: string, library: Library): Compilation {
  const scope = new Scope(name, source, library);
  const blocks = new StatementCompiler(scope, [name]).grammar();
  const diagnostics = scope.diagnostics.toSorted((a, b) => a.from - b.from);
  const program = diagnostics.some(isError) ? undefined : { blocks, sieves: scope.sieves };
  const { shortcuts, procedures, mentions } = scope;
  return { program, diagnostics, shortcuts, procedures: [...procedures.keys()], mentions };
}

/** A few particular words with nothing around them, as one would write for a corpus search. */
function looksLikeSearch(pattern: Pattern): boolean {
  const parts = allWithin(pattern);
  return (
    parts.some((part) => 'operands' in part && part.operands[0]!.value !== ANY) &&
    !parts.some((p) => p.kind === 'start' || p.kind === 'end' || ('max' in p && p.max === Infinity))
  );
}

class StatementCompiler {
  constructor(
    private readonly scope: Scope,
    /** This grammar, after those that use it. */
    private readonly users: readonly string[],
  ) {}

  grammar(): Block[] {
    return this.blocks(parser.parse(this.scope.source).topNode);
  }

  /** Rules that follow each other form a phase; any other block, or a line, ends it (§5.6). */
  private blocks(body: SyntaxNode): Block[] {
    const blocks: Block[] = [];
    let rules: Rule[] = [];
    let options: string[] = [];
    const endPhase = () => {
      const keepsStages = options.includes('nondetphase');
      const anyOrder = options.some((option) => option !== 'nondetphase');
      if (rules.length > 0) blocks.push({ kind: 'phase', rules, anyOrder, keepsStages });
      [rules, options] = [[], []];
    };
    for (const node of partsIn(body)) {
      if (node.name === 'PhaseOption') options.push(this.scope.text(node));
      if (node.name === 'PhaseBreak') endPhase();
      const compiled = this.guarded(node);
      if (compiled?.kind === 'rule') {
        rules.push(compiled);
      } else if (compiled) {
        endPhase();
        blocks.push(compiled);
      }
    }
    endPhase();
    return blocks;
  }

  private guarded(node: SyntaxNode): Block | Rule | undefined {
    const { scope } = this;
    try {
      const syntaxError = firstSyntaxError(node);
      if (!syntaxError) return this.statement(node);
      // One slip often derails the rest of its line; the first error is the one to read.
      const last = scope.diagnostics.findLast(isError);
      if (last?.line !== scope.lineOf(syntaxError.from)) reportSyntaxError(scope, syntaxError);
      for (const definition of node.getChildren('Definition')) {
        scope.shortcuts.set(scope.text(definition.firstChild!), ANY);
      }
    } catch (error) {
      if (error instanceof StructureLimitError) scope.error(node, `Here ${error.message}.`);
      else if (error instanceof RangeError) scope.error(node, 'This is nested too deeply.');
      else if (!(error instanceof Abandoned)) throw error;
    }
    return undefined;
  }

  private statement(node: SyntaxNode): Block | Rule | undefined {
    const { scope } = this;
    switch (node.name) {
      case 'Shortcuts':
        for (const definition of node.getChildren('Definition')) {
          const [name, value] = partsIn(definition) as [SyntaxNode, SyntaxNode];
          scope.shortcuts.set(scope.text(name), scope.mention(name, evaluate(scope, value)));
        }
        return undefined;
      case 'Rule':
        return compileRule(scope, node);
      case 'Filter': {
        const keep = node.getChild('keep') !== null;
        return { kind: 'filter', ...scope.identity(node), keep, automaton: this.wholeMatch(node) };
      }
      case 'Branch': {
        const automaton = this.wholeMatch(node);
        const [then = [], otherwise = []] = node.getChildren('Body').map((b) => this.blocks(b));
        return { kind: 'branch', name: scope.identity(node).name, automaton, then, otherwise };
      }
      case 'Procedure': {
        const { name } = scope.identity(node);
        const body = node.getChild('Body');
        scope.procedures.set(name, { kind: 'call', name, blocks: body ? this.blocks(body) : [] });
        return undefined;
      }
      case 'Call':
        return this.call(node.lastChild!);
      case 'Use':
        return this.use(node.lastChild!);
      case 'Commit':
        return { kind: 'commit' };
      default:
        return undefined;
    }
  }

  private wholeMatch(statement: SyntaxNode): Automaton {
    const node = statement.getChild('Pattern')!;
    const pattern = readPattern(this.scope, node);
    const automaton = checkedAutomaton(this.scope, statement, anchored(pattern));
    if (statement.getChild('filter') && looksLikeSearch(pattern)) {
      const advice =
        'Write .* before and after it to find it anywhere, or ^ and $ if that is meant.';
      this.scope.warn(node, `This has to match the whole sentence. ${advice}`);
    }
    return automaton;
  }

  private call(nameNode: SyntaxNode): Block {
    const { scope } = this;
    const name = scope.unquoted(nameNode);
    const hint = didYouMean(name, scope.procedures.keys());
    return (
      scope.procedures.get(name) ??
      scope.abandon(nameNode, `No procedure "${name}" is defined before this point.${hint}`)
    );
  }

  /** Takes over the other grammar's shortcuts and procedures, and runs its blocks here. */
  private use(nameNode: SyntaxNode): Block | undefined {
    const { scope } = this;
    const { grammars } = scope.library;
    const name = scope.unquoted(nameNode);
    if (this.users.includes(name)) scope.abandon(nameNode, `"${name}" ends up using itself.`);
    const source =
      grammars.get(name) ??
      scope.abandon(nameNode, `There is no grammar "${name}".${didYouMean(name, grammars.keys())}`);

    const used = new Scope(name, source, scope.library, scope.sieves);
    const blocks = new StatementCompiler(used, [...this.users, name]).grammar();
    for (const [key, value] of used.shortcuts) scope.shortcuts.set(key, value);
    for (const [key, value] of used.procedures) scope.procedures.set(key, value);
    const error = used.diagnostics.find(isError);
    if (error) scope.abandon(nameNode, `In "${name}", line ${error.line}: ${error.message}`);
    return blocks.length > 0 ? { kind: 'call', name, blocks } : undefined;
  }
}
