# Changes to the values that a schema accepts. "request" is what clients send and "response" what
# they receive, so a callback or webhook swaps the two.

- id: request-type-narrowed
  severity: MAJOR
  breaks: wire
  confidence: 1
  finding: '{subject} is now {to} (was {from})'
  why: A type that clients could send is no longer accepted.
  impact: Requests that were valid can now be rejected.
  mitigation: Keep accepting {from} for one release, or add a migration note.

- id: response-type-narrowed
  severity: MINOR
  confidence: 1
  finding: '{subject} is now {to} (was {from})'
  why: The server sends only values that it could send before.
  impact: Existing clients keep working.
  mitigation: Nothing to do.

- id: request-type-widened
  severity: MINOR
  confidence: 1
  finding: '{subject} is now {to} (was {from})'
  why: The server accepts more than it did.
  impact: Existing requests stay valid.
  mitigation: Nothing to do.

- id: response-type-widened
  severity: MAJOR
  breaks: wire
  confidence: 1
  finding: '{subject} is now {to} (was {from})'
  why: Clients can now receive a type that they were not promised.
  impact: Clients that decode the old type can fail on the new one.
  mitigation: Keep sending {from} and put the new form in a new property, or add a migration note.

- id: request-type-changed
  severity: MAJOR
  breaks: wire
  confidence: 1
  finding: '{subject} changed from {from} to {to}'
  why: The type that clients send is no longer accepted.
  impact: Requests that were valid can now be rejected.
  mitigation: Accept both types for one release, or add a migration note.

- id: response-type-changed
  severity: MAJOR
  breaks: wire
  confidence: 1
  finding: '{subject} changed from {from} to {to}'
  why: Clients receive another type than they were promised.
  impact: Clients that decode the old type fail.
  mitigation: Keep sending {from} and put the new form in a new property, or add a migration note.

- id: request-type-changed-in-text
  severity: MINOR
  caution: true
  breaks: sdk
  confidence: 1
  finding: '{subject} changed from {from} to {to}, which is written the same way'
  why: In a URL, header or form, every old value still reads as a value of the new type.
  impact: Requests stay valid, but a regenerated client takes another type.
  mitigation: Tell the users of generated clients.

- id: response-type-changed-in-text
  severity: MINOR
  caution: true
  breaks: sdk
  confidence: 1
  finding: '{subject} changed from {from} to {to}, which is written the same way'
  why: In a header or plain text, every new value still reads as a value of the old type.
  impact: Clients keep working, but a regenerated one returns another type.
  mitigation: Tell the users of generated clients.

- id: request-type-stated
  severity: MINOR
  caution: true
  breaks: wire
  confidence: 1
  finding: '{subject} now states its type, {to}'
  phrases:
    strays: '{subject} now rejects some values that are not {from}'
  why: The schema had the keywords of that type but no `type`, so a validator let any other type through.
  impact: Only a client that sent another type, against the plain intent, is now rejected.
  mitigation: Check that no client relies on the gap.

- id: response-type-stated
  severity: MINOR
  confidence: 1
  finding: '{subject} now states its type, {to}'
  phrases:
    strays: '{subject} now rejects some values that are not {from}'
  why: The server sends only values that it could send before.
  impact: Existing clients keep working.
  mitigation: Nothing to do.

- id: request-type-unstated
  severity: MINOR
  confidence: 1
  finding: '{subject} no longer states its type, {from}'
  phrases:
    strays: '{subject} now accepts more values that are not {to}'
  why: The server accepts more than it did.
  impact: Existing requests stay valid.
  mitigation: Nothing to do.

- id: response-type-unstated
  severity: MINOR
  caution: true
  breaks: sdk
  confidence: 1
  finding: '{subject} no longer states its type, {from}'
  phrases:
    strays: '{subject} now accepts more values that are not {to}'
  why: The schema keeps the keywords of that type, but without `type` a validator lets any other through.
  impact: Generated clients may fall back to an untyped value.
  mitigation: Put the `type` back.

- id: request-became-nullable
  severity: MINOR
  confidence: 1
  finding: '{subject} can now be null'
  why: The server accepts more than it did.
  impact: Existing requests stay valid.
  mitigation: Nothing to do.

