import picomatch from 'picomatch';
import type { OperationInfo } from '../../contract/contract.ts';
import { flawIn } from '../../contract/spec-flaw.ts';
import type { GraphqlContract } from '../../graphql/graphql-contract.ts';
import { printType } from '../../graphql/syntax.ts';
import type { Field, TypeSystem } from '../../graphql/type-system.ts';
import { quote } from '../literal.ts';
import { Code, type Group, skippedGroup, type Suite } from '../suite.ts';
import {
  definitionOf,
  ENVELOPE_RESPONSES,
  ENVELOPE_SCHEMAS,
  resultSchema,
  SCHEME,
} from './envelope.ts';
import { rootCases } from './root-cases.ts';
import { RootRequest } from './root-request.ts';
import { Selections } from './selections.ts';

export interface GraphqlSuiteOptions {
  /** The root fields that need credentials: all, none, or those matched (`Mutation.*`, `me`). */
  readonly authenticated?: boolean | readonly string[] | undefined;
}

/** One group for each root field. */
export function graphqlSuite(
  { system, operations, flaws }: GraphqlContract,
  { authenticated = false }: GraphqlSuiteOptions = {},
): Suite {
  const selections = new Selections(system);
  const isSecured = securedBy(authenticated);
  const taken = new Set<string>();
  const groups = operations.map((operation) => {
    const name = taken.has(operation.path) ? conventionalName(operation) : operation.path;
    taken.add(name);
    const skip = flawIn(operation, flaws);
    if (skip !== undefined) return skippedGroup(operation, name, skip);
    return groupOf(operation, name, { system, selections, isSecured: isSecured(operation) });
  });
  const bearer = { in: 'header', name: 'Authorization', prefix: 'Bearer' } as const;
  return {
    schemes: new Map(operations.some(isSecured) ? [[SCHEME, bearer]] : []),
    schemas: new Map([...ENVELOPE_SCHEMAS, ...selections.schemas]),
    responses: ENVELOPE_RESPONSES,
    groups,
  };
}

function groupOf(
  operation: OperationInfo,
  name: string,
  context: { system: TypeSystem; selections: Selections; isSecured: boolean },
): Group {
  const { system, selections, isSecured } = context;
  const field = operation.origin as Field;
  const request = new RootRequest(system, operation.verb.toLowerCase(), field);
  const skipped = { operation, name, definition: undefined, constants: {}, snapshot: undefined };
  const { variables, awaited } = request;
  if (operation.verb === 'SUBSCRIPTION') {
    const title = `delivers ${printType(field.type)}`;
    const { lines } = new Selections(system).ofRoot(field, request.call());
    const snapshot = { document: request.document(lines).join('\n'), variables };
    const cases = [{ title, skip: 'subscriptions are not run' }];
    return { ...skipped, cases, snapshot: awaited.length > 0 ? undefined : snapshot };
  }
  const cases = rootCases(field, request, isSecured);
  if (awaited.length > 0) {
    const wanted = awaited.map((arg) => `${arg.name} (${arg.typeName})`).join(', ');
    return {
      ...skipped,
      notes: [`No value is known for ${wanted}. Add @example(value: ...) to it or to its scalar.`],
      cases: cases.map(({ title }) => ({ title, skip: 'awaiting example' })),
    };
  }
  const { lines, schema } = selections.ofRoot(field, request.call());
  const document = request.document(lines);
  return {
    operation,
    name,
    definition: definitionOf(isSecured),
    constants: { query: template(document), variables, result: resultSchema(field.name, schema) },
    cases,
    snapshot: { document: document.join('\n'), variables },
  };
}

/** The lines hold only GraphQL names and punctuation, and so no backtick and no `${`. */
function template(lines: readonly string[]): Code {
  const indented = lines.map((line) => `    ${quote(line).slice(1, -1)}\n`);
  return new Code(`\`\n${indented.join('')}  \``);
}

function securedBy(setting: boolean | readonly string[]): (operation: OperationInfo) => boolean {
  if (typeof setting === 'boolean') return () => setting;
  const matches = picomatch(setting.filter(Boolean), { nonegate: true });
  return (operation) =>
    [operation.path, operation.origin.pointer, conventionalName(operation)].some((name) =>
      matches(name),
    );
}

/** `Mutation.rename`, whatever the root type is called. */
function conventionalName({ verb, path }: OperationInfo): string {
  return `${verb.slice(0, 1)}${verb.slice(1).toLowerCase()}.${path}`;
}
