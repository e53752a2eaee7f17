# Runs the action of this very commit on examples/orders.
name: Example

on:
  pull_request:
  merge_group:
  push:
    branches: [main]

permissions:
  contents: read
  statuses: write

jobs:
  example:
    runs-on: ubuntu-latest
    timeout-minutes: 5
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false

      - name: Breaking changes with migration notes
        id: noted
        uses: ./
        with:
          working-directory: examples/orders
          spec: openapi.yaml
          baseline: file:baseline.yaml
          tests: check
          comment: false
          review-comments: false
          status-context: example (noted)

      - name: A breaking change with no note
        id: unnoted
        uses: ./
        with:
          working-directory: examples/orders
          spec: proposed.yaml
          baseline: file:openapi.yaml
          fail-on: never
          tests: 'off'
          comment: false
          review-comments: false
          status-context: example (no note)

      - name: Check the verdicts
        env:
          NOTED: ${{ steps.noted.outputs.verdict }}
          UNNOTED: ${{ steps.unnoted.outputs.verdict }}
        run: |
          test "$NOTED" = NEEDS_REVISION
          test "$UNNOTED" = BLOCKED
