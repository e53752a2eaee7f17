# GraphQL schemas. An "input" is an argument or a field of an input type.

- id: graphql-type-removed
  severity: MAJOR
  breaks: wire
  confidence: 1
  finding: 'Type {subject} was removed'
  why: A query that names a type in a fragment or a variable is invalid once the type is gone.
  impact: The server rejects each such query as a whole.
  mitigation: Keep the type until no client names it, or add a migration note.

- id: graphql-type-renamed
  severity: MAJOR
  breaks: wire
  confidence: 1
  finding: 'Type {subject} is now called {to}'
  phrases:
    scalar: 'Scalar {subject} was replaced by {to}'
  why: Fragments and variables name types, and `__typename` returns the name.
  impact: Queries that name {subject} are rejected, and caches keyed by `__typename` miss.
  mitigation: Keep the name {subject}, or add a migration note.

- id: graphql-type-kind-changed
  severity: MAJOR
  breaks: wire
  confidence: 1
  finding: '{subject} changed its kind from {from} to {to}'
  why: The kind of a type decides which selections, fragments and values are valid for it.
  impact: Queries written for the old kind can be rejected, or get results of another shape.
  mitigation: Add the new type under a name of its own, or add a migration note.

- id: graphql-root-type-changed
  severity: MAJOR
  breaks: wire
  confidence: 1
  finding: 'The {root} root is now {to} (was {subject})'
  why: A fragment on the old root type can no longer stand at the top of an operation.
  impact: Queries with a fragment on {subject} are rejected.
  mitigation: Keep {subject} as the root, or add a migration note.

- id: graphql-type-added
  severity: MINOR
  confidence: 1
  finding: 'Type {subject} was added'
  why: No existing query names it.
  impact: Fields that return an interface which it implements may now return it.
  mitigation: None needed.

- id: graphql-field-removed
  severity: MAJOR
  breaks: wire
  confidence: 1
  finding: '{subject} was removed'
  why: A query that selects a field which does not exist is invalid.
  impact: The server rejects each such query as a whole.
  mitigation: Mark it `@deprecated` and keep it for a release, or add a migration note.

- id: graphql-field-type-changed
  severity: MAJOR
  breaks: wire
  confidence: 1
  finding: '{subject} now returns {to} (was {from})'
  phrases:
    nullable: '{subject} may now hold null: it returns {to} (was {from})'
  why: It may now return a value that the old type ruled out.
  impact: Clients that count on {from} can fail on the result, or have their selection rejected.
  mitigation: Add a field of the new type and deprecate this one, or add a migration note.

- id: graphql-field-narrowed
  severity: MINOR
  confidence: 1
  finding: '{subject} now returns {to} (was {from})'
  why: Every value of the new type was allowed by the old one.
  impact: Clients keep working. An error in this field now makes its parent null.
  mitigation: None needed. Allowing null again would be a break.

- id: graphql-field-added
  severity: MINOR
  confidence: 1
  finding: '{subject} was added, returning {type}'
  why: Clients receive only the fields that they select.
  impact: Existing queries are unaffected.
  mitigation: None needed.

- id: graphql-input-removed
  severity: MAJOR
  breaks: wire
  confidence: 1
  finding: '{subject} was removed'
  why: A request that sends an unknown argument or input field is invalid.
  impact: The server rejects each request that still sends it.
  mitigation: Mark it `@deprecated` and keep accepting it for a release, or add a migration note.

- id: graphql-required-input-added
  severity: MAJOR
  breaks: wire
  confidence: 1
  finding: '{subject} was added and is required ({type})'
  why: Existing requests do not send it.
  impact: The server rejects each request that leaves it out.
  mitigation: Make it nullable or give it a default, or add a migration note.

- id: graphql-input-became-required
  severity: MAJOR
  breaks: wire
  confidence: 1
  finding: '{subject} is now required: {to} (was {from})'
  phrases:
    default: '{subject} is now required: it lost its default and is {to}'
  why: Requests could leave it out.
  impact: The server rejects each request that does.
  mitigation: Keep it optional, or add a migration note.

- id: graphql-input-type-changed
  severity: MAJOR
  breaks: wire
  confidence: 1
  finding: '{subject} now takes {to} (was {from})'
  why: A value or a variable of the old type does not always fit the new one.
  impact: The server rejects each request whose value or variable no longer fits.
  mitigation: Add an input of the new type and deprecate this one, or add a migration note.

- id: graphql-input-widened
  severity: MINOR
  confidence: 1
  finding: '{subject} now takes {to} (was {from})'
  phrases:
    one-of: '{subject} is no longer `@oneOf`'
  why: Every value that was accepted still is.
  impact: Existing requests are unaffected.
  mitigation: None needed.

- id: graphql-optional-input-added
  severity: MINOR
  caution: true
  breaks: sdk
  confidence: 1
  finding: '{subject} was added as optional ({type})'
  why: Existing requests stay valid, but generated signatures change.
  impact: Generated code that passes inputs by position may no longer compile.
  mitigation: Make sure that leaving it out keeps the old behaviour.

- id: graphql-default-changed
  severity: MINOR
  caution: true
  breaks: wire
  confidence: 1
  finding: '{subject} now defaults to {to} (was {from})'
  phrases:
    dropped: '{subject} no longer defaults to {from}'
  why: Requests that leave it out stay valid, but mean something else.
  impact: Clients that rely on {from} can get other results.
  mitigation: Name the change in the release notes, so that clients send the value that they need.

