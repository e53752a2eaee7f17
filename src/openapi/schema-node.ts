import type { Wording } from '../contract/http.ts';
import type { Keywords, Schema } from '../contract/schema.ts';
import { nextSchemaId, syntheticSchema } from '../contract/synthetic-schema.ts';
import { wordingOf } from './element.ts';
import { namingOf } from './label.ts';
import type { Node } from './node.ts';
import { readKeywords } from './read-keywords.ts';
import { areTwins } from './twins.ts';

/** The schema written at a place. */
export function schemaAt(node: Node): Schema {
  return (node.schema ??= new SchemaNode(node));
}

/** A schema for a place that has none written. */
export function schemaFor(
  origin: Node,
  keywords: Keywords,
  label = namingOf(origin).label,
): Schema {
  return syntheticSchema(keywords, { origin, label });
}

class SchemaNode implements Schema {
  readonly id = nextSchemaId();
  readonly addressable = true;
  readonly shapes = { alone: undefined, combined: undefined };
  readonly origin: Node;
  private knownKeywords: Keywords | undefined;
  private knownWording: Wording | undefined;

  constructor(origin: Node) {
    this.origin = origin;
  }

  get name(): string | undefined {
    const { label, named } = namingOf(this.origin);
    return named ? label : undefined;
  }

  get label(): string {
    return namingOf(this.origin).label;
  }

  get keywords(): Keywords {
    return (this.knownKeywords ??= readKeywords(this.origin, schemaAt));
  }

  get wording(): Wording {
    return (this.knownWording ??= wordingOf([this.origin]));
  }

  isTwinOf(other: Schema): boolean {
    return other instanceof SchemaNode && areTwins(this.origin, other.origin);
  }
}
