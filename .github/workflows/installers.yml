name: Installers

on:
  push:
    tags: ['v*']
  workflow_dispatch:

permissions:
  contents: read

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        include:
          - os: windows-latest
            app: dist/win-unpacked/Shiftwright.exe
          - os: macos-latest
            app: dist/mac-arm64/Shiftwright.app/Contents/MacOS/Shiftwright
          - os: ubuntu-latest
            app: /opt/Shiftwright/shiftwright-desktop
            display: xvfb-run --auto-servernum
    runs-on: ${{ matrix.os }}
    timeout-minutes: 40
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 24
          cache: npm
      # With scripts on, npm would compile SQLite although its binary is in the package.
      - run: npm ci --ignore-scripts
      - run: npm run dist -- -c.extraMetadata.homepage="$GITHUB_SERVER_URL/$GITHUB_REPOSITORY"
      # Ubuntu allows the sandbox only with the AppArmor profile that the package installs.
      - if: runner.os == 'Linux'
        run: sudo apt-get update && sudo apt-get install --yes xvfb ./dist/*.deb
      - name: Run the packaged app under real Electron
        run: ${{ matrix.display }} npm run test:electron -- "${{ matrix.app }}"
      - uses: actions/upload-artifact@v4
        with:
          name: installers-${{ runner.os }}
          if-no-files-found: error
          path: |
            dist/*.exe
            dist/*.dmg
            dist/*.deb
            dist/*.AppImage
