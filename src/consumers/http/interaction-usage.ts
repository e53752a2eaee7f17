import type { Step } from '../../compare/change.ts';
import type { Media, Operation, Parameter } from '../../contract/http.ts';
import { type Json, own } from '../../text/json.ts';
import type { Interaction, Message, PactBody } from '../pact/pact.ts';
import { essenceOf } from '../pact/parse-body.ts';
import { nestPairs } from './nest-pairs.ts';
import { SchemaView } from './schema-view.ts';
import { remembered, UNKNOWN, type Usage } from './usage.ts';
import { valueUsage, type ValueKind } from './value-usage.ts';

type ParameterStep = Extract<Step, { to: 'parameter' }>;

const INVALID_REQUEST = [400, 422];
const FORM = 'application/x-www-form-urlencoded';

/** What one interaction of a pact does with the baseline's operation that serves it. */
export function interactionUsage(interaction: Interaction, operation: Operation): Usage {
  const { request, response, statuses } = interaction;
  const refused = statuses.every((status) => INVALID_REQUEST.includes(status));
  const follow = remembered((step) => {
    switch (step.to) {
      case 'parameter':
        return parameterUsage(step, interaction, operation);
      case 'request-body': {
        const content = operation.body?.content ?? [];
        const sent = request.body?.mediaType ?? request.headers.get('content-type');
        const kind = { role: 'sent', refused } as const;
        return request.body ? [messageUsage(request, sent, content, kind)] : [];
      }
      case 'response': {
        const declared = operation.responses.map(({ status }) => status);
        const served = statuses.filter((code) => serves(step.status, code, declared));
        const content = operation.responses
          .filter(({ status }) => served.some((code) => serves(status, code, declared)))
          .flatMap((each) => each.content);
        const wanted = response.body?.mediaType ?? response.headers.get('content-type');
        return served.length > 0 ? [messageUsage(response, wanted, content, { role: 'read' })] : [];
      }
      default:
        return [UNKNOWN];
    }
  });
  return { follow, omits: (step) => !refused && follow(step).length === 0 };
}

function parameterUsage(step: ParameterStep, call: Interaction, operation: Operation): Usage[] {
  const declared = operation.parameters.find(
    ({ name, in: place }) => place === step.in && name.toLowerCase() === step.name.toLowerCase(),
  );
  const value = step.in === 'path' ? '' : sentValue(step, declared, call, operation);
  // A pact may leave out headers that do not matter to its test, but a required one is still sent.
  if (value === undefined) return declared?.required ? [UNKNOWN] : [];
  return [valueUsage(value, new SchemaView([declared?.schema]), { role: 'text' })];
}

function sentValue(
  step: ParameterStep,
  declared: Parameter | undefined,
  { query, request }: Interaction,
  operation: Operation,
): Json | undefined {
  if (step.in === 'header') return request.headers.get(step.name.toLowerCase());
  if (step.in === 'querystring') return query.length > 0 ? nestPairs(query) : undefined;
  const cookies = request.headers.get('cookie')?.replaceAll(/;\s*/g, '&');
  const pairs = step.in === 'cookie' ? [...new URLSearchParams(cookies)] : query;
  const named = own(nestPairs(pairs), step.name);
  if (named !== undefined || !declared?.explode || declared.style !== 'form') return named;

  // An exploded object is sent as its properties, without its own name.
  const view = new SchemaView([declared.schema]);
  const isMap = view.otherProperties().schemas.some(({ keywords }) => !keywords.never);
  const isFree = (key: string): boolean => operation.parameters.every(({ name }) => name !== key);
  const parts = pairs.filter(([key]) => view.declares(key) || (isMap && isFree(key)));
  return parts.length > 0 ? nestPairs(parts) : undefined;
}

/** Whether a status, a range or `default` answers for a code, given what else is declared. */
function serves(status: string, code: number, declared: readonly string[]): boolean {
  const candidates = [String(code), `${String(code).charAt(0)}XX`, 'DEFAULT'];
  const known = new Set([status, ...declared].map((each) => each.toUpperCase()));
  return candidates.find((candidate) => known.has(candidate)) === status.toUpperCase();
}

function messageUsage(
  { headers, body }: Message,
  mediaType: string | undefined,
  content: readonly Media[],
  kind: ValueKind,
): Usage {
  const type = mediaType === undefined ? undefined : essenceOf(mediaType);
  const isUsed = (range: string): boolean => {
    if (type !== undefined) return inRange(type, essenceOf(range));
    return body !== undefined && (!body.isJson || /json|\*/i.test(range));
  };
  // Where the pact's media type is none of the spec's, any of them may be the one meant.
  const isStray = body !== undefined && !content.some((media) => isUsed(media.type));
  const follow = remembered((step) => {
    if (step.to === 'header') return headers.has(step.name.toLowerCase()) ? [UNKNOWN] : [];
    if (step.to !== 'media') return [UNKNOWN];
    if (!isStray && !isUsed(step.type)) return [];
    const view = new SchemaView(
      content.filter((media) => isStray || isUsed(media.type)).map((media) => media.schema),
    );
    return [body ? bodyUsage(body, view, kind) : valueUsage(null, view, kind)];
  });
  return { follow, omits: () => true };
}

function inRange(type: string, range: string): boolean {
  if (range === '*/*' || range === type) return true;
  return range.endsWith('/*') && type.startsWith(range.slice(0, -1));
}

function bodyUsage(body: PactBody, view: SchemaView, kind: ValueKind): Usage {
  const { content, anyKeyAt } = body;
  if (body.isJson) return valueUsage(content, view, { ...kind, anyKeyAt });
  if (body.mediaType !== FORM || typeof content !== 'string') return UNKNOWN;
  return valueUsage(nestPairs(new URLSearchParams(content)), view, { ...kind, role: 'text' });
}
