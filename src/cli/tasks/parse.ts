import { getOrAdd } from '../../common/collections';
import { selectLayer } from '../../corpus/layers';
import { conlluFrom, withTree, writeConllu } from '../../formats/corpus/conll/conllu-writer';
import { languageOf } from '../../languages/registry';
import type { Parser } from '../../parsers/parser';
import { fullParserName } from '../../pipeline/parser-names';
import { loadParser } from '../../pipeline/parsers';
import { noParserFor } from '../options/language-tools';
import { checkGovernment, parserFor, resourcesOf, type ParserSetup } from '../options/parser-setup';
import type { Task } from '../threads/task';

interface Setup extends ParserSetup {
  readonly layer: string | undefined;
}

interface Parsed {
  readonly conllu: string;
  readonly caveats: readonly string[];
}

export const task: Task<Setup, Parsed> = {
  name: 'parse',
  async prepare(setup) {
    const parsers = new Map<string, Promise<Parser>>();
    const parserNamed = (name: string) =>
      getOrAdd(parsers, name, () => loadParser(name, resourcesOf(setup)));
    // A fault in the user's grammar is told before any file is read.
    if (setup.isAsked || setup.government) await parserNamed(fullParserName(setup));
    return async ({ sentences, format, language: choice }) => {
      const language = languageOf(choice);
      const name = fullParserName(parserFor(setup, language));
      if (!name) throw noParserFor(language);
      checkGovernment(setup, language);
      const parser = await parserNamed(name);
      const caveats: string[] = [];
      const texts = sentences.map((imported) => {
        const sentence = selectLayer(imported, setup.layer);
        const { trees, caveat } = parser.parse(sentence);
        if (caveat) caveats.push(`${sentence.id}: ${caveat}`);
        return writeConllu(conlluFrom(format, withTree(sentence, trees[0]!)));
      });
      return { conllu: texts.join(''), caveats };
    };
  },
};
