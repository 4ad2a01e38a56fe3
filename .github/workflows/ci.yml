name: CI

on: [push, pull_request]

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    # The lint's findings depend on the version of clang, so this is the Debian that the README names.
    container: debian:12
    timeout-minutes: 45
    steps:
      - name: Install git, for the checkout
        run: apt-get update && apt-get install -y --no-install-recommends ca-certificates git
      - uses: actions/checkout@v4
      - name: Lint, build and test
        run: |
          git config --global --add safe.directory "$PWD"
          .ci/run
