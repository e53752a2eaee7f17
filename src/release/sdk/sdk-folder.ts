import { posix } from 'node:path';
import type { SdkLanguage, Settings } from '../../config/settings.ts';

/** Where a language's SDK belongs, from the top of the repository. */
export function sdkFolder({ sdk: { output }, directory }: Settings, language: SdkLanguage): string {
  if (typeof output === 'string') return posix.join(output, language);
  return output[language] ?? posix.join(directory, 'sdk', language);
}
