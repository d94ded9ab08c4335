# A tag such as v0.2.0 becomes a release, with the automata command for each system.
name: Release

on:
  push:
    tags: ["v[0-9]*"]

permissions:
  contents: write

env:
  RUSTUP_TOOLCHAIN: 1.95.0

jobs:
  announce:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: taiki-e/create-gh-release-action@v1
        with:
          token: ${{ github.token }}

  attach:
    needs: announce
    strategy:
      fail-fast: false
      matrix:
        include:
          # With musl, it runs on a Linux of any age, such as Gradescope's.
          - { os: ubuntu-latest, target: x86_64-unknown-linux-musl }
          - { os: macos-latest, target: universal-apple-darwin }
          - { os: windows-latest, target: x86_64-pc-windows-msvc }
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v7
      - run: rustup toolchain install ${{ env.RUSTUP_TOOLCHAIN }} --profile minimal
      - uses: taiki-e/upload-rust-binary-action@v1
        with:
          bin: automata
          package: automata-cli
          target: ${{ matrix.target }}
          locked: true
          include: LICENSE-APACHE,LICENSE-MIT,README.md
          checksum: sha256
