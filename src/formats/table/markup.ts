import { Tokenizer } from 'htmlparser2';

export type Attributes = Partial<Record<string, string>>;

/** Names are in lower case, without their namespace prefix. A self-closing tag opens and closes. */
export interface MarkupVisitor {
  open(name: string, attributes: Attributes): void;
  close?(name: string): void;
  text?(text: string): void;
}

/**
 * Walks XML or HTML in one pass. It uses htmlparser2's tokenizer, since its parser keeps a stack of open tags whose
 * cost grows with the square of the nesting. Declared entities are never expanded.
 */
export function scanMarkup(markup: string, dialect: 'html' | 'xml', visitor: MarkupVisitor): void {
  let [tag, attribute, value] = ['', '', ''];
  let attributes: Attributes = {};
  const nameAt = (start: number, end: number): string => {
    const qualified = markup.slice(start, end);
    return qualified.slice(qualified.indexOf(':') + 1).toLowerCase();
  };
  const ignore = (): void => undefined;
  const tokenizer = new Tokenizer(
    { xmlMode: dialect === 'xml' },
    {
      onopentagname: (start, end) => void ([tag, attributes] = [nameAt(start, end), {}]),
      onattribname: (start, end) => void ([attribute, value] = [nameAt(start, end), '']),
      onattribdata: (start, end) => void (value += markup.slice(start, end)),
      onattribentity: (code) => void (value += String.fromCodePoint(code)),
      onattribend: () => void (attributes[attribute] ??= value),
      onopentagend: () => visitor.open(tag, attributes),
      onselfclosingtag() {
        visitor.open(tag, attributes);
        visitor.close?.(tag);
      },
      onclosetag: (start, end) => visitor.close?.(nameAt(start, end)),
      ontext: (start, end) => visitor.text?.(markup.slice(start, end)),
      ontextentity: (code) => visitor.text?.(String.fromCodePoint(code)),
      oncdata: (start, end, closing) => dialect === 'xml' && visitor.text?.(markup.slice(start, end - closing)),
      ...{ oncomment: ignore, ondeclaration: ignore, onprocessinginstruction: ignore, onend: ignore },
    },
  );
  tokenizer.write(markup);
  tokenizer.end();
}
