/** A primary key or a subkey. */
export interface KeyPart {
  fingerprint: string;
  /** gpg's letter: `e` is expired, `r` is revoked. */
  readonly validity: string;
}

export interface Key extends KeyPart {
  readonly subkeys: KeyPart[];
  readonly userIds: { readonly text: string; readonly validity: string }[];
}

/** Reads what `gpg --with-colons` lists. */
export function parseKeys(listing: string): Key[] {
  const keys: Key[] = [];
  for (const line of listing.split(/\r?\n/)) {
    const fields = line.split(':');
    const [type, validity = '', text = ''] = [fields[0], fields[1], fields[9]];
    const key = keys.at(-1);
    if (type === 'pub' || type === 'sec') {
      keys.push({ fingerprint: '', validity, subkeys: [], userIds: [] });
    } else if (type === 'sub' || type === 'ssb') key?.subkeys.push({ fingerprint: '', validity });
    else if (type === 'uid') key?.userIds.push({ text: unescape(text), validity });
    else if (type === 'fpr' && key) (key.subkeys.at(-1) ?? key).fingerprint = text;
  }
  return keys;
}

function unescape(text: string): string {
  return text.replace(/\\x([0-9a-f]{2})/gi, (_, hex: string) =>
    String.fromCharCode(parseInt(hex, 16)),
  );
}
