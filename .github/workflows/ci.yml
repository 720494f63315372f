name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ci-${{ github.ref }}
  cancel-in-progress: ${{ github.event_name == 'pull_request' }}

jobs:
  check:
    runs-on: ubuntu-24.04
    # Debian, because Ubuntu's Chromium is a snap. The init reaps the servers that tests kill.
    container:
      image: buildpack-deps:bookworm
      options: --init --shm-size=1g
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false

      # This caches Go's modules and builds, and so the compiled Temporal server.
      - uses: actions/setup-go@v6
        with:
          go-version-file: go.mod
          cache-dependency-path: go.sum

      - uses: actions/setup-node@v5
        with:
          node-version: 20

      # The make files name the tools' versions.
      - uses: actions/cache@v4
        with:
          path: .tools
          key: tools-${{ runner.arch }}-${{ hashFiles('go.mod', 'Makefile', 'make/*.mk') }}

      - uses: actions/cache@v4
        with:
          path: integrations/medusa/node_modules
          key: medusa-${{ runner.arch }}-${{ hashFiles('integrations/medusa/package-lock.json') }}

      - run: bash .ci/run
