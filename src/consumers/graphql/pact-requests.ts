import type { DocumentNode } from 'graphql';
import { GateError } from '../../errors/gate-error.ts';
import { isRecord, type Json, type JsonObject } from '../../text/json.ts';
import type { Interaction } from '../pact/pact.ts';
import { parseJson } from '../pact/parse-body.ts';
import { parseClientDocument } from './parse-client-document.ts';

export interface GraphqlRequest {
  /** Undefined for a persisted query, whose text the pact does not hold. */
  readonly document: DocumentNode | undefined;
  readonly operationName: string | undefined;
  readonly variables: JsonObject;
}

/** The GraphQL requests in an interaction: a POST, a batch of them, or a GET. */
export function graphqlRequests({ request: { body }, query }: Interaction): GraphqlRequest[] {
  const isBareText = body?.mediaType === 'application/graphql';
  const sent = isBareText ? { query: body.content } : (body?.content ?? Object.fromEntries(query));
  return [sent].flat().flatMap((each) => (isRecord(each) ? requestOf(each as JsonObject) : []));
}

function requestOf(sent: JsonObject): GraphqlRequest[] {
  const isPersisted = 'persistedQuery' in objectOf(sent.extensions) || 'documentId' in sent;
  const document = typeof sent.query === 'string' ? parsed(sent.query) : undefined;
  if (!document && !isPersisted) return [];
  const operationName = typeof sent.operationName === 'string' ? sent.operationName : undefined;
  return [{ document, operationName, variables: objectOf(sent.variables) }];
}

function objectOf(value: Json | undefined): JsonObject {
  const decoded = typeof value === 'string' ? parseJson(value) : value;
  return isRecord(decoded) ? (decoded as JsonObject) : {};
}

/** A `query` that is no GraphQL belongs to some other API, or tests the server's refusal. */
function parsed(text: string): DocumentNode | undefined {
  try {
    return parseClientDocument('query', text);
  } catch (error) {
    if (error instanceof GateError) return undefined;
    throw error;
  }
}
