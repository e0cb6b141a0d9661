name: Site

on:
  push:
    branches: [main]
  workflow_dispatch:

concurrency: site

permissions:
  contents: read
  pages: write
  id-token: write

jobs:
  deploy:
    if: vars.DEPLOY_SITE == 'true'
    runs-on: ubuntu-latest
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    env:
      TURBO_TELEMETRY_DISABLED: 1
    steps:
      - uses: actions/checkout@v7
        with:
          # The history says since which version each export exists.
          fetch-depth: 0
      - uses: actions/setup-node@v7
        with:
          node-version: 24
          package-manager-cache: false
      # The base path is what follows the host in the site's address. A custom domain has none.
      - run: |
          address=$(gh api "repos/$GITHUB_REPOSITORY/pages" --jq .html_url)
          DOCS_BASE=$(echo "$address" | cut -d / -f 4-) npx -y pnpm@12.29.0 run docs:build
        env:
          GH_TOKEN: ${{ github.token }}
          DOCS_REPOSITORY: ${{ github.server_url }}/${{ github.repository }}
      - uses: actions/upload-pages-artifact@v5
        with:
          path: apps/docs/.vitepress/dist
      - id: deploy
        uses: actions/deploy-pages@v5
