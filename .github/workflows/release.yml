# Publishing the release v1.2.3 moves the tag v1, which is what users' workflows name.
name: Release

on:
  release:
    types: [released]

permissions:
  contents: read

concurrency: release

jobs:
  check-dist:
    uses: ./.github/workflows/check-dist.yml

  move-major-tag:
    needs: check-dist
    runs-on: ubuntu-latest
    timeout-minutes: 5
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v6
        with:
          fetch-depth: 0
      - name: Move the major tag
        env:
          TAG: ${{ github.event.release.tag_name }}
        run: |
          version="$(node -p "require('./package.json').version")"
          if [ "$TAG" != "v$version" ]; then
            echo "::error::The release is $TAG, but package.json has version $version."
            exit 1
          fi
          major="${TAG%%.*}"
          highest="$(git tag --list "$major.*" | grep -Ex 'v[0-9]+\.[0-9]+\.[0-9]+' | sort -V | tail -n 1)"
          if [ "$TAG" != "$highest" ]; then
            echo "$major stays where it is: $highest is its highest release."
            exit 0
          fi
          git push --force origin "HEAD:refs/tags/$major"
