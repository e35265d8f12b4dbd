name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    # The oldest Node that Lectern supports, on Debian: Ubuntu ships Chromium only as a snap.
    container:
      image: node:20.19-bookworm
      options: --init --ipc=host
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      # The end-to-end tests use micromamba to install newer versions of Node.
      - uses: mamba-org/setup-micromamba@v3
        with:
          init-shell: none
      - run: .ci/run
