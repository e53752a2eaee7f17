import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { format } from 'prettier';
import { parse } from 'yaml';

type Entries = Record<string, { description: string; default?: string }>;

const ROOT = resolve(import.meta.dirname, '..');
const PAGE = 'docs/action.md';

/** Fills the tables of inputs and outputs in docs/action.md from action.yml. */
export async function generateActionDocs(): Promise<Record<string, string>> {
  const read = (path: string): string => readFileSync(join(ROOT, path), 'utf8');
  const action: { inputs: Entries; outputs: Entries } = parse(read('action.yml'));
  const { mergeSettings } = await import('../src/config/merge-settings.ts');
  const place = { root: ROOT, directory: '.', config: undefined };
  const settings = mergeSettings({ place, options: {}, config: {} });
  const { DEFAULTS } = await import('../src/config/settings.ts');
  const defaults: Record<string, string | boolean> = {
    baseline: settings.baseline,
    'fail-on': settings.failOn,
    tests: settings.tests.mode,
    comment: settings.comment,
    'review-comments': settings.reviewComments,
    config: DEFAULTS.config,
    'report-path': DEFAULTS.reportPath,
    'status-context': settings.statusContext,
    sdk: settings.sdk.enabled,
    sign: settings.sign.enabled,
  };

  const inputs = Object.entries(action.inputs).map(([name, input]) => {
    const value = input.default ?? defaults[name];
    return [`\`${name}\``, value === undefined ? '' : `\`${value}\``, input.description];
  });
  const outputs = Object.entries(action.outputs).map(([name, { description }]) => [
    `\`${name}\``,
    description,
  ]);
  const withInputs = fill(read(PAGE), 'inputs', ['Input', 'Default', 'Meaning'], inputs);
  const page = fill(withInputs, 'outputs', ['Output', 'Meaning'], outputs);
  return { [PAGE]: await format(page, { parser: 'markdown', singleQuote: true, printWidth: 100 }) };
}

function fill(page: string, name: string, header: string[], rows: string[][]): string {
  const [start, end] = [`<!-- ${name}: generated from action.yml -->`, `<!-- end of ${name} -->`];
  if (!page.includes(start) || !page.includes(end)) throw new Error(`${PAGE} lacks ${start}`);
  const table = [header, header.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`);
  const [before, after] = [page.slice(0, page.indexOf(start)), page.slice(page.indexOf(end))];
  return `${before}${start}\n\n${table.join('\n')}\n\n${after}`;
}
