# Builds the installers, and tests the app in real Electron before and after packaging.
name: Desktop

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  build:
    name: ${{ matrix.os }}
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    strategy:
      fail-fast: false
      matrix:
        include:
          - os: ubuntu-24.04
            display: xvfb-run --auto-servernum
            app: /opt/Densek/densek-desktop
          - os: macos-15
            app: dist/mac-arm64/Densek.app/Contents/MacOS/Densek
          - os: windows-2025
            app: dist/win-unpacked/Densek.exe
    defaults:
      run:
        shell: bash
    env:
      # Or electron-builder would skip even the ad hoc signature. This workflow holds no certificate.
      CSC_FOR_PULL_REQUEST: 'true'
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: 24
          cache: npm
      # The SQLite for Node 20 is of no use here, and its install script may call a compiler.
      - run: npm ci --ignore-scripts
      - run: npx install-electron

      - name: Allow the sandbox of an unpackaged Electron
        if: runner.os == 'Linux'
        run: sudo sysctl --write kernel.apparmor_restrict_unprivileged_userns=0
      - name: Test the app from the checkout
        run: ${{ matrix.display }} npm run test:desktop
      - name: Test the packed files
        if: runner.os == 'Linux'
        run: npm run test:packed

      - run: npm run dist
      - name: Install the .deb, whose own AppArmor profile must now allow the sandbox
        if: runner.os == 'Linux'
        run: |
          sudo sysctl --write kernel.apparmor_restrict_unprivileged_userns=1
          sudo apt-get update
          sudo apt-get install --yes ./dist/*.deb
      - name: Test the packaged app
        run: ${{ matrix.display }} npm run test:desktop -- ${{ matrix.app }}

      - uses: actions/upload-artifact@v7
        with:
          name: densek-${{ runner.os }}
          if-no-files-found: error
          path: |
            dist/*.AppImage
            dist/*.deb
            dist/*.dmg
            dist/*.exe
