import * as z from 'zod';
import { DEFAULT_POLICY } from '../policy/policy.ts';
import { RULES } from '../policy/rules.ts';
import { DEFAULTS, FAIL_ON, SDK_LANGUAGES, TEST_FRAMEWORKS, TEST_MODES } from './settings.ts';

// Each `error` completes the sentence "<key> must be ...".
const text = z.string().min(1);
const texts = z.union([text, z.array(text)], { error: 'a text or a list of texts' });
const paths = z.union([text, z.array(text)], { error: 'a path or a list of paths' });
const days = z.int({ error: 'a whole number of days, 0 or more' }).min(0).max(36500);
const grade = z.enum(['major', 'caution', 'minor', 'patch', 'MAJOR', 'CAUTION', 'MINOR', 'PATCH']);
const language = z.enum(SDK_LANGUAGES);
const perLanguage = z.union([text, z.partialRecord(language, text)], {
  error: 'a text, or a text for each language',
});

function key<Type extends z.ZodType>(
  type: Type,
  description: string,
  byDefault?: unknown,
): z.ZodOptional<Type> {
  return type
    .optional()
    .meta({ description, ...(byDefault !== undefined && { default: byDefault }) });
}

const exclude = z.strictObject({
  paths: key(texts, 'Globs over path templates or GraphQL root fields, such as `/internal/**`.'),
  tags: key(texts, 'Tags of operations.'),
  extensions: key(texts, 'Extensions that mark an operation: `x-internal`, or `x-audience=staff`.'),
});

const migration = z.strictObject({
  target: text.describe('An operationId, `DELETE /users/{id}`, `Schema.property` or a finding id.'),
  note: z.string().nullable().describe('What a client must do.'),
  spec: key(text, 'The one spec that the note is for. Default: all.'),
});

const { daysStable, daysBeta } = DEFAULT_POLICY.deprecation;
const deprecation = z.strictObject({
  'days-stable': key(
    days,
    'Days from a deprecation to its sunset, for stable elements.',
    daysStable,
  ),
  'days-beta': key(days, 'The same for `x-stability-level: beta`.', daysBeta),
});

const consumers = z.strictObject({
  registry: key(text, 'The consumers.json.'),
  pacts: key(paths, 'Globs or folders of pact files.'),
  documents: key(
    z.union([text, z.array(text), z.record(z.string(), paths)], {
      error: 'a path, a list of paths, or paths by the name of the consumer',
    }),
    'Globs or folders of GraphQL client documents, as they are or by consumer name.',
  ),
  provider: key(
    z.union([text, z.record(z.string(), text)], { error: 'a name, or a name for each spec' }),
    "The provider's name in pacts, for all specs or by spec path. Default: `info.title`.",
  ),
});

const publish = z.strictObject({
  repo: z
    .string()
    .regex(/^[\w-]+\/(?!\.\.?$)[\w.-]+$/, { error: 'a repository, as owner/name' })
    .describe('The repository, as `owner/name`.'),
  path: key(text, 'The folder there.'),
  branch: key(text, 'The branch that the pull request comes from.'),
});

const sdk = z.strictObject({
  spec: key(text, 'The spec that gets SDKs, where there are several.'),
  languages: key(
    z.union([language, z.array(language).min(1)], {
      error: `one or a list of ${SDK_LANGUAGES.join(', ')}`,
    }),
    'The languages to generate.',
    SDK_LANGUAGES,
  ),
  output: key(
    perLanguage,
    "The folder that holds a folder for each language, or each language's own folder.",
    DEFAULTS.sdkOutput,
  ),
  'package-name': key(perLanguage, 'The name of the package, for all languages or for each.'),
  version: key(text, "The version of the package. Default: the spec's, or the release tag."),
  publish: key(publish, 'Where the action opens a pull request with the SDKs, on a release.'),
});

const sign = z.strictObject({
  'key-id': key(text, 'The GPG key that signs. `GPG_KEY_ID` beats it.'),
});

/** .contract-gate.yml. Its JSON Schema and the key table of the docs are generated from this. */
export const configSchema = z.strictObject({
  $schema: key(z.string(), 'For editors; not read.'),
  spec: key(paths, 'Paths, folders or globs of the specs; `!` leaves out. Default: detect.'),
  baseline: key(
    text,
    '`latest-tag`, `base-branch`, a git ref, or `file:<path>`.',
    DEFAULTS.baseline,
  ),
  'tag-pattern': key(text, 'A glob for release tags, such as `orders-v*`.'),
  'fail-on': key(z.enum(FAIL_ON), 'The verdict from which the run fails.', DEFAULTS.failOn),
  'report-path': key(
    z.string().regex(/\.md$/, { error: 'a path that ends in .md' }),
    'The Markdown report. The JSON result is written beside it.',
    DEFAULTS.reportPath,
  ),
  comment: key(z.boolean(), 'Whether the action comments on the pull request.', true),
  'review-comments': key(z.boolean(), 'Whether it also comments on the MAJOR lines.', true),
  'status-context': key(text, 'The name of the commit status.', DEFAULTS.statusContext),
  rules: key(
    z.partialRecord(z.enum([...RULES.keys()]), grade),
    'A severity by rule id: `major`, `caution`, `minor` or `patch`.',
  ),
  compatibility: key(
    z.enum(['sdk', 'wire']),
    '`wire` lowers what only breaks generated clients to a caution.',
    DEFAULT_POLICY.compatibility,
  ),
  exclude: key(exclude, 'Operations to leave out of the comparison.'),
  migrations: key(z.array(migration), 'Migration notes, for a spec that is generated.'),
  deprecation: key(deprecation, 'The least notice that a deprecation must give.'),
  consumers: key(consumers, 'Where to learn who uses what.'),
  tests: key(
    z.enum(TEST_MODES),
    'What is done with the generated tests. Only the action can `commit`.',
    DEFAULTS.tests,
  ),
  'test-framework': key(z.enum(TEST_FRAMEWORKS), 'Default: as the nearest package.json shows.'),
  'test-file': key(
    z.string().regex(/\.[cm]?ts$/, { error: 'a path that ends in .ts' }),
    'The generated test file. Default: contract.test.ts next to the spec.',
  ),
  'scenario-set': key(text, 'The scenario-set.md that pairs scenario ids with operations.'),
  'require-operation-id': key(
    z.boolean(),
    '`false` derives test names where operationIds are missing or repeated. `true` fails then, even if the baseline was the same.',
  ),
  'graphql-auth': key(
    z.union([z.boolean(), z.array(text)], { error: 'true, false or a list of root fields' }),
    'The GraphQL root fields that need credentials: all, none, or a list like `[Mutation.*]`.',
    false,
  ),
  sdk: key(sdk, 'How SDKs are generated, when a flag or an input asks for them.'),
  sign: key(sign, 'How outputs are signed, when a flag or an input asks for it.'),
});

export type Config = z.infer<typeof configSchema>;
