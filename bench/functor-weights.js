// Remakes src/languages/cs/valency/functors.weights.
import { writeFileSync } from 'node:fs';
import { CZECH_VALENCY } from '../src/languages/cs/valency/index';
import { readDevelopmentData } from './drafts/development-data.js';
import { trainWeights } from './drafts/training.js';

const CREDIT = `# Made by "npm run functor-weights"; docs/suggestions.md describes them.
# Fitted to the functors and frames that annotators gave to the Czech side of the Prague Czech-English
# Dependency Treebank, sections 00 to 11, and to PDT-Vallex (both by ÚFAL, Charles University).
# They are about forms, tags, relations and Ramec's own classes of words. None is about a single
# noun, verb, adjective or adverb.
`;

const data = await readDevelopmentData(process.argv[2]);
writeFileSync(
  'src/languages/cs/valency/functors.weights',
  CREDIT + trainWeights(CZECH_VALENCY, data),
);
