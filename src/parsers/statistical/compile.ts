import { compileGrammar } from '../../ax/compile/compile';
import type { Diagnostic } from '../../ax/compile/diagnostic';
import { diagnosticAt, type Token } from '../../ax/compile/line-tokens';
import type { Program } from '../../ax/program';
import type { Resources } from '../rule-language';
import { keyOf } from './features';
import { BUILT_IN, NO_WEIGHTS, readGrammar, unquoted, type WrittenTemplate } from './grammar';
import { ModelError, readModel, UNTRAINED, type Model } from './model';

/** All that parsing or training needs of a grammar. */
export interface Setup {
  readonly templates: readonly WrittenTemplate[];
  readonly guide: string;
  readonly program: Program;
  readonly model: Model;
}

/** With `ignoreWeights`, for training from nothing, the model that it names need not exist. */
export async function compileSetup(
  name: string,
  source: string,
  resources: Resources,
  { ignoreWeights = false } = {},
): Promise<{ setup?: Setup; diagnostics: Diagnostic[] }> {
  const { weights, guide, templates, ...read } = readGrammar(name, source);
  const diagnostics = [...read.diagnostics];
  const program = guide && compileGuide(guide, resources, diagnostics);
  const model = ignoreWeights
    ? UNTRAINED
    : weights && (await loadWeights(weights, resources, diagnostics));

  if (model === UNTRAINED && weights && !ignoreWeights) {
    const cause = "Until it is trained, this parser gives the AX grammar's trees.";
    diagnostics.push(diagnosticAt(weights, cause, 'warning'));
  } else if (model && model !== UNTRAINED) {
    for (const template of templates.filter((each) => !model.templates.includes(keyOf(each)))) {
      const cause = 'These weights were trained without this template. It counts after training.';
      diagnostics.push(diagnosticAt(template.written, cause, 'warning'));
    }
  }
  diagnostics.sort((a, b) => a.from - b.from);
  if (!program || !model || diagnostics.some(({ severity }) => severity === 'error')) {
    return { diagnostics };
  }
  return { setup: { templates, guide: unquoted(guide), program, model }, diagnostics };
}

function compileGuide(token: Token, resources: Resources, diagnostics: Diagnostic[]) {
  const name = unquoted(token);
  const source = resources.grammars.get(name);
  if (source === undefined) {
    diagnostics.push(diagnosticAt(token, `There is no grammar "${name}".`));
    return undefined;
  }
  const compiled = compileGrammar(name, source, resources);
  const error = compiled.diagnostics.find(({ severity }) => severity === 'error');
  if (error) {
    const cause = `As an AX grammar, "${error.grammar}" has an error on line ${error.line}: ${error.message}`;
    diagnostics.push(diagnosticAt(token, cause));
  }
  return compiled.program;
}

let builtIn: Model | undefined;

async function loadWeights(token: Token, resources: Resources, diagnostics: Diagnostic[]) {
  if (token.text === NO_WEIGHTS) return UNTRAINED;
  if (token.text === BUILT_IN) {
    return (builtIn ??= readModel((await import('../../languages/cs/weights.model?raw')).default));
  }
  try {
    const bytes = await resources.loadModel(unquoted(token));
    if (bytes) return readModel(new TextDecoder().decode(bytes));
    const cause = `There is no model ${token.text}. Write "weights ${BUILT_IN}", and train it again.`;
    diagnostics.push(diagnosticAt(token, cause));
  } catch (error) {
    if (!(error instanceof ModelError)) throw error;
    diagnostics.push(diagnosticAt(token, error.message));
  }
  return undefined;
}
