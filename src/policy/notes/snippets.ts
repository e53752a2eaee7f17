import type { Change } from '../../compare/change.ts';
import type { Contract } from '../../contract/contract.ts';
import type { MissingNote } from '../../result/result.ts';
import { code } from '../../text/code.ts';
import type { Cause } from '../causes.ts';
import { NOTE_TEMPLATE } from './note.ts';
import { changeTargets, targetKey } from './targets.ts';

type Snippet = Pick<MissingNote, 'snippet' | 'language' | 'where'>;

const LONGEST_TARGET = 120;
const ROOT_LIST = /^\/(x-(?:vibeflow-)?migration)(?:\/|$)/;

/** Writes, for each of these MAJOR findings, a note in the list form that covers it and no other. */
export function snippetWriter(
  contract: Contract,
  causes: readonly Cause[],
): (cause: Cause) => Snippet {
  const uses = new Map<string, number>();
  for (const { rulings } of causes) {
    for (const name of new Set(
      rulings.flatMap(({ change }) => changeTargets(change).map(targetKey)),
    )) {
      uses.set(name, (uses.get(name) ?? 0) + 1);
    }
  }
  const operationNames = new Set(
    contract.operations.flatMap(({ id, verb, path, origin }) => [
      id,
      targetKey(`${verb} ${path}`),
      origin.pointer,
    ]),
  );
  const form = formOf(contract, causes.length > 1);
  return ({ id, lead: { change } }) => {
    const key = targetKey(change.subject);
    const isExact = uses.get(key) === 1 && !operationNames.has(key) && !namesKeptOperation(change);
    return form(isExact && isPlain(change.subject) ? change.subject : id, change);
  };
}

/** An operation that moved is still known by its old name. */
function namesKeptOperation({ subject, site: { operation } }: Change): boolean {
  return Boolean(operation?.new) && subject === `${operation?.old?.verb} ${operation?.old?.path}`;
}

function isPlain(name: string): boolean {
  return name.length <= LONGEST_TARGET && /^[\w@][\w .:/{}()[\]@-]*$/.test(name);
}

function formOf(
  contract: Contract,
  isOneOfMany: boolean,
): (target: string, change: Change) => Snippet {
  const isJson = /\.json$/i.test(contract.file);
  if (contract.format === 'graphql') return isJson ? inConfig : inSdl;
  const file = code(contract.file);
  const listKey = contract.notes
    .map(({ origin }) => origin?.file === contract.file && ROOT_LIST.exec(origin.pointer)?.[1])
    .find((key) => typeof key === 'string');
  const where = listKey
    ? `into the ${code(listKey)} list at the top level of ${file}`
    : `at the top level of ${file}${isOneOfMany ? ' (one list holds all notes)' : ''}`;
  return (target) => {
    if (!isJson) {
      const snippet = listKey ? yamlItem(target) : `x-migration:\n${yamlItem(target)}`;
      return { snippet, language: 'yaml', where };
    }
    const item = `{ "target": "${target}", "note": "${NOTE_TEMPLATE}" }`;
    return { snippet: listKey ? `${item},` : `"x-migration": [${item}],`, language: 'json', where };
  };
}

function inSdl(target: string, change: Change): Snippet {
  return {
    snippet: `extend schema @migration(target: "${target}", note: "${NOTE_TEMPLATE}")`,
    language: 'graphql',
    where: `at the end of ${code(change.new.file)}`,
  };
}

function inConfig(target: string): Snippet {
  const snippet = `migrations:\n${yamlItem(target)}`;
  return { snippet, language: 'yaml', where: 'in the config, `.contract-gate.yml`' };
}

function yamlItem(target: string): string {
  return `  - target: "${target}"\n    note: "${NOTE_TEMPLATE}"`;
}
