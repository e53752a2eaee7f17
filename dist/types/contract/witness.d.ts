import type { Json } from '../text/json.js';
/** A value that the schema at one pointer accepts and the schema at the other rejects. */
export interface Witness {
    /** In GraphQL, the text of a query. */
    readonly value: Json;
    /** `both` only for a GraphQL query that stays valid and shows the changed field. */
    readonly acceptedBy: 'old' | 'new' | 'both';
    readonly old: {
        file: string;
        pointer: string;
    };
    readonly new: {
        file: string;
        pointer: string;
    };
    /** Set where `value` is a GraphQL query. */
    readonly language?: 'graphql';
    readonly variables?: Json;
}
