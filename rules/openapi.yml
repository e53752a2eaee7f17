# Changes to the HTTP layer. "request" is what clients send and "response" what they receive, so a
# callback or webhook swaps the two. Changes inside schemas are in schema.yml.

- id: operation-removed
  severity: MAJOR
  breaks: wire
  confidence: 1
  finding: '{subject} was removed'
  phrases:
    webhook: 'Webhook {subject} was removed'
  why: Clients were allowed to call it, or were promised its calls.
  impact: Every client that uses it fails.
  mitigation: Keep it as deprecated, with an `x-sunset` date, or add a migration note.

- id: operation-added
  severity: MINOR
  confidence: 1
  finding: '{subject} was added'
  phrases:
    webhook: 'Webhook {subject} was added'
  why: No existing client uses it.
  impact: None.
  mitigation: Nothing to do.

- id: operation-moved
  severity: MAJOR
  breaks: wire
  confidence: 1
  finding: '{subject} moved to {to}'
  why: Existing clients use the old method and path.
  impact: Every client that calls it fails.
  mitigation: Serve both routes for one release, or add a migration note.

- id: path-value-taken-over
  severity: MAJOR
  breaks: wire
  confidence: 1
  finding: '{subject} with {value} is now served by {to}, which is not compatible'
  why: A literal path wins over a template, so calls with this value reach the new operation.
  impact: Clients that use the value get another answer, or are rejected.
  mitigation: Give the new operation another path, or make it compatible, or add a migration note.

- id: operation-id-changed
  severity: MAJOR
  breaks: sdk
  confidence: 1
  finding: '{subject} now has operationId {to} (was {from})'
  why: Generated clients name their methods after it.
  impact: Code that calls the old method no longer builds once its client is regenerated.
  mitigation: Keep the old operationId, or add a migration note.

- id: operation-id-added
  severity: MINOR
  confidence: 1
  finding: '{subject} now has operationId {to}'
  why: The spec promised no name before.
  impact: A regenerated client uses this name in place of one that it made up.
  mitigation: Nothing to do.

- id: path-parameter-renamed
  severity: MAJOR
  breaks: sdk
  confidence: 1
  finding: '{subject} was renamed to {to}'
  why: The URL is the same, but generated clients name an argument after it.
  impact: Code that passes it by name no longer builds once its client is regenerated.
  mitigation: Keep the old name, or add a migration note.

- id: base-path-changed
  severity: MAJOR
  breaks: wire
  confidence: 1
  finding: 'The base path is now {to} (was {from})'
  why: The URL of every operation below it changes.
  impact: Clients that call the old URLs fail.
  mitigation: Serve both base paths for one release, or add a migration note.

- id: server-removed
  severity: MINOR
  caution: true
  breaks: wire
  confidence: 1
  finding: 'Server {hosts} was removed'
  phrases:
    changed: 'Server {hosts} was replaced by {added}'
  why: Most clients take the host from their own settings, but generated ones default to it.
  impact: Clients that still call this host can fail.
  mitigation: Keep the host answering, or redirect it.

- id: server-added
  severity: MINOR
  confidence: 1
  finding: 'Server {hosts} was added'
  why: The other servers are still there.
  impact: None.
  mitigation: Nothing to do.

- id: security-tightened
  severity: MAJOR
  breaks: wire
  confidence: 1
  finding: '{subject} now needs {to} (was {from})'
  phrases:
    shared: 'The API now needs {to} (was {from})'
  why: Credentials that sufficed no longer do.
  impact: Clients that hold only those are refused.
  mitigation: Keep accepting the old credentials for one release, or add a migration note.

- id: security-loosened
  severity: MINOR
  confidence: 1
  finding: '{subject} now needs {to} (was {from})'
  phrases:
    shared: 'The API now needs {to} (was {from})'
  why: All credentials that sufficed still do.
  impact: Existing clients keep working.
  mitigation: Check that the wider access is meant.

- id: security-scheme-changed
  severity: MAJOR
  breaks: wire
  confidence: 1
  finding: 'Security scheme {subject} now has {to} (was {from})'
  why: Clients get or send their credentials in the old way.
  impact: Existing clients are refused, or cannot get a token.
  mitigation: Add the new scheme beside the old one for one release, or add a migration note.

