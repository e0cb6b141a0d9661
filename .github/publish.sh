#!/usr/bin/env bash
# Provenance needs each manifest to name the repository that built it, which only the workflow knows.
set -euo pipefail

for folder in packages/*; do
  (cd "$folder" && npm pkg set repository.type=git "repository.url=git+$GITHUB_SERVER_URL/$GITHUB_REPOSITORY.git" "repository.directory=$folder")
done
pnpm run release