- id: response-became-nullable
  severity: MAJOR
  breaks: wire
  confidence: 1
  finding: '{subject} can now be null'
  why: Clients were promised a value.
  impact: Clients that do not expect null can fail.
  mitigation: Keep sending a value, or add a migration note.

- id: request-no-longer-nullable
  severity: MAJOR
  breaks: wire
  confidence: 1
  finding: '{subject} can no longer be null'
  why: Clients were allowed to send null.
  impact: Requests that send null are now rejected.
  mitigation: Keep accepting null for one release, or add a migration note.

- id: response-no-longer-nullable
  severity: MINOR
  confidence: 1
  finding: '{subject} can no longer be null'
  why: The server sends only values that it could send before.
  impact: Existing clients keep working.
  mitigation: Nothing to do.

- id: request-format-narrowed
  severity: MAJOR
  breaks: wire
  confidence: 1
  finding: '{subject} now has format {to} (was {from})'
  phrases:
    introduced: '{subject} now has format {to}'
  why: The new format admits fewer values than the old one.
  impact: Requests that were valid can now be rejected.
  mitigation: Keep accepting the wider format for one release, or add a migration note.

- id: response-format-narrowed
  severity: MINOR
  confidence: 1
  finding: '{subject} now has format {to} (was {from})'
  phrases:
    introduced: '{subject} now has format {to}'
  why: The server sends only values that it could send before.
  impact: Existing clients keep working.
  mitigation: Nothing to do.

- id: request-format-stated
  severity: MINOR
  caution: true
  breaks: sdk
  confidence: 1
  finding: '{subject} now has format {to}'
  why: An integer with no format is now a 64-bit one, which is the widest that clients send.
  impact: Requests stay valid, but a regenerated client may take a longer integer type.
  mitigation: Tell the users of generated clients.
  noMirror: A response that drops the format is `response-format-widened`, since a regenerated client can overflow.

- id: request-format-widened
  severity: MINOR
  confidence: 1
  finding: '{subject} now has format {to} (was {from})'
  phrases:
    dropped: '{subject} no longer has format {from}'
  why: The server accepts more than it did.
  impact: Existing requests stay valid.
  mitigation: Nothing to do.

- id: response-format-widened
  severity: MAJOR
  breaks: wire
  confidence: 1
  finding: '{subject} now has format {to} (was {from})'
  phrases:
    dropped: '{subject} no longer has format {from}'
  why: Clients can now receive values outside the format that they were promised.
  impact: Clients that parse the old format can fail or overflow.
  mitigation: Keep to the old format and put the new form in a new property, or add a migration note.

- id: request-format-changed
  severity: MAJOR
  breaks: wire
  confidence: 1
  finding: '{subject} now has format {to} (was {from})'
  why: Values of the old format need not fit the new one.
  impact: Requests that were valid can now be rejected.
  mitigation: Accept both formats for one release, or add a migration note.

- id: response-format-changed
  severity: MAJOR
  breaks: wire
  confidence: 1
  finding: '{subject} now has format {to} (was {from})'
  why: Clients receive another format than they were promised.
  impact: Clients that parse the old format can fail.
  mitigation: Keep to the old format and put the new form in a new property, or add a migration note.

- id: request-enum-value-removed
  severity: MAJOR
  breaks: wire
  confidence: 1
  finding: '{subject} no longer allows {values}'
  why: Clients were allowed to send these values.
  impact: Requests that use them are now rejected.
  mitigation: Keep accepting them for one release, or add a migration note.

- id: response-enum-value-removed
  severity: MINOR
  confidence: 1
  finding: '{subject} no longer allows {values}'
  why: The server sends only values that it could send before.
  impact: Existing clients keep working.
  mitigation: Nothing to do.

- id: request-enum-value-added
  severity: MINOR
  confidence: 1
  finding: '{subject} now also allows {values}'
  why: The server accepts more than it did.
  impact: Existing requests stay valid.
  mitigation: Nothing to do.

- id: response-enum-value-added
  severity: MINOR
  caution: true
  breaks: wire
  confidence: 1
  finding: '{subject} now also allows {values}'
  why: Clients can receive a value that they have not seen.
  impact: Clients that switch over every value, or decode into a closed enum, can fail.
  mitigation: Announce the value first, or declare the list with `x-extensible-enum`.

