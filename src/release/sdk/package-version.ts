import type { SdkLanguage } from '../../config/settings.ts';
import { GateError } from '../../errors/gate-error.ts';

export interface VersionSources {
  readonly configured: string | undefined;
  /** The tag that is being released. */
  readonly tag: string | undefined;
  /** `info.version`. */
  readonly spec: string | undefined;
}

const LABEL = String.raw`[0-9A-Za-z-]+(?:\.[0-9A-Za-z-]+)*`;
const SUFFIXES = String.raw`(-${LABEL})?(?:\+${LABEL})?`;
const DATED = /^(\d{4})-(\d\d)-(\d\d)(?:[.-]([0-9A-Za-z]+))?$/;
const DOTTED = new RegExp(
  String.raw`^[vV]?(\d{1,15})(?:\.(\d{1,15}))?(?:\.(\d{1,15}))?${SUFFIXES}$`,
);
const IN_TAG = new RegExp(String.raw`(?<![\d.])\d+\.\d+(?:\.\d+)?${SUFFIXES}$|\d{4}-\d\d-\d\d$`);

/** The SDKs' semantic version: as configured, else the release tag's, else the spec's. */
export function packageVersion({ configured, tag, spec }: VersionSources): string | undefined {
  if (configured === undefined) return semantic(IN_TAG.exec(tag ?? '')?.[0]) ?? semantic(spec);
  const version = semantic(configured);
  if (version !== undefined) return version;
  throw new GateError(
    `The SDK's version cannot be ${JSON.stringify(configured)}. Use one such as "1.4.0" or "2.0.0-rc.1".`,
  );
}

/** `v1.4` is 1.4.0, and `2024-06-01` is 2024.6.1. Build metadata is dropped, as registries do. */
function semantic(text = ''): string | undefined {
  const match = DATED.exec(text) ?? DOTTED.exec(text);
  if (!match) return undefined;
  const numbers = [match[1], match[2], match[3]].map((digits) => Number(digits ?? 0));
  return numbers.join('.') + (match[4] ? `-${match[4].replace(/^-/, '')}` : '');
}

/** pip and Composer know only some prerelease labels; any other becomes a development version. */
export function versionFor(language: SdkLanguage, version: string): string {
  const [, release, label] = /^([^-]+)-(.*)$/.exec(version) ?? [];
  if (label === undefined || language === 'typescript' || language === 'go') return version;
  const [, stage, number] = /^(alpha|beta|rc)[.-]?(\d*)$/.exec(label.toLowerCase()) ?? [];
  if (language === 'php') return stage ? `${release}-${stage}${number}` : `${release}-dev`;
  if (!stage) return `${release}.dev0`;
  return `${release}${stage === 'rc' ? stage : stage.charAt(0)}${Number(number)}`;
}
