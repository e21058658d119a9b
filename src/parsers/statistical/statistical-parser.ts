import type { Sentence } from '../../corpus/sentence';
import type { RuleParser } from '../rule-language';
import { Analyser } from './analyse';
import type { Setup } from './compile';
import { Explainer } from './explain';
import { keyOf } from './features';
import { guideFor } from './guide';

export function statisticalParser(name: string, { templates, program, model }: Setup): RuleParser {
  // An untrained template would only read the weights of others.
  const trained = templates.filter((template) => model.templates.includes(keyOf(template)));
  const analyser = new Analyser(model, trained);
  const analyse = (sentence: Sentence) =>
    analyser.analyse(sentence, guideFor(sentence, program), name);
  return {
    name,
    rules: templates.map(({ written: { text, grammar, from, to } }) => ({
      name: text,
      span: { grammar, from, to },
    })),
    parse: (sentence) => ({ trees: [analyse(sentence).tree] }),
    explain(sentence) {
      const analysis = analyse(sentence);
      const explainer = new Explainer(sentence, analysis, analyser, trained);
      return {
        trees: [analysis.tree],
        uses: explainer
          .decisive()
          .map(({ template, word }) => ({ rule: templates.indexOf(template), attached: [word] })),
        steps: () => explainer.steps(),
      };
    },
  };
}