- id: callback-security-loosened
  severity: MAJOR
  breaks: wire
  confidence: 1
  finding: '{subject} is now called with {to} (was {from})'
  why: Receivers check the credentials that the server was said to send.
  impact: Receivers refuse calls that come without them.
  mitigation: Keep sending the old credentials for one release, or add a migration note.

- id: callback-removed
  severity: MAJOR
  breaks: wire
  confidence: 1
  finding: '{subject} no longer calls back {route} ({name})'
  why: Clients were promised this call.
  impact: Clients that wait for it never hear back.
  mitigation: Keep sending it as deprecated for one release, or add a migration note.

- id: callback-added
  severity: MINOR
  confidence: 1
  finding: '{subject} now calls back {route} ({name})'
  why: No existing client waits for it.
  impact: None.
  mitigation: Nothing to do.

- id: request-parameter-added
  severity: MINOR
  confidence: 1
  finding: '{subject} was added'
  why: The parameter is optional.
  impact: Existing requests stay valid.
  mitigation: Nothing to do.
  mirror: response-header-added

- id: request-required-parameter-added
  severity: MAJOR
  breaks: wire
  confidence: 1
  finding: '{subject} was added, and is required'
  why: Existing clients do not send it.
  impact: Requests without it are now rejected.
  mitigation: Make it optional, with a default, or add a migration note.
  mirror: response-required-header-removed

- id: request-parameter-removed
  severity: MINOR
  caution: true
  breaks: wire
  confidence: 1
  finding: '{subject} was removed'
  why: Servers ignore parameters that they do not know, so requests stay valid.
  impact: What clients ask for with it no longer happens.
  mitigation: Deprecate it first, and tell clients what replaces it.
  mirror: response-header-removed

- id: request-empty-value-dropped
  severity: MINOR
  caution: true
  breaks: wire
  confidence: 1
  finding: '{subject} no longer has allowEmptyValue'
  why: OpenAPI advises against the field, and the schema alone says whether an empty text is valid.
  impact: A client that sends the parameter with no value may be rejected.
  mitigation: Check that the server still takes an empty value.
  noMirror: Only a query parameter has `allowEmptyValue`.

- id: request-parameter-renamed
  severity: MAJOR
  breaks: wire
  confidence: 1
  finding: '{subject} is now {to}'
  why: Existing clients send it under the old name, or in the old place.
  impact: The server ignores what they send, or rejects the request.
  mitigation: Accept both for one release, or add a migration note.
  noMirror: A renamed response header is a removal and an addition, each with its own rule.

- id: request-parameter-became-required
  severity: MAJOR
  breaks: wire
  confidence: 1
  finding: '{subject} is now required'
  why: Clients were allowed to leave it out.
  impact: Requests without it are now rejected.
  mitigation: Keep it optional, with a default, or add a migration note.
  mirror: response-header-became-optional

- id: request-parameter-became-optional
  severity: MINOR
  confidence: 1
  finding: '{subject} is now optional'
  why: The server accepts more than it did.
  impact: Existing requests stay valid.
  mitigation: Nothing to do.
  mirror: response-header-became-required

- id: response-header-added
  severity: MINOR
  confidence: 1
  finding: '{subject} was added'
  why: Clients ignore headers that they do not know.
  impact: Existing clients keep working.
  mitigation: Nothing to do.
  mirror: request-parameter-added

- id: response-header-removed
  severity: MINOR
  caution: true
  breaks: wire
  confidence: 1
  finding: '{subject} was removed'
  why: It was optional, so clients had to cope without it.
  impact: Clients that count on it anyway can fail.
  mitigation: Deprecate it first.
  mirror: request-parameter-removed

- id: response-required-header-removed
  severity: MAJOR
  breaks: wire
  confidence: 1
  finding: '{subject} was removed'
  why: Clients were promised that it is always there.
  impact: Clients that read it find nothing there.
  mitigation: Keep sending it as deprecated for one release, or add a migration note.
  mirror: request-required-parameter-added

- id: response-header-became-optional
  severity: MAJOR
  breaks: wire
  confidence: 1
  finding: '{subject} is now optional'
  why: Clients were promised that it is always there.
  impact: Clients that read it without a check can fail.
  mitigation: Keep sending it, or add a migration note.
  mirror: request-parameter-became-required

- id: response-header-became-required
  severity: MINOR
  confidence: 1
  finding: '{subject} is now always sent'
  why: The server sends only values that it could send before.
  impact: Existing clients keep working.
  mitigation: Nothing to do.
  mirror: request-parameter-became-optional

