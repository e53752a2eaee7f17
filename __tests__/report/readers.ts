import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import MarkdownIt from 'markdown-it';
import { SaxesParser } from 'saxes';

const sarifSchema = JSON.parse(
  readFileSync(
    createRequire(import.meta.url).resolve(
      '@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json',
    ),
    'utf8',
  ),
);
// Its draft-04 header is all that Ajv 8 cannot read.
delete sarifSchema.id;
delete sarifSchema.$schema;
const ajv = addFormats(new Ajv({ strict: false, unicodeRegExp: false, allErrors: true }));
let validateSarif;

export function sarifErrors(log) {
  validateSarif ??= ajv.compile(sarifSchema);
  return validateSarif(log) ? [] : validateSarif.errors;
}

/** Throws unless the text is well-formed XML. */
export function parseXml(text) {
  const parser = new SaxesParser();
  const found = { elements: [], others: [] };
  parser.on('opentag', (tag) => found.elements.push(tag));
  for (const kind of ['comment', 'cdata', 'processinginstruction', 'doctype']) {
    parser.on(kind, () => found.others.push(kind));
  }
  parser.write(text).close();
  return found;
}

const markdown = new MarkdownIt({ html: true, linkify: true });

/** Every token of a Markdown document, the inline ones too. */
export function markdownTokens(text) {
  return markdown.parse(text, {}).flatMap((token) => token.children ?? token);
}

/** The HTML tags of a Markdown document. */
export function htmlTags(text) {
  return markdownTokens(text)
    .filter(({ type }) => type.startsWith('html_'))
    .flatMap(({ content }) => content.match(/<[^>]*>?/g));
}
