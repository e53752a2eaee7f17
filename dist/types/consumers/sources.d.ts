export declare const DEFAULT_REGISTRY = ".vibeflow/artifacts/contracts/consumers.json";
/** Where pact files are looked for when the config names none. */
export declare const DEFAULT_PACT_FOLDERS: string[];
/** The `consumers` key of the config. Paths are those of the work tree's FileTree. */
export interface ConsumerSources {
    readonly registry?: string | undefined;
    /** Globs or folders of pact files. */
    readonly pacts?: readonly string[] | undefined;
    /** Globs or folders of GraphQL client documents, as they are or by the consumer's name. */
    readonly documents?: readonly string[] | Readonly<Record<string, readonly string[]>> | undefined;
    /** The provider's name in pacts, for all specs or by the spec's path. */
    readonly provider?: string | Readonly<Record<string, string>> | undefined;
}
/** Comes from inputs or the environment, never from a file that a pull request can edit. */
export interface BrokerAccess {
    readonly url: string;
    readonly token?: string | undefined;
    readonly username?: string | undefined;
    readonly password?: string | undefined;
}
