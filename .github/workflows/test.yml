# The tests in desktop VS Code, which scripts/test.mjs gets through @vscode/test-electron.
name: test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { os: ubuntu-latest, vscode: 1.100.0 }
          - { os: ubuntu-latest, vscode: stable }
          - { os: macos-latest, vscode: stable }
          - { os: windows-latest, vscode: stable }
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    env:
      VSCODE_VERSION: ${{ matrix.vscode }}
      # A skipped test would count as failing, and some need programs that only .ci/run installs.
      CI: ''
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - run: npm ci
      - if: runner.os == 'Linux'
        run: |
          sudo apt-get update
          sudo apt-get install -y acl attr xvfb
          sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
          xvfb-run -a npm test -- engine editor
      - if: runner.os == 'macOS'
        run: npm test -- engine editor
      - if: runner.os == 'Windows'
        shell: cmd
        run: |
          net share vimbue=%RUNNER_TEMP% /grant:everyone,full
          set SHARE=\\localhost\vimbue
          npm test
      - if: failure()
        uses: actions/upload-artifact@v4
        with:
          name: screenshots-${{ matrix.os }}-${{ matrix.vscode }}
          path: .editor/failures
          include-hidden-files: true
