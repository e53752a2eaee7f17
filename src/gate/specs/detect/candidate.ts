import type { SpecSource } from '../spec-source.ts';

/** A spec that detection came upon, with what tells it from a copy. */
export interface Candidate extends Summary {
  readonly source: SpecSource;
  readonly format: 'openapi' | 'graphql';
  /** Its name or place alone makes it a spec, so it takes more evidence to leave it out. */
  readonly isConventional: boolean;
}

export interface Summary {
  /** Path shapes, or GraphQL root fields and types. Undefined where another file lists them. */
  readonly routes: ReadonlySet<string> | undefined;
  readonly title?: string | undefined;
  readonly version?: string | undefined;
  /** The `2` of a base path such as `/api/v2`. */
  readonly baseVersion?: string | undefined;
  readonly isSwagger?: boolean;
  /** The other files that it refers to. */
  readonly references?: ReadonlySet<string>;
  readonly isClientSide?: boolean;
}