- id: response-enum-value-replaced
  severity: MAJOR
  breaks: wire
  confidence: 1
  finding: '{subject} now has {to} in place of {from}'
  why: The values that clients act on are respelled, or none of them is left.
  impact: Even a client that tolerates unknown values no longer recognises these.
  mitigation: Keep sending the old values, or add a migration note.
  mirror: request-enum-value-removed

- id: request-enum-introduced
  severity: MAJOR
  breaks: wire
  confidence: 1
  finding: '{subject} is now limited to {values}'
  why: Clients were allowed to send other values.
  impact: Requests that were valid can now be rejected.
  mitigation: Keep accepting other values for one release, or add a migration note.

- id: response-enum-introduced
  severity: MINOR
  confidence: 1
  finding: '{subject} is now limited to {values}'
  why: The server sends only values that it could send before.
  impact: Existing clients keep working.
  mitigation: Nothing to do.

- id: request-enum-dropped
  severity: MINOR
  confidence: 1
  finding: '{subject} is no longer limited to {values}'
  why: The server accepts more than it did.
  impact: Existing requests stay valid.
  mitigation: Nothing to do.

- id: response-enum-dropped
  severity: MINOR
  caution: true
  breaks: wire
  confidence: 1
  finding: '{subject} is no longer limited to {values}'
  why: Clients can receive a value that they have not seen.
  impact: Clients that switch over every value, or decode into a closed enum, can fail.
  mitigation: Announce the change before new values are sent.

- id: extensible-enum-value-added
  severity: MINOR
  confidence: 1
  finding: '{subject} now also lists {values}'
  why: An `x-extensible-enum` tells clients to expect new values.
  impact: Existing clients keep working.
  mitigation: Nothing to do.

- id: request-extensible-enum-value-removed
  severity: MINOR
  caution: true
  breaks: wire
  confidence: 1
  finding: '{subject} no longer lists {values}'
  why: The schema still accepts these values, but no longer says that the server knows them.
  impact: Requests that use them may be refused.
  mitigation: Keep listing them for as long as they work.

- id: response-extensible-enum-value-removed
  severity: MINOR
  confidence: 1
  finding: '{subject} no longer lists {values}'
  why: The server sends only values that it could send before.
  impact: Existing clients keep working.
  mitigation: Nothing to do.

- id: request-constraint-tightened
  severity: MAJOR
  breaks: wire
  confidence: 1
  finding: '{subject} now has {keyword} {to} (was {from})'
  phrases:
    maxLength: '{subject} is now limited to {to} characters (was {from})'
    introduced: '{subject} now has {keyword} {to}'
    dropped: '{subject} no longer has {keyword} {from}'
    logic: '{subject} now rules out more values with {keyword}'
    forbidden: '{subject} is now forbidden'
  why: The server accepts fewer values than it did.
  impact: Requests that were valid can now be rejected.
  mitigation: Keep accepting the old values for one release, or add a migration note.

- id: response-constraint-tightened
  severity: MINOR
  confidence: 1
  finding: '{subject} now has {keyword} {to} (was {from})'
  phrases:
    maxLength: '{subject} is now limited to {to} characters (was {from})'
    introduced: '{subject} now has {keyword} {to}'
    dropped: '{subject} no longer has {keyword} {from}'
    logic: '{subject} now rules out more values with {keyword}'
    forbidden: '{subject} is now forbidden'
  why: The server sends only values that it could send before.
  impact: Existing clients keep working.
  mitigation: Nothing to do.

- id: request-constraint-loosened
  severity: MINOR
  confidence: 1
  finding: '{subject} now has {keyword} {to} (was {from})'
  phrases:
    maxLength: '{subject} is now limited to {to} characters (was {from})'
    introduced: '{subject} now has {keyword} {to}'
    dropped: '{subject} no longer has {keyword} {from}'
    logic: '{subject} now rules out fewer values with {keyword}'
    forbidden: '{subject} is no longer forbidden'
  why: The server accepts more than it did.
  impact: Existing requests stay valid.
  mitigation: Nothing to do.

