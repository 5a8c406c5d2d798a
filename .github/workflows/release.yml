name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  test:
    uses: ./.github/workflows/test.yml

  # It publishes the very files that were tested.
  publish:
    needs: test
    runs-on: ubuntu-latest
    permissions:
      attestations: write
      contents: write
      id-token: write
    steps:
      - uses: actions/setup-node@v6
        with:
          node-version: 24
          registry-url: https://registry.npmjs.org
      - uses: actions/download-artifact@v7
        with:
          name: built
      - name: The tag must name the package's version
        run: test -f "dmidecode-json-${GITHUB_REF_NAME#v}.tgz"
      - name: The variables MAINTAINER_NAME and MAINTAINER_EMAIL must be set
        if: ${{ !vars.MAINTAINER_NAME || !vars.MAINTAINER_EMAIL }}
        run: exit 1
      - uses: actions/attest-build-provenance@v3
        with:
          subject-path: release/*
      - run: npm publish ./dmidecode-json-*.tgz --provenance --access public
        env:
          NODE_AUTH_TOKEN: ${{ secrets.NPM_TOKEN }}
      - run: gh release create "$GITHUB_REF_NAME" release/* dist/viewer.html --verify-tag --generate-notes
        env:
          GH_REPO: ${{ github.repository }}
          GH_TOKEN: ${{ github.token }}

  viewer:
    needs: publish
    runs-on: ubuntu-latest
    permissions:
      id-token: write
      pages: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - uses: actions/download-artifact@v7
        with:
          name: built
      - run: mv dist/viewer.html dist/index.html
      - uses: actions/upload-pages-artifact@v4
        with:
          path: dist
      - uses: actions/deploy-pages@v4
        id: deploy
