import type { RuleParser } from '../rule-language';
import { Analyser } from './analyse';
import { countsIn, type Setup } from './compile';
import { Explainer } from './explain';

export function statisticalParser(name: string, setup: Setup): RuleParser {
  const { templates, model } = setup;
  // An untrained template would only read the weights of others.
  const trained = templates.filter((template) => countsIn(model, template));
  const analyser = new Analyser({ ...setup, templates: trained });
  return {
    name,
    rules: templates.map(({ written: { text, grammar, from, to } }) => ({
      name: text,
      span: { grammar, from, to },
    })),
    parse: (sentence) => ({ trees: [analyser.analyse(sentence, name).tree] }),
    explain(sentence) {
      const analysis = analyser.analyse(sentence, name);
      const explainer = new Explainer(sentence, analysis, analyser);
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