- id: graphql-default-added
  severity: MINOR
  confidence: 1
  finding: '{subject} now defaults to {to}'
  why: Every request that was valid still is.
  impact: Requests that leave it out now stand for {to}.
  mitigation: Make sure that the default is what leaving it out has meant so far.

- id: graphql-one-of-added
  severity: MAJOR
  breaks: wire
  confidence: 1
  finding: '{subject} is now `@oneOf`'
  why: It now takes exactly one field, which must not be null.
  impact: The server rejects each request that sends no field or several.
  mitigation: Add a new `@oneOf` input beside it, or add a migration note.

- id: graphql-enum-value-removed
  severity: MAJOR
  breaks: wire
  confidence: 1
  finding: '{subject} was removed'
  phrases:
    several: '{subject} lost the values {values}'
  why: Clients may send an enum value, or name it in code generated from the schema.
  impact: The server rejects each request that sends it, and code that names it no longer compiles.
  mitigation: Mark the value `@deprecated` and keep it for a release, or add a migration note.

- id: graphql-enum-value-added
  severity: MINOR
  caution: true
  breaks: wire
  confidence: 1
  finding: '{subject} gained {values}'
  why: Clients may receive a value that they have not seen.
  impact: A client with no fallback for unknown values can fail.
  mitigation: Name the values in the release notes before the server returns them.

- id: graphql-union-member-removed
  severity: MAJOR
  breaks: wire
  confidence: 1
  finding: '{subject} no longer includes {values}'
  why: A fragment on a type that the union cannot hold is invalid.
  impact: The server rejects each query with such a fragment.
  mitigation: Keep the member in the union and stop returning it, or add a migration note.

- id: graphql-union-member-added
  severity: MINOR
  caution: true
  breaks: wire
  confidence: 1
  finding: '{subject} now includes {values}'
  why: Clients may receive a type for which they have no fragment.
  impact: A client with no fallback for unknown types can fail.
  mitigation: Name the types in the release notes before the server returns them.

- id: graphql-interface-removed
  severity: MAJOR
  breaks: wire
  confidence: 1
  finding: '{subject} no longer implements {values}'
  why: A fragment on the one type can no longer stand where the other is expected.
  impact: Queries with such a fragment are rejected, or silently get no fields from it.
  mitigation: Keep implementing the interface, or add a migration note.

- id: graphql-interface-added
  severity: MINOR
  caution: true
  breaks: wire
  confidence: 1
  finding: '{subject} now implements {values}'
  phrases:
    new: 'Interface {subject} was added, and is implemented by {types}'
  why: Fields that return the interface may return a type that clients have not seen there.
  impact: A client with no fallback for unknown types can fail.
  mitigation: Name it in the release notes.

- id: graphql-directive-narrowed
  severity: MAJOR
  breaks: wire
  confidence: 1
  finding: '{subject} was removed'
  phrases:
    location: '{subject} is no longer allowed on {locations}'
    repeatable: '{subject} is no longer repeatable'
  why: Queries may carry this directive, and one that uses it in a way no longer declared is invalid.
  impact: The server rejects each such query as a whole.
  mitigation: Keep the declaration and ignore the directive, or add a migration note.

- id: graphql-server-directive-narrowed
  severity: MAJOR
  breaks: sdk
  confidence: 1
  finding: '{subject} was removed'
  phrases:
    location: '{subject} is no longer allowed on {locations}'
    repeatable: '{subject} is no longer repeatable'
    argument: '{subject} was added and is required'
  why: No query can use it this way, but schemas that extend this one and code generators can.
  impact: Requests are unaffected. SDL elsewhere that applies the directive can become invalid.
  mitigation: 'Keep the declaration, add a migration note, or set `compatibility: wire`.'

- id: graphql-directive-changed
  severity: MINOR
  confidence: 1
  finding: 'Directive {subject} was added'
  phrases:
    location: '{subject} is now allowed on {locations}'
    repeatable: '{subject} is now repeatable'
    argument: '{subject} was added as optional'
    type: '{subject} now takes {to} (was {from})'
  why: Every query that was valid still is.
  impact: Existing queries are unaffected.
  mitigation: None needed.

- id: graphql-access-changed
  severity: MINOR
  caution: true
  breaks: wire
  confidence: 0.7
  finding: '{subject} now has {to} (was {from})'
  phrases:
    added: '{subject} now has {to}'
    dropped: '{subject} no longer has {from}'
  why: By its name the directive controls access. What it asks of a client is up to the server.
  impact: Credentials that sufficed may no longer do.
  mitigation: Check who loses access, and tell them.

- id: graphql-external-field-removed
  severity: MINOR
  confidence: 1
  finding: '{subject}, which another subgraph serves, is no longer named here'
  why: A field with `@external` belongs to another subgraph.
  impact: Clients still get it.
  mitigation: Nothing to do.

- id: graphql-applied-directive-changed
  severity: MINOR
  confidence: 1
  finding: '{subject} now has {to} (was {from})'
  phrases:
    added: '{subject} now has {to}'
    dropped: '{subject} no longer has {from}'
  why: A directive applied in the schema does not change which queries are valid.
  impact: The server or a gateway may treat the element differently.
  mitigation: None needed, unless the directive restricts what clients may send.

- id: graphql-description-changed
  severity: PATCH
  confidence: 1
  finding: 'The description of {subject} changed'
  phrases:
    reason: 'The deprecation reason of {subject} changed'
  why: Only the wording differs.
  impact: None on requests or results.
  mitigation: None needed.