- id: response-constraint-loosened
  severity: MINOR
  caution: true
  breaks: wire
  confidence: 1
  finding: '{subject} now has {keyword} {to} (was {from})'
  phrases:
    maxLength: '{subject} is now limited to {to} characters (was {from})'
    introduced: '{subject} now has {keyword} {to}'
    dropped: '{subject} no longer has {keyword} {from}'
    logic: '{subject} now rules out fewer values with {keyword}'
    forbidden: '{subject} is no longer forbidden'
  why: Clients can receive values outside the old bounds.
  impact: Clients that validate responses, or size their storage by the bounds, can fail.
  mitigation: Announce the change before such values are sent.

- id: request-condition-tightened
  severity: MAJOR
  breaks: wire
  confidence: 1
  finding: '{subject} now asks for more under its {keyword} condition'
  phrases:
    logic: '{subject} now asks for more under its {keyword} condition'
    dependency: '{subject} now asks for more when it has {trigger}'
  why: Requests that meet the condition must now keep to more than before.
  impact: Requests that were valid can now be rejected.
  mitigation: Keep accepting them for one release, or add a migration note.

- id: response-condition-tightened
  severity: MINOR
  confidence: 1
  finding: '{subject} now promises more under its {keyword} condition'
  phrases:
    logic: '{subject} now promises more under its {keyword} condition'
    dependency: '{subject} now promises more when it has {trigger}'
  why: The server sends only values that it could send before.
  impact: Existing clients keep working.
  mitigation: Nothing to do.

- id: request-condition-loosened
  severity: MINOR
  confidence: 1
  finding: '{subject} now asks for less under its {keyword} condition'
  phrases:
    logic: '{subject} now asks for less under its {keyword} condition'
    dependency: '{subject} now asks for less when it has {trigger}'
  why: The server accepts more than it did.
  impact: Existing requests stay valid.
  mitigation: Nothing to do.

- id: response-condition-loosened
  severity: MAJOR
  breaks: wire
  confidence: 1
  finding: '{subject} now promises less under its {keyword} condition'
  phrases:
    logic: '{subject} now promises less under its {keyword} condition'
    dependency: '{subject} now promises less when it has {trigger}'
  why: Properties or types that were promised under a condition no longer are.
  impact: Clients that rely on them when the condition holds can fail.
  mitigation: Keep the promise for one release, or add a migration note.

- id: request-change-undecided
  severity: MAJOR
  breaks: wire
  confidence: 0.5
  finding: '{subject} has a change to {keyword} that could not be decided'
  why: No proof was found that it accepts all that it did, and no counterexample. What is not understood does not pass.
  impact: Requests that were valid may now be rejected.
  mitigation: Check it by hand, and add a migration note that says what you found.

- id: response-change-undecided
  severity: MINOR
  caution: true
  breaks: wire
  confidence: 0.5
  finding: '{subject} has a change to {keyword} that could not be decided'
  why: No proof was found that it stays within the old values, and no counterexample.
  impact: Clients that validate responses may fail.
  mitigation: Check it by hand.

- id: default-added
  severity: MINOR
  confidence: 1
  finding: '{subject} now has the default {to}'
  why: The spec now says what leaving it out means.
  impact: Existing clients keep working.
  mitigation: Nothing to do.

- id: request-default-changed
  severity: MINOR
  caution: true
  breaks: wire
  confidence: 1
  finding: '{subject} now defaults to {to} (was {from})'
  phrases:
    removed: '{subject} no longer defaults to {from}'
  why: Requests that leave it out stay valid, but may mean something else.
  impact: Clients that rely on the default can get other results.
  mitigation: Keep the default, or tell clients to send the value.

- id: response-default-changed
  severity: MINOR
  confidence: 1
  finding: '{subject} now defaults to {to} (was {from})'
  phrases:
    removed: '{subject} no longer defaults to {from}'
  why: The values that clients can receive are the same.
  impact: Existing clients keep working.
  mitigation: Nothing to do.

- id: request-property-added
  severity: MINOR
  confidence: 1
  finding: '{subject} was added'
  why: The property is optional.
  impact: Existing requests stay valid.
  mitigation: Nothing to do.

- id: response-property-added
  severity: MINOR
  confidence: 1
  finding: '{subject} was added'
  why: Clients ignore properties that they do not know.
  impact: Existing clients keep working.
  mitigation: Nothing to do.

