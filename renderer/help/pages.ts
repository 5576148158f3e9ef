import { Marked } from 'marked';

const sources = import.meta.glob<string>('../../docs/*.md', { query: '?raw', import: 'default', eager: true });
const images = import.meta.glob<string>('../../docs/**/*.{png,svg}', { query: '?url', import: 'default', eager: true });

export interface HelpPage {
  id: string;
  title: string;
  markdown: string;
}

/** In the order of the README's table. */
const readme = Object.values(
  import.meta.glob<string>('../../README.md', { query: '?raw', import: 'default', eager: true }),
).join();
const rank = ({ id }: HelpPage): number => readme.lastIndexOf(`(docs/${id}.md)`);

export const HELP_PAGES: HelpPage[] = Object.entries(sources)
  .map(([path, markdown]) => ({
    id: path.replace(/^.*\/|\.md$/g, ''),
    title: /^# (.*)/m.exec(markdown)?.[1] ?? path,
    markdown,
  }))
  .sort((first, second) => rank(first) - rank(second));

/** As GitHub makes them, so that a link to a heading works in both places. */
const anchorOf = (heading: string): string =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} -]/gu, '')
    .replaceAll(' ', '-');

/** Links to other pages stay in the app. Any other link is shown as text, since the app never leaves the machine. */
export function renderPage(page: HelpPage): string {
  const marked = new Marked({
    walkTokens(token) {
      if (token.type === 'image') token.href = images[`../../docs/${token.href}`] ?? '';
    },
    renderer: {
      heading({ tokens, depth, text }) {
        return `<h${depth} id="${anchorOf(text)}">${this.parser.parseInline(tokens)}</h${depth}>`;
      },
      link({ href, tokens }) {
        const text = this.parser.parseInline(tokens);
        const target = /^(?:([\w-]+)\.md)?(?:#([\w-]+))?$/.exec(href);
        return target ? `<a href="#/help/${target[1] ?? page.id}/${target[2] ?? ''}">${text}</a>` : text;
      },
    },
  });
  return marked.parse(page.markdown, { async: false });
}
