name: Release

on:
  push:
    branches: [main]

concurrency: release

permissions:
  contents: read

jobs:
  # The checks download runtimes and package managers, so they run where nothing can be written or published.
  check:
    if: vars.PUBLISH == 'true'
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: 20
          package-manager-cache: false
      - run: .ci/run

  publish:
    needs: check
    runs-on: ubuntu-latest
    permissions:
      contents: write
      pull-requests: write
      # For trusted publishing. npm trusts this file by its name.
      id-token: write
    env:
      TURBO_TELEMETRY_DISABLED: 1
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
      - uses: actions/setup-node@v7
        with:
          node-version: 24
          package-manager-cache: false
      - run: npm install --global pnpm@12.29.0
      - run: pnpm install --frozen-lockfile
      # v1 runs on Node 24, and is the line for version 2 of the changesets CLI.
      - uses: changesets/action@v1
        with:
          version: pnpm run bump
          publish: pnpm run release:checked
        env:
          GITHUB_TOKEN: ${{ secrets.GITHUB_TOKEN }}
