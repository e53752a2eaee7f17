import { type ASTNode, type DefinitionNode, type FieldDefinitionNode, Kind, parse } from 'graphql';
import type { Contract } from '../contract/contract.ts';
import { decodeText } from '../source/decode-text.ts';
import { fileDestination, folderDestination } from './destinations.ts';
import type { NextVersion, ScaffoldRequest } from './next-version.ts';
import { applyEdits, removal } from './text-edit.ts';

/** A copy of a schema without its expired root fields. GraphQL has no version or URL to move. */
export async function scaffoldGraphql(
  contract: Contract,
  { tree, move, expired, out }: ScaffoldRequest,
): Promise<NextVersion> {
  const [only = contract.file, second] = contract.files;
  const destinations = second
    ? folderDestination(contract.files, move, out)
    : fileDestination(only, move, out);
  const remaining = contract.operations.filter((operation) => !expired.includes(operation));
  const needsQueries = !remaining.some(({ verb }) => verb === 'QUERY');
  const removed = expired.filter(({ verb }) => !(needsQueries && verb === 'QUERY'));
  const warnings = expired
    .filter((operation) => !removed.includes(operation))
    .map(
      ({ origin }) =>
        `${origin.pointer} is past its sunset but stays, because a schema needs a query field.`,
    );

  const gone = new Set(removed.map(({ origin }) => origin.pointer));
  const typeOf = (coordinate: string): string => coordinate.replace(/\..*/, '');
  const kept = contract.operations.filter((operation) => !removed.includes(operation));
  for (const type of [...gone].map(typeOf)) {
    if (kept.every(({ origin }) => typeOf(origin.pointer) !== type)) gone.add(type);
  }

  const files = new Map<string, string | Uint8Array>();
  for (const file of contract.files) {
    const bytes = (await tree.read(file)) ?? new Uint8Array();
    const content = gone.size > 0 ? without(gone, decodeText(file, bytes).text) : undefined;
    const isEmptied = content?.replace(/#.*/g, '').trim() === '';
    if (!isEmptied) files.set(destinations.of(file) ?? file, content ?? bytes);
  }
  return { spec: destinations.spec, files, moved: new Map(), removed, warnings };
}

/** The text without the types and fields at these coordinates, or undefined if it has none. */
function without(gone: ReadonlySet<string>, text: string): string | undefined {
  if (/^\s*\{/.test(text) || text.replace(/#.*/g, '').trim() === '') return undefined;
  const edits = parse(text)
    .definitions.flatMap((definition) => spansIn(definition, gone))
    .map(([start, end]) => removal(text, start, end));
  return edits.length > 0 ? applyEdits(text, edits) : undefined;
}

function spansIn(node: DefinitionNode, gone: ReadonlySet<string>): [number, number][] {
  if (node.kind === Kind.SCHEMA_DEFINITION || node.kind === Kind.SCHEMA_EXTENSION) {
    const roots = node.operationTypes ?? [];
    const going = roots.filter(({ type }) => gone.has(type.name.value));
    return going.length > 0 && going.length === roots.length ? [spanOf(node)] : going.map(spanOf);
  }
  if (node.kind !== Kind.OBJECT_TYPE_DEFINITION && node.kind !== Kind.OBJECT_TYPE_EXTENSION)
    return [];
  const { name, fields = [] } = node;
  const going = fields.filter((field) => gone.has(`${name.value}.${field.name.value}`));
  if (gone.has(name.value)) return [spanOf(node)];
  const [first] = going;
  if (!first || going.length < fields.length) return going.map(spanOf);
  // Braces may not be empty, and an extension must add something.
  const isBare =
    node.kind === Kind.OBJECT_TYPE_EXTENSION &&
    !node.directives?.length &&
    !node.interfaces?.length;
  return isBare ? [spanOf(node)] : [[endBeforeBraces(first), spanOf(node)[1]]];
}

function spanOf({ loc }: ASTNode): [number, number] {
  return [loc?.start ?? 0, loc?.end ?? 0];
}

function endBeforeBraces(firstField: FieldDefinitionNode): number {
  let brace = firstField.loc?.startToken;
  while (brace && brace.kind !== '{') brace = brace.prev ?? undefined;
  return brace?.prev?.end ?? 0;
}
