name: Release

# A tag publishes. A run by hand only makes the package and the extension.
on:
  push:
    tags: ["v[0-9]+.[0-9]+.[0-9]+"]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  # The code of dependencies runs only here, where nothing can be published.
  pack:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    env:
      CHROME_PATH: /usr/bin/google-chrome
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - uses: actions/setup-node@v4
        with:
          node-version: 24
      - name: Check the tag, and take its notes from the changelog
        run: |
          version=$(node -p 'require("./package.json").version')
          if [ "$GITHUB_EVENT_NAME" = push ] && [ "$GITHUB_REF_NAME" != "v$version" ]; then
            echo "::error::The tag is $GITHUB_REF_NAME, but package.json says $version"
            exit 1
          fi
          mkdir "$RUNNER_TEMP/release"
          awk -v title="## $version" '/^## / { inside = $0 == title; next } inside' CHANGELOG.md |
            sed -E "s|]\(([^:)]+)\)|]($GITHUB_SERVER_URL/$GITHUB_REPOSITORY/blob/v$version/\1)|g" > "$RUNNER_TEMP/release/notes.md"
      - run: npm test
      # npm accepts provenance only for a package that names the repository it was built in.
      - name: Name the repository in the package
        run: npm pkg set repository.type=git "repository.url=git+$GITHUB_SERVER_URL/$GITHUB_REPOSITORY.git"
      - run: npm pack --ignore-scripts --pack-destination "$RUNNER_TEMP/release"
      - run: npm run build:vscode && cp packages/vscode/dist/pegsmith.vsix "$RUNNER_TEMP/release"
      - uses: actions/upload-artifact@v4
        with:
          name: release
          path: ${{ runner.temp }}/release

  npm:
    if: github.event_name == 'push'
    needs: pack
    runs-on: ubuntu-latest
    timeout-minutes: 10
    permissions:
      id-token: write
    steps:
      - uses: actions/setup-node@v4
        with:
          node-version: 24
      - uses: actions/download-artifact@v4
        with:
          name: release
      # Without the secret, npm takes this workflow's identity as that of a trusted publisher.
      - name: Publish with provenance
        env:
          NPM_TOKEN: ${{ secrets.NPM_TOKEN }}
        run: |
          registry=$(npm config get registry)
          if [ -n "$NPM_TOKEN" ]; then npm config set "${registry#https:}:_authToken" "$NPM_TOKEN"; fi
          npm publish ./pegsmith-*.tgz --provenance --access public

  github:
    needs: npm
    runs-on: ubuntu-latest
    timeout-minutes: 10
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          name: release
      - name: Make a release that holds the package and the extension
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
        run: gh release create "$GITHUB_REF_NAME" ./*.tgz ./*.vsix --verify-tag --notes-file notes.md