- id: request-required-property-added
  severity: MAJOR
  breaks: wire
  confidence: 1
  finding: '{subject} was added, and is required'
  why: Existing clients do not send it.
  impact: Requests without it are now rejected.
  mitigation: Make it optional, with a default, or add a migration note.
  mirror: response-property-removed

- id: response-property-added-to-closed-object
  severity: MINOR
  caution: true
  breaks: wire
  confidence: 1
  finding: '{subject} was added to an object that allowed no other properties'
  why: Clients were told that no other property would come.
  impact: Clients that validate responses, or decode strictly, can fail.
  mitigation: Announce the property before it is sent.
  mirror: request-property-removed-from-closed-object

- id: request-property-removed
  severity: MINOR
  caution: true
  breaks: wire
  confidence: 1
  finding: '{subject} was removed'
  phrases:
    readOnly: '{subject} is now read-only'
    renamed: '{subject} seems renamed to {to}'
    replaced: '{subject} has no counterpart'
  why: The object is open, so requests that send it stay valid.
  impact: The server may now ignore what clients send in it.
  mitigation: Deprecate it first, and tell clients what replaces it.

- id: request-property-removed-from-closed-object
  severity: MAJOR
  breaks: wire
  confidence: 1
  finding: '{subject} was removed from an object that allows no other properties'
  phrases:
    readOnly: '{subject} is now read-only'
    replaced: '{subject} is rejected'
  why: Clients were allowed to send it.
  impact: Requests that send it are now rejected.
  mitigation: Keep it as deprecated for one release, or add a migration note.
  mirror: response-property-added-to-closed-object

- id: response-property-removed
  severity: MAJOR
  breaks: wire
  confidence: 1
  finding: '{subject} was removed'
  phrases:
    writeOnly: '{subject} is now write-only'
    replaced: '{subject} is no longer sent'
  why: Clients were told that they could read it.
  impact: Clients that read it find nothing there.
  mitigation: Keep it as deprecated for one release, or add a migration note.

- id: request-property-renamed
  severity: MAJOR
  breaks: wire
  confidence: 1
  finding: '{subject} was renamed to {to}'
  why: Existing clients send the old name.
  impact: Requests that were valid can now be rejected.
  mitigation: Accept both names for one release, or add a migration note.

- id: response-property-renamed
  severity: MAJOR
  breaks: wire
  confidence: 1
  finding: '{subject} was renamed to {to}'
  why: Existing clients read the old name.
  impact: Clients that read it find nothing there.
  mitigation: Send both names for one release, or add a migration note.

- id: request-property-became-required
  severity: MAJOR
  breaks: wire
  confidence: 1
  finding: '{subject} is now required'
  why: Clients were allowed to leave it out.
  impact: Requests without it are now rejected.
  mitigation: Keep it optional, with a default, or add a migration note.

- id: response-property-became-required
  severity: MINOR
  confidence: 1
  finding: '{subject} is now required'
  why: The server sends only values that it could send before.
  impact: Existing clients keep working.
  mitigation: Nothing to do.

- id: request-property-became-optional
  severity: MINOR
  confidence: 1
  finding: '{subject} is now optional'
  why: The server accepts more than it did.
  impact: Existing requests stay valid.
  mitigation: Nothing to do.

- id: response-property-became-optional
  severity: MAJOR
  breaks: wire
  confidence: 1
  finding: '{subject} is now optional'
  why: Clients were promised that it is always there.
  impact: Clients that read it without a check can fail.
  mitigation: Keep sending it, or add a migration note.

- id: response-undeclared-name-became-optional
  severity: MINOR
  caution: true
  breaks: wire
  confidence: 1
  finding: '{subject}, which was never declared, is no longer required'
  why: The name stood in `required` but not in `properties`, so no generated model has it.
  impact: Only a client that reads the name with no schema to go by can fail.
  mitigation: If the server does send it, declare it and keep it required.
  noMirror: A name that a request must now have is `request-property-became-required`, declared or not.

- id: request-object-closed
  severity: MAJOR
  breaks: wire
  confidence: 1
  finding: '{subject} no longer allows undeclared properties such as {name}'
  why: Clients were allowed to send other properties.
  impact: Requests with such a property are now rejected.
  mitigation: Keep ignoring unknown properties, or add a migration note.

