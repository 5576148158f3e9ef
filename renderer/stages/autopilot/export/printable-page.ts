const STYLE =
  'body{font:14px sans-serif;max-width:640px;margin:24px auto}svg{display:block;width:420px;margin:auto}' +
  'table{width:100%;border-collapse:collapse}td,th{padding:6px;border-bottom:1px solid #999;text-align:left}';

/** A part of the screen as an HTML file of its own, in black on white. */
export function printablePage(title: string, content: HTMLElement): string {
  const page = document.implementation.createHTMLDocument(title);
  page.body.append(Object.assign(page.createElement('h2'), { textContent: title }), content.cloneNode(true));
  // The style joins as text, since the app's content security policy would refuse it as an element.
  return `<!doctype html><meta charset="utf-8"><style>${STYLE}</style>${page.documentElement.innerHTML}`;
}
