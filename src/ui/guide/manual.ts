// The pages of docs/, as HTML whose links and pictures stay inside the app.
import { Marked } from 'marked';
import { href } from '../location';
import { partNamed } from './parts';

const PAGES = import.meta.glob<string>('/docs/*.md', { query: '?raw', import: 'default' });
const PICTURES = import.meta.glob<string>('/docs/images/*.png', { import: 'default', eager: true });

const markdown = (page: string) =>
  new Marked({
    walkTokens(token) {
      if (token.type === 'image') token.href = PICTURES[`/docs/${String(token.href)}`];
      if (token.type !== 'link') return;
      const [isOwn, other, part] = /^(?:([\w-]+)\.md)?(?:#(.*))?$/.exec(String(token.href)) ?? [];
      if (isOwn) token.href = href('/guide', { page: other ?? page, part });
    },
    renderer: {
      // The screen has the only first-level heading.
      heading({ tokens, depth, text }) {
        return `<h${depth + 1} id="${partNamed(text)}">${this.parser.parseInline(tokens)}</h${depth + 1}>`;
      },
    },
  });

/** Undefined if the manual has no such page. */
export async function loadPage(page: string): Promise<string | undefined> {
  const text = await PAGES[`/docs/${page}.md`]?.();
  return text && markdown(page).parse(text, { async: false });
}
