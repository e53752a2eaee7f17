import type { SdkLanguage, SdkSettings } from '../../config/settings.ts';
import { publishedFolder } from '../publish/published-folder.ts';
import type { SdkRequest } from './generator.ts';
import { defaultPackageName, packageNames } from './package-names.ts';
import { versionFor } from './package-version.ts';

export interface SpecFacts {
  readonly title: string | undefined;
  readonly version: string;
  readonly license: string | undefined;
}

export function sdkRequest(language: SdkLanguage, sdk: SdkSettings, facts: SpecFacts): SdkRequest {
  const given = typeof sdk.packageName === 'object' ? sdk.packageName[language] : sdk.packageName;
  const names = packageNames(language, given ?? defaultPackageName(facts.title));
  // Go finds a module by its path, so a published one without a host is named after where it lands.
  const packageName =
    language === 'go' && sdk.publish && !/^[^@/]+\.[^/]+\//.test(given ?? '')
      ? `github.com/${sdk.publish.repo}/${publishedFolder(sdk.publish, language)}`
      : names.packageName;
  const version = versionFor(language, facts.version);
  return { language, ...names, packageName, version, license: facts.license };
}
