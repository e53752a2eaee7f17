/** A migration note that stands in a place where it could cover a change. */
export interface Note {
  readonly text: string;
  /** Why it covers nothing. */
  readonly flaw?: 'stale' | 'placeholder';
}

/** What the snippet for a missing note has in place of advice. */
export const NOTE_TEMPLATE = '<what clients must do instead>';

const PLACEHOLDERS = [
  /^\P{L}*$/u,
  /^<[^<>]*>$/,
  /^\W*(todo|tbd|tba|fixme|wip|x{3,}|n\/?a|none|null|true|false|placeholder)\W*$/i,
  /^\W*(todo|tbd|fixme)\s*[:(-]/i,
  // In lower case it may be the first word of a real note: "Todo items now need a title".
  /^\W*(TODO|TBD|FIXME)\b/,
];

export function isPlaceholder(text: string): boolean {
  const plain = normalised(text);
  return (
    plain.toLowerCase().includes(NOTE_TEMPLATE.slice(1, -1)) ||
    PLACEHOLDERS.some((placeholder) => placeholder.test(plain))
  );
}

/** The text as it is compared with the baseline's: wrapping a note anew does not renew it. */
export function normalised(text: string): string {
  return text.trim().replace(/\s+/g, ' ');
}

export function noteOf(text: string, isStale: boolean): Note {
  if (isPlaceholder(text)) return { text, flaw: 'placeholder' };
  return isStale ? { text, flaw: 'stale' } : { text: text.trim() };
}
