import type { GraphQLSchema } from 'graphql';
import type { Contract } from '../contract/contract.ts';
import type { TypeSystem } from './type-system.ts';

export interface GraphqlContract extends Contract {
  readonly format: 'graphql';
  readonly system: TypeSystem;
  /** The same schema as graphql-js has it, to validate and walk queries. Built on first use. */
  readonly schema: GraphQLSchema;
}

export function isGraphqlContract(contract: Contract): contract is GraphqlContract {
  return contract.format === 'graphql';
}
