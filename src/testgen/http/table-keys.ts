import { posix } from 'node:path';
import type { Origin } from '../../contract/origin.ts';
import { shortHash } from '../safe-name.ts';

const LONGEST = 100;

/** Hands out readable keys that are unique, valid as a `$ref`, and harmless in a plain object. */
export class TableKeys {
  private readonly taken = new Set<string>();
  private readonly folder: string;

  constructor(rootFile: string) {
    this.folder = posix.dirname(rootFile);
  }

  take(name: string, { file, pointer }: Origin): string {
    const plain = name.slice(0, LONGEST).replace(/[^\w.-]+/g, '_');
    let key = /^[A-Za-z]/.test(plain) && !(plain in Object.prototype) ? plain : `Schema_${plain}`;
    // By place and not by count, so that the key stays when other schemas come and go.
    while (this.taken.has(key)) key += `-${shortHash(posix.relative(this.folder, file) + pointer)}`;
    this.taken.add(key);
    return key;
  }
}
