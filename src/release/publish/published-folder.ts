import { posix } from 'node:path';
import type { SdkLanguage, SdkPublishing } from '../../config/settings.ts';

/** A language's folder in the other repository. */
export function publishedFolder({ path = '.' }: SdkPublishing, language: SdkLanguage): string {
  return posix.join('.', path, language);
}
