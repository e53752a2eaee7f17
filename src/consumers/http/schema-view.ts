import type { Schema } from '../../contract/schema.ts';

/** Every schema that may describe one place in a value, whichever branch the value takes. */
export class SchemaView {
  readonly schemas: readonly Schema[];

  constructor(roots: Iterable<Schema | undefined>) {
    const found = new Set<Schema>();
    const add = (schema: Schema | undefined): unknown => schema && found.add(schema);
    for (const root of roots) add(root);
    for (const { keywords } of found) {
      const { allOf = [], anyOf = [], oneOf = [], dependentSchemas, discriminator } = keywords;
      [keywords.ref, keywords.then, keywords.else, ...allOf, ...anyOf, ...oneOf].forEach(add);
      dependentSchemas?.forEach(add);
      discriminator?.subtypes.forEach(add);
    }
    this.schemas = [...found];
  }

  propertyNames(): string[] {
    return [
      ...new Set(this.schemas.flatMap(({ keywords }) => [...(keywords.properties?.keys() ?? [])])),
    ];
  }

  declares(name: string): boolean {
    return this.schemas.some(({ keywords }) => keywords.properties?.has(name));
  }

  requires(name: string): boolean {
    return this.schemas.some(({ keywords }) => keywords.required?.includes(name));
  }

  property(name: string): SchemaView {
    if (!this.declares(name)) return this.otherProperties();
    return new SchemaView(this.schemas.map(({ keywords }) => keywords.properties?.get(name)));
  }

  otherProperties(): SchemaView {
    return new SchemaView(
      this.schemas.flatMap(({ keywords }) => [
        keywords.additionalProperties,
        keywords.unevaluatedProperties,
        ...(keywords.patternProperties?.values() ?? []),
      ]),
    );
  }

  items(): SchemaView {
    return new SchemaView(this.schemas.flatMap(itemSchemas));
  }

  /** The same place with its lists, and lists of lists, looked through. */
  withItems(): SchemaView {
    const schemas = new Set(this.schemas);
    for (const schema of schemas) {
      new SchemaView(itemSchemas(schema)).schemas.forEach((item) => schemas.add(item));
    }
    return schemas.size === this.schemas.length ? this : new SchemaView(schemas);
  }
}

function itemSchemas({ keywords }: Schema): (Schema | undefined)[] {
  const { prefixItems = [], items, unevaluatedItems, contains } = keywords;
  return [...prefixItems, items, unevaluatedItems, contains];
}
