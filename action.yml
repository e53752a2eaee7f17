name: contract-gate
description: Compares an OpenAPI or GraphQL spec with the last release and blocks breaking changes that have no migration note.
branding:
  icon: shield
  color: blue

# An input beats the config file, so what the config can set has no default here.
inputs:
  spec:
    description: Paths or globs of the specs, one a line. By default the spec is detected.
  spec-command:
    description: Shell command that writes a spec which is not committed. It runs in the workspace and in a scratch checkout of the baseline.
  baseline:
    description: 'What to compare with: `latest-tag`, `base-branch`, a git ref, or `file:<path>`.'
  tag-pattern:
    description: Glob for the release tags, such as `orders-v*`.
  fail-on:
    description: 'The verdict from which the step fails: `blocked`, `needs-revision` or `never`. It changes the exit, never the verdict.'
  tests:
    description: 'What to do with the generated tests: `commit` them to the pull request, `check` that they are fresh, `write` them to the workspace, or `off`.'
  comment:
    description: Whether to keep the report in a comment on the pull request.
  review-comments:
    description: Whether to comment on the lines of the diff that hold a MAJOR change.
  config:
    description: Path of the config file. By default the nearest one from the working directory upwards.
  report-path:
    description: Where to write the Markdown report. The JSON result is written beside it.
  working-directory:
    description: The folder, relative to the workspace, at which the other paths and the search for specs start.
  status-context:
    description: Name of the commit status. Give each use of the action in a repository its own.
  github-token:
    description: Token that fetches the baseline, and posts the comments and the status.
    default: ${{ github.token }}
  commit-token:
    description: A GitHub App's token or a personal access token for the commit of the generated tests, so that workflows run on that commit. By default `github-token`.
  pact-broker-url:
    description: Address of a Pact Broker, for naming the consumers that a change affects. By default `PACT_BROKER_BASE_URL`.
  pact-broker-token:
    description: Bearer token for the Pact Broker. By default `PACT_BROKER_TOKEN`.
  pact-broker-username:
    description: User name for basic authentication at the Pact Broker. By default `PACT_BROKER_USERNAME`.
  pact-broker-password:
    description: Password for basic authentication at the Pact Broker. By default `PACT_BROKER_PASSWORD`.
  pact-provider:
    description: The provider's name in pacts and at the Pact Broker. By default the spec's title.
  sdk:
    description: 'Generates client SDKs unless the verdict is BLOCKED: `true` for the languages of the config, or a list such as `typescript, go`.'
  sdk-token:
    description: Token that may write contents and pull requests in the `sdk.publish` repository. By default `commit-token`, then `github-token`.
  sign:
    description: '`true` writes CHECKSUMS.txt and its GPG signature. The key is `GPG_KEY_ID`, or that of the config.'

outputs:
  verdict:
    description: '`APPROVED`, `NEEDS_REVISION` or `BLOCKED`: the worst of the specs. Empty when the run could not finish.'
  major:
    description: Number of MAJOR findings.
  minor:
    description: Number of MINOR findings.
  patch:
    description: Number of PATCH findings.
  bump:
    description: 'The version bump called for: `major`, `minor`, `patch` or `none`.'
  baseline:
    description: The tag, ref or file compared with, one a line if the specs differ in it. Empty when this run establishes the baseline.
  report-path:
    description: Absolute path of the Markdown report.
  json-path:
    description: Absolute path of the JSON result.
  commit-sha:
    description: The commit of generated tests that this run made, if any.
  sdk-pull-request:
    description: Address of the pull request that publishes the SDKs, if any.

runs:
  using: node24
  main: dist/action.js
