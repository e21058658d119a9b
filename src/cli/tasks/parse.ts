import { selectLayer } from '../../corpus/layers';
import { conlluFrom, withTree, writeConllu } from '../../formats/corpus/conllu-writer';
import { fullParserName } from '../../pipeline/parser-names';
import { loadParser } from '../../pipeline/parsers';
import { resourcesOf, type ParserSetup } from '../parser-setup';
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
    const parser = await loadParser(fullParserName(setup), resourcesOf(setup));
    return ({ sentences, format }) => {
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
