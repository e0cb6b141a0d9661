name: Test

on:
  pull_request:
  push:
    branches: [main]

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
      - uses: actions/setup-node@v7
        with:
          node-version: 20
          package-manager-cache: false
      - run: .ci/run
      - if: github.event_name == 'pull_request'
        run: npx -y pnpm@12.29.0 exec changeset status --since "origin/$GITHUB_BASE_REF"
