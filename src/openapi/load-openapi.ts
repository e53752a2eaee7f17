import type { Contract, Deprecation } from '../contract/contract.ts';
import type { HttpContract, Operation } from '../contract/http.ts';
import { refuseFlaws } from '../contract/spec-flaw.ts';
import { formatPlace, GateError } from '../errors/gate-error.ts';
import type { Document } from '../source/document.ts';
import type { FileTree } from '../source/file-tree.ts';
import { parseDocument } from '../source/parse-document.ts';
import { isRecord } from '../text/json.ts';
import { wordingOf } from './element.ts';
import { ROUTE_KEYS } from './grammar.ts';
import { SpecFile, textOf, type Dialect, Node } from './node.ts';
import { componentsOf } from './read-discriminator.ts';
import { readFlaws } from './read-flaws.ts';
import { readDeprecations, readNotes } from './read-lifecycle.ts';
import { readOperations } from './read-operations.ts';
import { schemaAt } from './schema-node.ts';
import { SpecFiles } from './spec-files.ts';

const MOST_WARNINGS = 10;
const SUPPORTED = 'contract-gate reads OpenAPI 2.0, 3.0, 3.1 and 3.2, and GraphQL schemas.';

export interface LoadOptions {
  /** A release cannot be fixed, so a flaw in it stops the run only if the comparison needs it. */
  baseline?: boolean;
  /** Lists the flaws in the contract, where they would be an error. A baseline always does. */
  keepFlaws?: boolean;
  /** For a baseline, what it will be compared with, which may have what its references lack. */
  current?: Contract | undefined;
  /** The root file, where the caller has parsed it already. */
  document?: Document;
  /** False has the comparison read even what both sides write the same. For testing it. */
  skipIdentical?: boolean;
}

/** Reads an OpenAPI description of any version, in one file or many. */
export async function loadOpenApi(
  tree: FileTree,
  file: string,
  {
    baseline = false,
    keepFlaws = baseline,
    document,
    current,
    skipIdentical = true,
  }: LoadOptions = {},
): Promise<HttpContract> {
  document ??= await readRoot(tree, file, baseline);
  const spec = new SpecFiles(tree, document, dialectOf(document), { baseline, skipIdentical });
  const other = (current as Partial<HttpContract> | undefined)?.origin;
  await spec.load(other instanceof Node ? (other.source.spec as SpecFiles) : undefined);
  const { root, survey } = spec;
  if (!keepFlaws) refuseFlaws(readFlaws(spec, []));
  const operations = operationsOf(spec);

  const documents = new Map<string, Document>();
  for (const read of spec.files.values()) {
    if (read instanceof SpecFile) documents.set(read.document.file, read.document);
  }
  const lines: HttpContract['lines'] = (path, pointers) =>
    documents.get(path)?.lines(pointers) ?? new Map<string, number>();
  const notes = readNotes(survey, root);
  const info = root.get('info');
  let deprecations: Deprecation[] | undefined;
  return {
    format: 'openapi',
    file,
    files: [...documents.keys()],
    title: info?.text('title'),
    version: info?.text('version'),
    origin: root,
    operations,
    notes,
    textNotes: [...survey.noteLists].flatMap(({ parent }) => (parent?.marks.note ? parent : [])),
    lines,
    flaws: readFlaws(spec, operations),
    warnings: [
      ...[...documents.values()].flatMap(({ warnings }) => warnings),
      // What is merely untidy in a release is of no use to anyone now.
      ...(baseline ? [] : harmlessFlaws(spec, lines)),
    ],
    get deprecations() {
      return (deprecations ??= readDeprecations(survey, operations));
    },
    get wording() {
      const about = ['title', 'summary', 'description', 'termsOfService', 'contact', 'license'];
      return new Map([...wordingOf([root]), ...wordingOf(info ? [info] : [], about)]);
    },
    get schemas() {
      return new Map(
        componentsOf(spec)
          ?.members()
          .map((node) => [node.key, schemaAt(node)]),
      );
    },
  };
}

async function readRoot(tree: FileTree, file: string, baseline: boolean): Promise<Document> {
  const bytes = await tree.read(file);
  if (!bytes) throw new GateError('There is no such file. Check the path of the spec.', { file });
  return parseDocument(file, bytes, { baseline });
}

function dialectOf(document: Document): Dialect {
  const top = isRecord(document.value) ? document.value : {};
  const key = ['openapi', 'swagger', 'asyncapi', 'swaggerVersion'].find((k) => k in top);
  const version = key === undefined ? '' : (textOf(top[key]) ?? '');
  if (key === 'swagger' && /^2(\.0)?$/.test(version)) return '2.0';
  if (key === 'openapi' && /^3(\.0(\.|$)|$)/.test(version)) return '3.0';
  if (key === 'openapi' && /^3\.[12](\.|$)/.test(version)) return '3.1';
  const cause =
    key === undefined
      ? 'This is not an API spec: it has no "openapi" or "swagger" key at the top. Add one, such as "openapi: 3.1.0", or name another file.'
      : `${key} ${JSON.stringify(version)} is not supported. Convert the spec, or name another file.`;
  const line = key === undefined ? 1 : document.lines([`/${key}`]).get(`/${key}`);
  throw new GateError(`${cause} ${SUPPORTED}`, { file: document.file, line });
}

/** A flaw that leaves no list of operations cannot be set aside, and is told with the others. */
function operationsOf(spec: SpecFiles): Operation[] {
  try {
    checkPaths(spec.root);
    return readOperations(spec.root);
  } catch (error) {
    if (error instanceof GateError) refuseFlaws(readFlaws(spec, []));
    throw error;
  }
}

/** A file cut off before its paths would otherwise read as an API that lost every operation. */
function checkPaths(root: Node): void {
  const keys = [...ROUTE_KEYS, 'components', 'definitions'];
  if (keys.some((key) => root.child(key))) return;
  throw root.error('The spec has no "paths". Add them, or "paths: {}" for an API with none.');
}

function harmlessFlaws(spec: SpecFiles, lines: HttpContract['lines']): string[] {
  const flaws = [...spec.survey.flaws].filter(([, flaw]) => flaw.harmless);
  const shown = flaws.slice(0, MOST_WARNINGS);
  const pointers = shown.map(([node]) => node.pointer);
  const files = [...new Set(shown.map(([node]) => node.file))];
  const lineMaps = new Map(files.map((file) => [file, lines(file, pointers)]));
  const warnings = shown.map(([{ file, pointer }, { message }]) => {
    return `${formatPlace({ file, line: lineMaps.get(file)?.get(pointer) })}: ${message}`;
  });
  const more = flaws.length - shown.length;
  return more > 0 ? [...warnings, `${spec.rootFile}: and ${more} more such flaws.`] : warnings;
}
