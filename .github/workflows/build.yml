name: Build

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-24.04
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 22, cache: npm }
      - name: Install what the tests use
        # The runner has Chrome. Its AppArmor policy keeps an Electron that is not installed from using its sandbox.
        run: |
          sudo apt-get update
          grep -v '^#' .ci/packages | grep -vx chromium | xargs sudo apt-get install -y --no-install-recommends
          sudo sysctl kernel.apparmor_restrict_unprivileged_userns=0
      - run: npm ci --ignore-scripts
      - run: npm run lint
      - run: npm run typecheck
      - name: Test on the Electron that package.json names
        run: npm test
      - uses: actions/upload-artifact@v4
        if: failure()
        with: { name: test-results, path: test-results }

  package:
    needs: test
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 22, cache: npm }
      - name: Install what headless-gl is compiled against
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update
          grep -e '-dev$' .ci/packages | xargs sudo apt-get install -y --no-install-recommends
      - run: npm ci --ignore-scripts
      - run: npm run package
        env: { CSC_IDENTITY_AUTO_DISCOVERY: 'false' }
      - uses: actions/upload-artifact@v4
        with:
          name: heavytail-${{ runner.os }}
          if-no-files-found: error
          path: |
            dist/*.AppImage
            dist/*.deb
            dist/*.dmg
            dist/*.exe
