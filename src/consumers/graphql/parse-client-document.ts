import {
  type DocumentNode,
  GraphQLError,
  isExecutableDefinitionNode,
  parse,
  Source,
} from 'graphql';
import { GateError } from '../../errors/gate-error.ts';

export const GRAPHQL_FILE = /\.(?:graphql|gql)$/i;
export const SCRIPT_FILE = /\.(?:[cm]?[jt]sx?|vue|svelte)$/i;

const TAGGED_TEMPLATE =
  /(?:\b(?:gql|graphql)\s*(?:\(\s*)?|\/\* ?GraphQL ?\*\/\s*)`((?:[^`\\]|\\.)*)`/gs;

/** Operations and fragments. A text with only comments, or only type definitions, has none. */
export function parseClientDocument(file: string, text: string): DocumentNode | undefined {
  if (text.replace(/#.*/g, '').trim() === '') return undefined;
  try {
    const document = parse(new Source(text, file), { allowLegacyFragmentVariables: true });
    const definitions = document.definitions.filter(isExecutableDefinitionNode);
    return definitions.length > 0 ? { ...document, definitions } : undefined;
  } catch (error) {
    if (error instanceof RangeError) {
      throw new GateError('this GraphQL document is nested too deeply to be read.', { file });
    }
    if (!(error instanceof GraphQLError)) throw error;
    const cause = error.message.replace(/^Syntax Error: /, '');
    throw new GateError(`this GraphQL document has a syntax error: ${cause} Correct it.`, {
      file,
      line: error.locations?.[0]?.line,
    });
  }
}

/**
 * The `gql` and `graphql` templates of a script, each on the lines where it stands. A `${...}`
 * between definitions brings in fragments, which are found by name, so it is dropped. One inside a
 * definition stays, and makes the template unreadable.
 */
export function templatesIn(script: string): string[] {
  return [...script.matchAll(TAGGED_TEMPLATE)].flatMap(({ 0: whole, 1: body = '', index }) => {
    if (!/^\s*(?:[#{]|\$\{|(?:query|mutation|subscription|fragment)\b)/.test(body)) return [];
    const before = script.slice(0, index + whole.indexOf('`')).replace(/[^\r\n]+/g, ' ');
    let depth = 0;
    const text = body.replace(/\$\{[^{}]*\}|[{}]/g, (token) => {
      if (token.length > 1) return depth === 0 ? '' : token;
      depth += token === '{' ? 1 : -1;
      return token;
    });
    return [before + text];
  });
}
