name: Release

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  cross:
    strategy:
      fail-fast: false
      matrix:
        machine: [web, windows]
    runs-on: ubuntu-latest
    timeout-minutes: 180
    steps:
      - uses: actions/checkout@v4
      - run: tools/package-${{ matrix.machine }}
      - if: matrix.machine == 'web'
        run: cd build-web && zip -qr "konnex-${GITHUB_REF_NAME#v}-web.zip" konnex
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.machine }}
          path: build-${{ matrix.machine }}/konnex-*

  native:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { machine: linux, runner: ubuntu-latest, ending: tar.xz }
          - { machine: macos, runner: macos-latest, ending: dmg }
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
      - uses: mamba-org/setup-micromamba@v2
      - run: tools/package-${{ matrix.machine }}
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.machine }}
          path: build-conda/konnex-*.${{ matrix.ending }}

  debian:
    strategy:
      matrix:
        version: [12, 13]
    runs-on: ubuntu-latest
    container: debian:${{ matrix.version }}
    timeout-minutes: 60
    steps:
      - run: apt-get update && apt-get install -y --no-install-recommends ca-certificates git
      - uses: actions/checkout@v4
      - run: |
          git config --global --add safe.directory "$PWD"
          tools/test
          tools/package
          for package in build/*.deb; do mv "$package" "${package%.deb}_debian${{ matrix.version }}.deb"; done
      - uses: actions/upload-artifact@v4
        with:
          name: debian-${{ matrix.version }}
          path: build/*.deb

  publish:
    if: github.ref_type == 'tag'
    needs: [cross, native, debian]
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          merge-multiple: true
      - run: gh release create "$GITHUB_REF_NAME" --draft --repo "$GITHUB_REPOSITORY" --title "Konnex ${GITHUB_REF_NAME#v}" ./*
        env:
          GH_TOKEN: ${{ github.token }}
