import { validateSchema } from 'graphql/type/validate.js';
import { GateError } from '../errors/gate-error.ts';
import { elementAt } from './elements.ts';
import type { GraphqlContract } from './graphql-contract.ts';
import { SchemaView } from './schema-view.ts';

const COORDINATES = /@?[A-Za-z_]\w*(?:\.\w+)?(?:\(\w+:\))?/g;

/** What else the GraphQL specification asks of a schema, beyond what the comparison needs. */
export function validateGraphql(contract: GraphqlContract): GateError[] {
  const { system } = contract;
  const isSubgraph = system.applied.has('key') || system.applied.has('link');
  return validateSchema(new SchemaView(system, { assumeValid: false }))
    .filter(
      ({ message }) => !(isSubgraph && message.startsWith('Query root type must be provided')),
    )
    .map(({ message }) => {
      // graphql-js names the element at fault last: "Node.id expected but User does not provide it".
      const named = (message.match(COORDINATES) ?? []).map((word) => elementAt(system, word));
      const { file, pointer } =
        named.findLast((one) => one !== system.definition) ?? system.definition;
      return new GateError(message, { file, line: contract.lines(file, [pointer]).get(pointer) });
    });
}
