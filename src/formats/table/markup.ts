export interface MarkupVisitor {
  /** `name` is in lower case, without its namespace prefix. A self-closing tag opens and closes. */
  open(name: string, attributes: string): void;
  close(name: string): void;
  /** Not yet decoded: see `decodeEntities`. */
  text(raw: string): void;
}

/**
 * Walks XML or HTML in one pass, without building a tree: a sheet has a million cells, and pasted HTML is seldom well
 * formed. Nesting costs nothing, and declared entities are never expanded.
 */
export function scanMarkup(markup: string, visitor: MarkupVisitor): void {
  let at = 0;
  while (at < markup.length) {
    const start = markup.indexOf('<', at);
    if (start < 0) return visitor.text(markup.slice(at));
    if (start > at) visitor.text(markup.slice(at, start));
    at = start + 1;
    if (!/[a-zA-Z/!?]/.test(markup[at] ?? '')) {
      visitor.text('<');
      continue;
    }
    const ending = markup[at] !== '!' ? '>' : markup.startsWith('!--', at) ? '-->' : '>';
    const end = markup.indexOf(ending, at);
    if (end < 0) return;
    const tag = markup.slice(at, end);
    at = end + ending.length;
    const closes = tag[0] === '/';
    const nameEnd = tag.slice(1).search(/[\s/]/) + 1 || tag.length;
    const qualified = tag.slice(closes ? 1 : 0, nameEnd);
    const name = qualified.slice(qualified.indexOf(':') + 1).toLowerCase();
    if (!closes) visitor.open(name, tag.slice(nameEnd));
    if (closes || tag.endsWith('/')) visitor.close(name);
  }
}

/** Reads one attribute, with or without a namespace prefix, from what `open` was given. */
export function attributeReader(name: string): (attributes: string) => string | undefined {
  const pattern = new RegExp(`[\\s:]${name}=(?:"([^"]{0,2000})"|'([^']{0,2000})'|(\\w+))`, 'i');
  return (attributes) => {
    const match = pattern.exec(attributes);
    return match ? decodeEntities(match[1] ?? match[2] ?? match[3]) : undefined;
  };
}

const ENTITIES = new Map(
  Object.entries({
    ...{ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: ' ', times: '×', deg: '°', micro: 'µ', middot: '·' },
    ...{ Omega: 'Ω', ohm: 'Ω', Phi: 'Φ', phi: 'φ', Oslash: 'Ø', plusmn: '±', ndash: '–', mdash: '—', Prime: '″' },
  }),
);

export function decodeEntities(raw: string): string {
  if (!raw.includes('&')) return raw;
  return raw.replace(/&(?:#(\d{1,7})|#x([\da-f]{1,6})|([a-z]{2,8}));/gi, (whole, decimal, hex, name) => {
    if (name) return ENTITIES.get(name) ?? whole;
    const code = decimal ? Number(decimal) : parseInt(hex, 16);
    return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : whole;
  });
}
