# Needs machines that can download Electron: runs its test from the clone and on the packaged app, and keeps the installers.
name: Desktop app

on:
  push:
    branches: [main]
    tags: ['v*']
  workflow_dispatch:

permissions:
  contents: read

jobs:
  installers:
    strategy:
      fail-fast: false
      matrix:
        include:
          - os: ubuntu-latest
            display: xvfb-run --auto-servernum
            packaged: release/linux-unpacked/rotorsmith
          - os: windows-latest
            packaged: release/win-unpacked/Rotorsmith.exe
          - os: macos-latest
            packaged: release/mac-arm64/Rotorsmith.app/Contents/MacOS/Rotorsmith
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 24
      - run: npm ci
      - run: npx install-electron --no
      - run: ${{ matrix.display }} npx playwright test electron
        env:
          ROTORSMITH_NEEDS_ELECTRON: '1'
      - run: npm run dist
      - run: ${{ matrix.display }} npx playwright test electron
        env:
          ROTORSMITH_PACKAGED_APP: ${{ matrix.packaged }}
      - uses: actions/upload-artifact@v4
        with:
          name: rotorsmith-${{ matrix.os }}
          if-no-files-found: error
          path: |
            release/*.AppImage
            release/*.exe
            release/*.dmg
