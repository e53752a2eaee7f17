import type { DefinitionNode, GraphQLSchema } from 'graphql';
import { refuseFlaws } from '../contract/spec-flaw.ts';
import { GateError } from '../errors/gate-error.ts';
import { decodeText } from '../source/decode-text.ts';
import type { FileTree } from '../source/file-tree.ts';
import { schemaFiles } from './detect/schema-files.ts';
import { sniffGraphql } from './detect/sniff.ts';
import { elementAt } from './elements.ts';
import type { GraphqlContract } from './graphql-contract.ts';
import { MAX_FILES } from './limits.ts';
import { NOTE_LINE, readAnnotations } from './read/annotations.ts';
import { buildSystem } from './read/build-system.ts';
import { withoutFederationLinks } from './read/federation.ts';
import { parseSdl } from './read/parse-sdl.ts';
import type { Place } from './read/placed-name.ts';
import { Places } from './read/places.ts';
import { readFlaws } from './read/read-flaws.ts';
import { SchemaView } from './schema-view.ts';
import type { TypeSystem, Untold } from './type-system.ts';

export interface GraphqlOptions {
  /** The files cannot be mended, so a flaw that cannot change the verdict is only a warning. */
  baseline?: boolean | undefined;
  /** Lists unknown types in the contract, where they would be an error. A baseline always does. */
  keepFlaws?: boolean | undefined;
  /** The files of the schema. Default: those that the spec names. */
  files?: readonly string[] | undefined;
}

interface Written {
  definitions: DefinitionNode[];
  untold: ReadonlySet<Untold>;
}

/** Reads one schema: an SDL file, a folder or glob of them, or an introspection result. */
export async function loadGraphql(
  tree: FileTree,
  spec: string,
  options: GraphqlOptions = {},
): Promise<GraphqlContract> {
  const files = options.files ?? (await schemaFiles(tree, spec));
  const places = new Places();
  const { definitions, untold } = await readFiles(tree, spec, files, places, options);
  const start = { file: files[0] ?? spec, at: 1 };
  const system = buildSystem(withoutFederationLinks(definitions), { start, untold, flaws: places });
  if (system.types.size === 0) {
    const isClient = definitions.some(({ kind }) => /^(?:Operation|Fragment)Def/.test(kind));
    const cause = isClient ? 'this is a client document (operations)' : 'it defines no type';
    throw new GateError(`not a GraphQL schema: ${cause}. Name the schema as the spec.`, {
      file: spec,
    });
  }
  const annotations = readAnnotations(system, places);
  const flaws = readFlaws(system, annotations.operations, places);
  if (!(options.keepFlaws ?? options.baseline)) refuseFlaws(flaws);
  let schema: GraphQLSchema | undefined;
  return {
    format: 'graphql',
    file: spec,
    files,
    title: undefined,
    version: undefined,
    ...annotations,
    flaws,
    warnings: places.warnings,
    system,
    get schema() {
      return (schema ??= new SchemaView(system));
    },
    lines(file, wanted) {
      const pointers = [...wanted];
      const lines = places.lines(pointers.map((pointer) => placeAt(system, file, pointer)));
      return new Map(pointers.map((pointer, index) => [pointer, lines[index] ?? 1]));
    },
  };
}

async function readFiles(
  tree: FileTree,
  spec: string,
  files: readonly string[],
  places: Places,
  { baseline }: GraphqlOptions,
): Promise<Written> {
  if (files.length === 0) {
    const cure = 'Name a .graphql, .graphqls or .gql file, or a folder or glob of them.';
    throw new GateError(`there is no GraphQL schema here. ${cure}`, { file: spec });
  }
  if (files.length > MAX_FILES) {
    const message = `the schema has more than the limit of ${MAX_FILES} files. Name a narrower folder or glob.`;
    throw new GateError(message, { file: spec });
  }
  const contents = await Promise.all(files.map((file) => tree.read(file)));
  const spent = { tokens: 0 };
  const parsed: DefinitionNode[][] = [];
  for (const [index, file] of files.entries()) {
    const bytes = contents[index];
    if (!bytes) throw new GateError('there is no such file. Check the path.', { file });
    if (files.length === 1 && isJson(file, bytes)) {
      return readIntrospection(file, bytes, places, baseline);
    }
    const { text, warnings } = decodeText(file, bytes);
    places.warnings.push(...warnings);
    parsed.push(parseSdl(file, text, spent));
  }
  return { definitions: parsed.flat(), untold: new Set() };
}

function isJson(file: string, bytes: Uint8Array): boolean {
  const content = sniffGraphql(file, bytes);
  return content === 'introspection' || (content === undefined && /\.json$/i.test(file));
}

async function readIntrospection(
  file: string,
  bytes: Uint8Array,
  places: Places,
  baseline: boolean | undefined,
): Promise<Written> {
  const [{ parseDocument }, { IntrospectionReader }] = await Promise.all([
    import('../source/parse-document.ts'),
    import('./read/introspection.ts'),
  ]);
  places.document = await parseDocument(file, bytes, { baseline });
  places.warnings.push(...places.document.warnings);
  const reader = new IntrospectionReader(file, places);
  return { definitions: reader.read(places.document.value), untold: reader.untold };
}

function placeAt(system: TypeSystem, file: string, pointer: string): Place {
  const [coordinate = '', line] = pointer.split(NOTE_LINE);
  return line === undefined ? elementAt(system, coordinate) : { file, at: Number(line) };
}
