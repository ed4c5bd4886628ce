name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  run:
    runs-on: ubuntu-latest
    container: debian:12
    timeout-minutes: 90
    steps:
      # `.ci/run` installs the rest. Without git, the checkout would have no history.
      - run: apt-get update && apt-get install -y ca-certificates curl gcc git
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0 # `.ci/released` checks out each release.
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - uses: dtolnay/rust-toolchain@master
        with:
          toolchain: "1.95" # The budgets for flash and instructions were measured with it.
          components: clippy, rustfmt
      - run: bash .ci/run
