# Deprecation, sunsets, stability levels and migration notes, for every format.
# {change} is the finding of the rule that a lifecycle rule takes the place of.

- id: deprecated
  severity: MINOR
  confidence: 1
  finding: '{subject} is now deprecated'
  phrases:
    with-sunset: '{subject} is now deprecated, with its sunset on {to}'
  why: Deprecating changes nothing on the wire. It announces a removal.
  impact: Clients keep working, and generated code may warn where they use it.
  mitigation: Say what replaces it, and set a sunset so that clients know how long they have.

- id: deprecation-withdrawn
  severity: MINOR
  confidence: 1
  finding: '{subject} is no longer deprecated'
  why: The element stays, so no client has to move.
  impact: Removing it later needs a new deprecation.
  mitigation: Tell the clients that began to migrate.

- id: deprecated-element-removed
  severity: MINOR
  caution: true
  breaks: wire
  confidence: 1
  finding: '{change}, after being deprecated'
  phrases:
    after-sunset: '{change}, after its sunset on {sunset}'
  why: The baseline marks it deprecated and promises no later date, so the removal was announced.
  impact: Clients that ignored the deprecation can fail.
  mitigation: Check that its traffic has stopped, and name the removal in the release notes.

- id: removed-before-sunset
  severity: MAJOR
  breaks: wire
  confidence: 1
  finding: '{change}, before its sunset on {sunset}'
  why: The baseline promises that it stays until the sunset.
  impact: Clients that planned for {sunset} can fail now.
  mitigation: Keep it until {sunset}, or add a migration note.

- id: removed-without-sunset
  severity: MAJOR
  breaks: wire
  confidence: 1
  finding: '{change}, with no sunset announced'
  phrases:
    unreadable: '{change}, and its sunset {sunset} is not a date'
  why: It is deprecated, but the baseline gives no date that shows that clients have had their notice.
  impact: Clients that were waiting for a date can fail now.
  mitigation: Release a sunset first and remove it once that day has come, or add a migration note.

- id: sunset-changed
  severity: MINOR
  confidence: 1
  finding: The sunset of {subject} moved to {to} (was {from})
  phrases:
    added: '{subject} now has its sunset on {to}'
    dropped: '{subject} no longer has a sunset (was {from})'
  why: No client has less time than it was promised.
  impact: Clients keep working.
  mitigation: Tell clients the new plan.

- id: sunset-brought-forward
  severity: MAJOR
  breaks: wire
  confidence: 1
  finding: The sunset of {subject} was brought forward to {to} (was {from})
  why: The baseline promises that it stays until {from}.
  impact: Clients that planned for {from} can fail from {to} on.
  mitigation: Keep the sunset at {from} or later, or add a migration note.

- id: sunset-removed
  severity: MAJOR
  breaks: wire
  confidence: 1
  finding: '{subject} is still deprecated but lost its sunset (was {from})'
  why: What is deprecated with no sunset may go in any release, so dropping the date brings it forward.
  impact: Clients that planned for {from} can fail sooner.
  mitigation: Keep the sunset, move it later, withdraw the deprecation, or add a migration note.

- id: sunset-unreadable
  severity: MAJOR
  breaks: wire
  confidence: 1
  finding: The sunset of {subject} is {to}, which is not a date
  why: A sunset must be an RFC 3339 date or timestamp, or nobody can tell when it has come.
  impact: Clients cannot tell how long they have.
  mitigation: Write it as `YYYY-MM-DD`.

- id: sunset-missing
  severity: MAJOR
  breaks: wire
  confidence: 1
  finding: '{subject} is deprecated with no sunset'
  why: The config asks for a notice of {days} days, which takes a date.
  impact: Clients cannot tell how long they have.
  mitigation: Set a sunset on {earliest} or later, or add a migration note.

- id: sunset-too-soon
  severity: MAJOR
  breaks: wire
  confidence: 1
  finding: The sunset of {subject} on {to} gives less than {days} days of notice
  why: The config asks for a notice of {days} days on a new or changed deprecation.
  impact: Clients may not have time to move.
  mitigation: Move the sunset to {earliest} or later, or add a migration note.

- id: stability-lowered
  severity: MAJOR
  breaks: wire
  confidence: 1
  finding: The stability of {subject} was lowered to {to} (was {from})
  why: A lower level takes back the promise that clients were built on.
  impact: Later releases can break its clients with less notice, or none.
  mitigation: Keep the level at {from}, or add a migration note.

- id: stability-changed
  severity: MINOR
  confidence: 1
  finding: The stability of {subject} is now {to} (was {from})
  phrases:
    unknown: The stability of {subject} is now {to}, which is not a known level and counts as `stable`
  why: No promise is taken back.
  impact: Later changes are gated if the level is `beta` or `stable`, and not if it is `draft` or `alpha`.
  mitigation: Name the new level in the release notes.

- id: unstable-element-changed
  severity: MINOR
  caution: true
  breaks: wire
  confidence: 1
  finding: '{change}, in a part that is not yet stable'
  why: The baseline marks it `draft` or `alpha`, which promises no compatibility.
  impact: Early adopters can fail.
  mitigation: Tell those who tried it.

- id: migration-note-changed
  severity: PATCH
  confidence: 1
  finding: The migration note on {subject} changed
  phrases:
    added: A migration note was added to {subject}
    dropped: The migration note on {subject} was removed
  why: A note is wording. It changes nothing on the wire.
  impact: None.
  mitigation: None needed.
