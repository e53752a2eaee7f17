/** Where one spec is, in one tree. */
export interface SpecSource {
  /** What reports call it: its root file, or the folder or glob of a GraphQL schema. */
  readonly spec: string;
  /** The files of a GraphQL schema that a folder, a glob or detection gave. */
  readonly schemaFiles?: readonly string[];
  /** Only its content showed it to be a spec, so a run can do without it if it cannot be read. */
  readonly isOptional?: boolean;
}

/** The files by which a spec is known, without those that they refer to. */
export function rootFiles({ spec, schemaFiles }: SpecSource): readonly string[] {
  return schemaFiles ?? [spec];
}
