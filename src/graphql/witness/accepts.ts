import type { ASTVisitor, DocumentNode, GraphQLSchema, ValidationContext } from 'graphql';
import { GraphQLError } from 'graphql/error/GraphQLError.js';
import { getOperationAST } from 'graphql/utilities/getOperationAST.js';
import { KnownTypeNamesRule } from 'graphql/validation/rules/KnownTypeNamesRule.js';
import { specifiedRules } from 'graphql/validation/specifiedRules.js';
import { validate } from 'graphql/validation/validate.js';

const RULES = specifiedRules.map((rule) => (rule === KnownTypeNamesRule ? knownTypeNames : rule));

/** Whether graphql-js finds the query valid. A missing root type it would refuse only on execution. */
export function accepts(schema: GraphQLSchema, document: DocumentNode): boolean {
  const operation = getOperationAST(document)?.operation;
  const hasRoot = operation !== undefined && Boolean(schema.getRootType(operation));
  return hasRoot && validate(schema, document, RULES, { maxErrors: 1 }).length === 0;
}

/** The standard rule lists every type of the schema each time that it starts, for its suggestions. */
function knownTypeNames(context: ValidationContext): ASTVisitor {
  return {
    NamedType(node) {
      if (context.getSchema().getType(node.name.value)) return;
      context.reportError(new GraphQLError(`Unknown type "${node.name.value}".`));
    },
  };
}
