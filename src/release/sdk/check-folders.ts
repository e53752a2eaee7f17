import type { SdkLanguage, Settings } from '../../config/settings.ts';
import { GateError } from '../../errors/gate-error.ts';
import { isInside } from '../../source/repository-root.ts';
import { ownFiles } from './obsolete-files.ts';
import { readDestination } from './read-destination.ts';
import { sdkFolder } from './sdk-folder.ts';

/** Refuses, before any generator runs, a folder that an SDK cannot be put into. */
export function checkFolders(settings: Settings, languages: readonly SdkLanguage[]): void {
  const destinations = languages.map((language) => ({
    language,
    ...readDestination(settings.root, sdkFolder(settings, language)),
  }));
  for (const destination of destinations) {
    const { language, path, shown } = destination;
    const other = destinations.find((each) => each !== destination && isInside(path, each.path));
    if (other) {
      throw new GateError(
        `the ${language} and ${other.language} SDKs would share this folder. Give each its own in sdk.output.`,
        { file: shown },
      );
    }
    ownFiles(language, destination);
  }
}
