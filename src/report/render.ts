import type { Result } from '../result/result.ts';
import { renderAudit } from './audit.ts';
import { renderChangelog } from './changelog.ts';
import type { Format } from './formats.ts';
import { renderJson } from './json.ts';
import { renderJunit } from './junit.ts';
import { renderMarkdown } from './markdown.ts';
import { renderSarif } from './sarif.ts';
import { renderText } from './text.ts';

export interface RenderOptions {
  /** For `text`. */
  readonly color?: boolean;
  /** For `sarif`. */
  readonly toolVersion?: string;
}

const RENDERERS: Record<Format, (result: Result, options: RenderOptions) => string> = {
  text: renderText,
  markdown: renderMarkdown,
  json: renderJson,
  changelog: renderChangelog,
  sarif: renderSarif,
  junit: renderJunit,
  audit: renderAudit,
};

/** A result, finished or not, as text that ends in a newline. */
export function render(result: Result, format: Format, options: RenderOptions = {}): string {
  return RENDERERS[format](result, options);
}
