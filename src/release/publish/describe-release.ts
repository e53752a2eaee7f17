import type { SdkPublishing } from '../../config/settings.ts';
import { code } from '../../text/code.ts';
import type { GeneratedSdk } from '../generated-sdk.ts';
import { publishedFolder } from './published-folder.ts';

export interface Release {
  readonly target: SdkPublishing;
  readonly sdks: readonly GeneratedSdk[];
  /** The repository, as `owner/name`, and the tag that was released there. */
  readonly source: { readonly repository: string; readonly tag: string };
}

/** The pull request's text. The title is also the commit's message. */
export function describeRelease({ target, sdks, source }: Release): {
  title: string;
  body: string;
} {
  const specs = [...new Set(sdks.map(({ spec }) => code(spec)))].join(', ');
  const items = sdks.map(
    ({ language, packageName, version, generator }) =>
      `- ${code(publishedFolder(target, language))}: ${code(packageName)} ${version}, by ${code(generator)}`,
  );
  // In a title, `@` would mention someone and `#` would link an issue.
  const tag = source.tag
    .replace(/[^\w./+-]+/g, ' ')
    .trim()
    .slice(0, 100);
  return {
    title: `Update the SDKs to ${source.repository} ${tag}`,
    body: [
      `contract-gate generated these from ${specs} in ${source.repository} at ${code(source.tag)}.`,
      items.join('\n'),
      'The next release updates this pull request while it is open, and overwrites edits to generated files.',
    ].join('\n\n'),
  };
}
