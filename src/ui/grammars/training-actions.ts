import { languageOf } from '../../languages/registry';
import { BUILT_IN_GRAMMARS } from '../../languages/grammars';
import { grammarOfParser } from '../../pipeline/parser-names';
import { trainingPool } from '../../workers/pools';
import { formatCount, plural } from '../format';
import { changePipeline } from '../stores/activity';
import { notify } from '../stores/notices';
import { currentRecipe } from '../stores/recipe';
import { blocksOf, inBackground, noteOnRest, type TrainingJob } from '../stores/training';
import { addGrammar, storeGrammar } from './actions';

function nameAfter(name: string, done: 'trained' | 'adapted'): string {
  const stem = name
    .replace(/^.*\/|\.statistical$/gi, '')
    .replace(new RegExp(`-${done}(-\\d+)?$`), '');
  return `${stem}-${done}.statistical`;
}

/** `keep` stores the grammar that names the new model, and returns the name that it got. */
async function train(name: string, source: string, job: TrainingJob, keep: typeof storeGrammar) {
  const { settings, library } = currentRecipe();
  const language = languageOf(settings.language).code;
  const request = { name, source, language, library, blocks: blocksOf(job.files) };
  const trained = await trainingPool.run('trainModel', [request, job.onProgress], job.signal);
  const added = keep(nameAfter(name, 'trained'), trained.source);
  const { sentences, reviewed, beyondLimit } = trained;
  notify(
    'info',
    `Trained ${added} on ${plural(sentences, 'tree')}, ${formatCount(reviewed)} of them reviewed.${noteOnRest(beyondLimit)} Its scores on those trees will flatter it.`,
  );
  return added;
}

/** Trains this grammar's weights further, and opens the result. */
export function trainGrammar(name: string, source: string): Promise<void> {
  const startedAt = location.hash;
  // Whoever has gone on to other work is not torn away from it.
  const keep = (wanted: string, trained: string) =>
    (location.hash === startedAt ? addGrammar : storeGrammar)(wanted, trained);
  return inBackground(async (job) => {
    await train(name, source, job, keep);
  });
}

/** Trains a parser for the project's language, and parses with it. */
export function trainParser(): Promise<void> {
  return inBackground(async (job) => {
    const { features } = await languageOf(currentRecipe().settings.language).loadParsing();
    const parser = await train(features, BUILT_IN_GRAMMARS.get(features)!, job, storeGrammar);
    changePipeline({ parser });
  });
}

/** Teaches the project's parser the corpus's prepositions, and parses again. */
export function adaptParser(): Promise<void> {
  return inBackground(async ({ files, signal, onProgress }) => {
    const { settings, library } = currentRecipe();
    const { trees } = settings;
    const { source, lemmas } = await trainingPool.run(
      'adaptParser',
      [trees, library, blocksOf(files), onProgress],
      signal,
    );
    if (lemmas === 0) {
      notify('info', 'The corpus is too small to show which word takes which preposition.');
      return;
    }
    const parser = storeGrammar(nameAfter(grammarOfParser(trees.parser), 'adapted'), source);
    changePipeline({ parser });
    notify(
      'info',
      `The parser is now ${parser}, which knows the prepositions of ${plural(lemmas, 'word')}. You can read them at the end of that grammar.`,
    );
  });
}
