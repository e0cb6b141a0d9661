name: Release

on:
  push:
    branches: [main]

concurrency: release

permissions:
  contents: write
  pull-requests: write
  # For trusted publishing. npm trusts this file by its name.
  id-token: write

jobs:
  release:
    if: vars.PUBLISH == 'true'
    runs-on: ubuntu-latest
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
      # `release` runs every check before it publishes.
      # v1 runs on Node 24, and is the line for version 2 of the changesets CLI.
      - uses: changesets/action@v1
        with:
          version: pnpm run bump
          publish: pnpm run release
        env:
          GITHUB_TOKEN: ${{ secrets.GITHUB_TOKEN }}
