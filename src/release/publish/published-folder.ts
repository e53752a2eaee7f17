import { posix } from 'node:path';
import type { SdkLanguage, SdkPublishing } from '../../config/settings.ts';
import { GateError } from '../../errors/gate-error.ts';

/** A language's folder in the other repository. */
export function publishedFolder({ path = '.' }: SdkPublishing, language: SdkLanguage): string {
  const names = path.split('/').filter((name) => name !== '' && name !== '.');
  if (names.every((name) => /^\w[\w.-]*$/.test(name))) return posix.join(...names, language);
  throw new GateError(
    `sdk.publish.path cannot be ${JSON.stringify(path)}. Name a folder inside that repository, ` +
      'such as "clients/orders", in which no name starts with a dot or has a space.',
  );
}
