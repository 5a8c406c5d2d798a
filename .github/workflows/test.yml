name: Test

on:
  push:
    branches: [main]
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  build:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with:
          node-version: 24
      - run: npm ci
      - run: npm run lint && npm run typecheck
      - run: npm test
      - run: npm run package
        env:
          DEBFULLNAME: ${{ vars.MAINTAINER_NAME }}
          DEBEMAIL: ${{ vars.MAINTAINER_EMAIL }}
      # npm accepts provenance only from the repository that the package names.
      - run: npm pkg set repository.type=git "repository.url=git+$GITHUB_SERVER_URL/$GITHUB_REPOSITORY.git" && npm pack
      - uses: actions/upload-artifact@v6
        with:
          name: built
          path: |
            release/
            dist/viewer.html
            dmidecode-json-*.tgz

  smoke:
    needs: build
    strategy:
      fail-fast: false
      matrix:
        include:
          - { runner: ubuntu-latest, executable: linux-x64 }
          - { runner: windows-latest, executable: windows-x64.exe }
          - { runner: macos-15-intel, executable: darwin-x64 }
          - { runner: macos-latest, executable: darwin-arm64, flags: --no-table }
    runs-on: ${{ matrix.runner }}
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with:
          node-version: 20
      - uses: actions/download-artifact@v7
        with:
          name: built
      - run: chmod +x release/* && tar -xzf dmidecode-json-*.tgz
      - run: node scripts/smoke.js ${{ matrix.flags }} release/dmidecode-json-${{ matrix.executable }}
      - run: node scripts/smoke.js ${{ matrix.flags }} node package/bin/dmidecode-json.cjs
