name: Release

on:
  workflow_run:
    workflows: [CI]
    types: [completed]
    branches: [main]

permissions:
  contents: write
  pull-requests: read
  issues: read

# A group keeps one waiting run, which the next one replaces. So a run that cannot release gets a group of its own:
# one that follows a failed CI, or a pull request from a branch that is called main too.
concurrency: >-
  ${{ github.event.workflow_run.conclusion == 'success'
  && github.event.workflow_run.event == 'push'
  && github.event.workflow_run.head_repository.full_name == github.repository
  && 'release' || format('no-release-{0}', github.run_id) }}

jobs:
  release:
    if: >-
      github.event.workflow_run.conclusion == 'success'
      && github.event.workflow_run.event == 'push'
      && github.event.workflow_run.head_repository.full_name == github.repository
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: ./
