name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    strategy:
      matrix:
        node: [20, 24]
    env:
      # The runner has Chrome, so the script need not install a browser.
      CHROME_PATH: /usr/bin/google-chrome
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: ${{ matrix.node }}
      - run: bash .ci/run
      - run: npm run test:playground

  # The rest of the suite relies on Linux's shell, signals and devices.
  other-systems:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 24
      - run: npm run setup
      - run: npm run build
      - run: npm run test:quick
      - name: Test the hosts, watching, declarations and the language server
        run: >-
          npx vitest run hosts/build hosts/watch hosts/declarations hosts/stacks
          packages/project packages/lsp packages/vscode/test
      - if: runner.os == 'Windows'
        run: npm run test:windows