- id: response-object-closed
  severity: MINOR
  confidence: 1
  finding: '{subject} no longer allows undeclared properties such as {name}'
  why: The server sends only values that it could send before.
  impact: Existing clients keep working.
  mitigation: Nothing to do.

- id: request-object-opened
  severity: MINOR
  confidence: 1
  finding: '{subject} now allows undeclared properties such as {name}'
  why: The server accepts more than it did.
  impact: Existing requests stay valid.
  mitigation: Nothing to do.

- id: response-object-opened
  severity: MINOR
  caution: true
  breaks: wire
  confidence: 1
  finding: '{subject} now allows undeclared properties such as {name}'
  why: Clients were told that no other property would come.
  impact: Clients that validate responses, or decode strictly, can fail.
  mitigation: Announce the change before other properties are sent.

- id: request-union-branch-removed
  severity: MAJOR
  breaks: wire
  confidence: 1
  finding: '{subject} lost its alternative {branch}'
  why: Clients were allowed to send this form, and no other branch accepts all of it.
  impact: Requests in this form are now rejected.
  mitigation: Keep the branch as deprecated for one release, or add a migration note.

- id: response-union-branch-removed
  severity: MINOR
  confidence: 1
  finding: '{subject} lost its alternative {branch}'
  why: The server sends only values that it could send before.
  impact: Existing clients keep working.
  mitigation: Nothing to do.

- id: request-union-branch-added
  severity: MINOR
  confidence: 1
  finding: '{subject} has a new alternative {branch}'
  why: The server accepts more than it did.
  impact: Existing requests stay valid.
  mitigation: Nothing to do.

- id: response-union-branch-added
  severity: MAJOR
  breaks: wire
  confidence: 1
  finding: '{subject} has a new alternative {branch}'
  why: Clients can receive a form that fits none of the branches that they know.
  impact: Clients that handle each known branch can fail on this one.
  mitigation: Send the new form only to clients that ask for it, or add a migration note.

- id: request-union-became-ambiguous
  severity: MAJOR
  breaks: wire
  confidence: 1
  finding: '{subject} now rejects values that match both {branches}'
  why: '`oneOf` rejects a value that matches two branches, and a value that was valid now does.'
  impact: Requests that were valid can now be rejected.
  mitigation: Use `anyOf`, or make the branches exclude each other, or add a migration note.

- id: response-union-became-ambiguous
  severity: MINOR
  caution: true
  breaks: wire
  confidence: 1
  finding: '{subject} can now match both {branches}'
  why: Clients can receive a value that matches two branches of the old `oneOf`.
  impact: Clients that validate responses, or pick the branch by validating, can fail.
  mitigation: Add a discriminator, or make the branches exclude each other.

- id: request-union-branch-narrowed
  severity: MINOR
  caution: true
  breaks: wire
  confidence: 1
  finding: '{subject} accepts less, and another alternative accepts the rest'
  why: Each request that was valid still fits some branch of the union.
  impact: The server may read such a request as the other alternative, or reject it if it picks the branch another way.
  mitigation: Check how the server tells the alternatives apart.
  noMirror: A client reads the branch that it gets, so a change to a response branch is reported in full.

- id: request-union-may-overlap
  severity: MINOR
  caution: true
  breaks: wire
  confidence: 0.5
  finding: '{subject} changed, and its branches {branches} can overlap'
  why: '`oneOf` rejects a value that matches two branches. No such request was found, but none was ruled out.'
  impact: A request that mixes the properties of both may now be rejected.
  mitigation: Add a discriminator, or use `anyOf`.

- id: response-union-may-overlap
  severity: MINOR
  caution: true
  breaks: wire
  confidence: 0.5
  finding: '{subject} changed, and its branches {branches} can overlap'
  why: The old `oneOf` rejects a value that matches two branches. No such response was found, but none was ruled out.
  impact: Clients that validate responses may fail.
  mitigation: Add a discriminator, or use `anyOf`.

- id: component-renamed
  severity: PATCH
  confidence: 1
  finding: '{subject} was renamed to {to}'
  why: A component's name does not travel on the wire.
  impact: A regenerated client names the type differently.
  mitigation: Nothing to do.

- id: wording-changed
  severity: PATCH
  confidence: 1
  finding: '{subject} has new wording in {keys}'
  why: Descriptions, examples and tags are for people.
  impact: None.
  mitigation: Nothing to do.