- id: request-serialisation-changed
  severity: MAJOR
  breaks: wire
  confidence: 1
  finding: '{subject} is now written as {to} (was {from})'
  why: Existing clients write it the old way.
  impact: The server misreads or rejects their requests.
  mitigation: Accept both forms for one release, or add a migration note.

- id: response-serialisation-changed
  severity: MAJOR
  breaks: wire
  confidence: 1
  finding: '{subject} is now written as {to} (was {from})'
  why: Existing clients read it the old way.
  impact: Clients misread the value.
  mitigation: Keep the old form, or add a migration note.

- id: request-body-became-required
  severity: MAJOR
  breaks: wire
  confidence: 1
  finding: '{subject} is now required'
  why: Clients were allowed to send no body.
  impact: Requests without one are now rejected.
  mitigation: Keep it optional, or add a migration note.

- id: response-body-became-required
  severity: MINOR
  confidence: 1
  finding: '{subject} is now required'
  why: A callback or webhook now always has a body.
  impact: Existing receivers keep working.
  mitigation: Nothing to do.

- id: request-body-became-optional
  severity: MINOR
  confidence: 1
  finding: '{subject} is now optional'
  why: The server accepts more than it did.
  impact: Existing requests stay valid.
  mitigation: Nothing to do.

- id: response-body-became-optional
  severity: MAJOR
  breaks: wire
  confidence: 1
  finding: '{subject} is now optional'
  why: Receivers of the callback or webhook were promised a body.
  impact: Receivers that read it without a check can fail.
  mitigation: Keep sending a body, or add a migration note.

- id: request-media-type-removed
  severity: MAJOR
  breaks: wire
  confidence: 1
  finding: '{subject} no longer accepts {type} (it accepts {others})'
  phrases:
    gone: '{subject} was removed (was {type})'
  why: Clients were allowed to send this media type.
  impact: Their requests are now refused, or their body ignored.
  mitigation: Keep accepting it for one release, or add a migration note.

- id: response-media-type-removed
  severity: MAJOR
  breaks: wire
  confidence: 1
  finding: '{subject} is no longer sent as {type} (it is sent as {others})'
  phrases:
    gone: '{subject} no longer has a body (was {type})'
  why: Clients were promised this media type.
  impact: Clients that ask for it, or parse it, fail.
  mitigation: Keep offering it for one release, or add a migration note.

- id: media-type-added
  severity: MINOR
  confidence: 1
  finding: '{subject} can now be {type}'
  why: The media types in use are still there.
  impact: Existing clients keep working.
  mitigation: Nothing to do.

- id: request-success-status-removed
  severity: MAJOR
  breaks: wire
  confidence: 1
  finding: '{subject} no longer answers {status}'
  phrases:
    replaced: '{subject} now answers {to} in place of {status}'
  why: Receivers of the callback or webhook were allowed to answer with it.
  impact: The server may take their answer for a failure.
  mitigation: Keep accepting it for one release, or add a migration note.

- id: response-success-status-removed
  severity: MAJOR
  breaks: wire
  confidence: 1
  finding: '{subject} no longer answers {status}'
  phrases:
    replaced: '{subject} now answers {to} in place of {status}'
  why: Clients take this status for success.
  impact: Clients that test for it, or read its body, fail.
  mitigation: Keep answering with it, or add a migration note.

- id: request-success-status-added
  severity: MINOR
  confidence: 1
  finding: '{subject} can now answer {status}'
  why: Receivers of the callback or webhook may answer in one more way.
  impact: Existing receivers keep working.
  mitigation: Nothing to do.

- id: response-success-status-added
  severity: MINOR
  caution: true
  breaks: wire
  confidence: 1
  finding: '{subject} can now answer {status}'
  why: Clients can receive a success status that they have not seen.
  impact: Clients that test for one exact status can take it for a failure.
  mitigation: Answer with it only to clients that ask for the new behaviour.

- id: error-status-removed
  severity: MINOR
  caution: true
  breaks: wire
  confidence: 1
  finding: '{subject} no longer answers {status}'
  why: The failure that it stood for may now come under another status.
  impact: Code that handles this status may no longer run.
  mitigation: Say what clients get in its place.

- id: error-status-added
  severity: MINOR
  confidence: 1
  finding: '{subject} can now answer {status}'
  why: Clients must be ready for errors that are not listed.
  impact: Existing clients keep working.
  mitigation: Nothing to do.
