import { compileGrammar } from '../../ax/compile/compile';
import type { Diagnostic } from '../../ax/compile/diagnostic';
import { diagnosticAt, type Token } from '../../ax/compile/line-tokens';
import type { Program } from '../../ax/program';
import type { ParsingLanguage } from '../../languages/parsing';
import { DEFAULT_LANGUAGE, languageOf } from '../../languages/registry';
import type { Resources } from '../rule-language';
import { keyOf, type Template } from './features';
import { BUILT_IN, NO_WEIGHTS, readGrammar, unquoted, type WrittenTemplate } from './grammar';
import { ModelError, readModel, UNTRAINED, type Model } from './model';
import type { Preferences } from './preferences';

/** All that parsing or training needs of a grammar. */
export interface Setup {
  readonly templates: readonly WrittenTemplate[];
  /** The name of the guiding grammar, or empty. */
  readonly guide: string;
  readonly program: Program | undefined;
  readonly model: Model;
  readonly preferences: Preferences;
  /** The code of the language that the model is of, or is to be trained on. */
  readonly language: string;
  readonly parsing: ParsingLanguage;
}

interface Training {
  /** The code of the treebank's. */
  readonly language?: string;
  /** It starts from nothing, so the model that the grammar names need not exist. */
  readonly ignoreWeights?: boolean;
}

export async function compileSetup(
  name: string,
  source: string,
  resources: Resources,
  { language: ofTreebank, ignoreWeights = false }: Training = {},
): Promise<{ setup?: Setup; diagnostics: Diagnostic[] }> {
  const { weights, guide, preferences, ...read } = readGrammar(name, source);
  const diagnostics = [...read.diagnostics];
  const program = guide && compileGuide(guide, resources, diagnostics);
  const model = ignoreWeights
    ? UNTRAINED
    : weights && (await loadWeights(weights, resources, diagnostics));

  if (model === UNTRAINED && weights && !ignoreWeights) {
    const trees = guide ? "gives the AX grammar's trees" : 'hangs each word on the one before it';
    diagnostics.push(
      diagnosticAt(weights, `Until it is trained, this parser ${trees}.`, 'warning'),
    );
  }
  const templates = [
    ...read.templates,
    ...(model && weights ? impliedBy(model, read.templates, weights) : []),
  ];
  if (model) diagnostics.push(...warningsOn(templates, model));
  diagnostics.sort((a, b) => a.from - b.from);
  if (!model || diagnostics.some(({ severity }) => severity === 'error')) {
    return { diagnostics };
  }
  // Further training keeps the word lists that the weights know.
  const language = (model === UNTRAINED ? ofTreebank : model.language) ?? DEFAULT_LANGUAGE.code;
  const parsing = await languageOf(language).loadParsing();
  const guideName = guide ? unquoted(guide) : '';
  return {
    setup: { templates, guide: guideName, program, model, preferences, language, parsing },
    diagnostics,
  };
}

/** A network chooses the shortlists and the relations itself. */
export function isSuperseded({ kind }: Template): boolean {
  return kind === 'shortlist' || kind === 'label';
}

export function countsIn(model: Model, template: Template): boolean {
  return model.templates.includes(keyOf(template));
}

/** A grammar with no `read` template has its weights' own. It may be older than they are. */
function impliedBy(
  model: Model,
  templates: readonly Template[],
  weights: Token,
): WrittenTemplate[] {
  if (templates.some(({ kind }) => kind === 'read')) return [];
  return model.templates.flatMap((text) => {
    const [kind, ...atoms] = text.split(' ');
    return kind === 'read' ? { kind, atoms, written: { ...weights, text } } : [];
  });
}

function warningsOn(templates: readonly WrittenTemplate[], model: Model): Diagnostic[] {
  const reads = templates.some(({ kind }) => kind === 'read');
  return templates.flatMap((template) => {
    const warning = (cause: string) => diagnosticAt(template.written, cause, 'warning');
    if (model !== UNTRAINED && countsIn(model, template)) return [];
    if (reads && isSuperseded(template)) {
      return warning('The network does the work of this template, so you can remove it.');
    }
    return model === UNTRAINED
      ? []
      : warning('These weights were trained without this template. It counts after training.');
  });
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
    const parsing = await DEFAULT_LANGUAGE.loadParsing();
    return (builtIn ??= readModel(await parsing.loadWeights!()));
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
