import fc from 'fast-check';
import { fitMarkdown } from '../../src/report/fit-markdown.ts';
import { renderFindingComment } from '../../src/report/markdown-finding.ts';
import { plain } from '../../src/report/plain.ts';
import { FORMATS } from '../../src/report/formats.ts';
import { render } from '../../src/report/render.ts';
import { failedResult, resultOf } from '../../src/result/result-of.ts';
import { code } from '../../src/text/code.ts';
import { printable } from '../../src/text/printable.ts';
import { judged } from '../policy/judged.ts';
import { htmlTags, markdownTokens, parseXml, sarifErrors } from './readers.ts';

const MARK = 'EVIL';
const PIECES = [
  ...[
    '`',
    '``',
    '```',
    '\n```\n',
    '~~~',
    '\\',
    '\\|',
    '|',
    '*',
    '**',
    '_',
    '# ',
    '- ',
    '> ',
    '    ',
  ],
  ...['<!--', '-->', '</details>', '<img src=x onerror=a>', '<script>', ']]>', '&amp;', '"', "'"],
  ...['@octocat', '#1', '[a](https://example.test)', '![a](b)', 'www.example.test', '{0}', '$&'],
  ...[
    '\n',
    '\r\n',
    '\r',
    '\n\n',
    '\u2028',
    '\0',
    '\x1b[2J',
    '\x9b',
    '\u202e',
    '\ud800',
    '\uffff',
    '😀',
  ],
  ...['\n::error::a', '\n  ::stop-commands::a', '::', '##[error]a', '###[a]', '##vso[task.a]'],
];
const noise = fc
  .array(fc.constantFrom(...PIECES), { maxLength: 4 })
  .map((pieces) => pieces.join(''));
const hostile = fc.tuple(noise, noise, noise).map(([a, b, c]) => `${a}${MARK}${b}${MARK}${c}`);

/** Judges two specs in which every name and value is hostile, and so is all that the gate adds. */
async function hostileResult(texts) {
  let used = 0;
  const next = () => `${texts[used++ % texts.length]}${used}${texts[(used * 7) % texts.length]}`;
  const [kept, gone, noted, added, value, parameter, path, id, sunset, stale] = Array.from(
    { length: 10 },
    next,
  );
  const operation = (operationId, schema, more) => ({
    operationId,
    description: next(),
    requestBody: { content: { 'application/json': { schema } } },
    responses: { 200: { description: next(), content: { 'application/json': { schema } } } },
    ...more,
  });
  const spec = (properties, paths, more) => ({
    openapi: '3.1.0',
    info: { title: next(), version: next() },
    paths: {
      [`/${path}`]: { post: operation(id, { type: 'object', properties }, more) },
      ...paths,
    },
  });
  const before = spec(
    {
      [kept]: { enum: [value, next()], 'x-migration': stale },
      [gone]: { type: 'string' },
      [noted]: { type: 'string' },
    },
    { [`/a${next()}`]: { get: operation(next(), {}) } },
  );
  const after = spec(
    {
      [kept]: { enum: [value], 'x-migration': stale },
      [noted]: { type: 'integer', 'x-migration': next() },
      [added]: { type: 'boolean' },
    },
    { [`/b${next()}`]: { put: operation(next(), {}) } },
    {
      deprecated: true,
      'x-sunset': sunset,
      parameters: [{ name: parameter, in: 'query', required: true, schema: {} }],
    },
  );
  const policy = {
    exclude: { paths: [], tags: [next()], extensions: [next()] },
    migrations: [{ target: next(), note: next() }],
  };
  const file = `${next().replaceAll('/', '').toWellFormed()}.json`;
  const result = await judged(before, after, {
    file,
    policy,
    baseline: next(),
    notices: [`Found ${code(next())}.`],
  });
  result.deprecations[0].deprecatedSince = next();
  result.findings[0].consumers = {
    complete: false,
    affected: [{ name: next(), team: next(), environments: [next()] }],
  };
  const specs = [result, { ...result, spec: next() }];
  const whole =
    texts[0].length % 3
      ? resultOf(specs)
      : failedResult([{ message: next(), file: next(), line: 1 }], specs);
  return { ...whole, warnings: [next()], configChanged: next() };
}

function expectInertMarkdown(text) {
  const tokens = markdownTokens(text);
  const live = tokens.filter(({ type }) => type !== 'code_inline' && type !== 'fence');
  expect(live.filter(({ content }) => content.includes(MARK) || content.includes('@'))).toEqual([]);
  expect(live.filter(({ type }) => /link|image|code_block|blockquote/.test(type))).toEqual([]);
  expect(htmlTags(text).join('')).toMatch(/^(<details><summary><\/summary><\/details>)*$/);
}

function expectInertInLog(text) {
  expect(text).not.toMatch(/^\s*::|##(vso)?\[/m);
  expect(text.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\p{Cs}\u2028\u202e]/u);
}

test('hostile text in every name and value stays text in every format', async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(hostile, { minLength: 11, maxLength: 11 }), async (texts) => {
      const result = await hostileResult(texts);
      const { findings } = result.specs[0];
      expect(findings.filter(({ witness }) => witness).length).toBeGreaterThan(0);
      const reports = Object.fromEntries(FORMATS.map((format) => [format, render(result, format)]));
      const markdown = [
        reports.markdown,
        reports.changelog,
        fitMarkdown(result, { limit: 9000, wholeReport: 'See the log.' }),
        renderFindingComment(findings[0]),
      ];
      for (const text of [...Object.values(reports), ...markdown]) {
        expect(text).toContain(MARK);
        expectInertInLog(text);
      }
      markdown.forEach(expectInertMarkdown);

      expect(JSON.parse(reports.json)).toEqual(result);
      expect(JSON.parse(reports.audit).verdict).toBe(result.verdict);

      const sarif = JSON.parse(reports.sarif);
      expect(sarifErrors(sarif)).toEqual([]);
      for (const { message } of sarif.runs[0].results) {
        expect(message.text.replace(/\{\{|\}\}/g, '')).not.toMatch(/[{}]|\]\(/);
      }

      const { elements, others } = parseXml(reports.junit);
      expect(others).toEqual([]);
      expect(
        elements.filter(
          ({ name }) => !/^(test(suites?|case)|failure|error|system-out)$/.test(name),
        ),
      ).toEqual([]);
      expect(elements[1].attributes.name).toBe(printable(result.specs[0].spec));
    }),
    { seed: 8, numRuns: 40, endOnFailure: true },
  );
});

test('the Markdown check does catch text that is let loose', () => {
  for (const text of [`a ${MARK}`, '@octocat', '<!-- a', '[a](b)', '</details>']) {
    expect(() => expectInertMarkdown(text)).toThrow();
  }
});

test('plain text gives back what went into a code span', () => {
  fc.assert(
    fc.property(hostile, hostile, (a, b) => {
      expect(plain(`${code(a, Infinity)} and ${code(b, Infinity)}.`)).toBe(
        `${printable(a)} and ${printable(b)}.`,
      );
    }),
    { seed: 9, numRuns: 500 },
  );
  expect(plain(`now ${code('')}`)).toBe('now ""');
});
