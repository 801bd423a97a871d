# NOT YET RUN: this workflow has never been executed. See docs/maintaining/building.md for what has been tried.
name: Test and build

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04, windows-latest]
        python: ["3.11", "3.12", "3.13"]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-python@v6
        with:
          python-version: ${{ matrix.python }}
      - if: runner.os == 'Linux'
        run: bash .ci/run
      - if: runner.os == 'Windows'
        run: python run.py test

  package:
    needs: test
    strategy:
      fail-fast: false
      matrix:
        include:
          # In an old release, because the program needs at least the C library that it was built with.
          - { os: ubuntu-24.04, system: linux, container: "ubuntu:22.04" }
          - { os: windows-latest, system: windows }
    runs-on: ${{ matrix.os }}
    container: ${{ matrix.container }}
    timeout-minutes: 45
    steps:
      - if: runner.os == 'Linux'
        run: apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -qq --yes binutils ca-certificates git libsqlite3-0 xz-utils
      - uses: actions/checkout@v5
      - uses: actions/setup-python@v6
        with:
          python-version: "3.13"
      - if: runner.os == 'Windows'
        run: choco install nsis --yes --no-progress
      - run: python packaging/build.py ${{ matrix.system }}
      - run: python packaging/smoke.py ${{ matrix.system }}
      - if: always()
        uses: actions/upload-artifact@v6
        with:
          name: bearingdesk-${{ matrix.system }}
          path: dist/
