# Gates a Maven project's solver on GitHub, with the suite's shards in parallel jobs. Copy this file to
# .github/workflows/, and change the four values under env.
name: Benchmark
on:
  push:
  pull_request:
  workflow_dispatch:
    inputs:
      update:
        description: Write a new baseline into the artifact "verdict", for you to commit
        type: boolean
permissions:
  contents: read
env:
  ONTIME_REPOSITORY: OWNER/ontime
  ONTIME_REF: main # better a commit, since OnTime is part of the code that is measured
  SUITE: benchmarks/suite.yaml
  BASELINE: benchmarks/baseline.json
defaults:
  run:
    shell: bash # with pipefail, so that tee does not hide a failed gate
jobs:
  # The code is built once, since the gate accepts only runs that were made by the code on its own class path.
  build:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
      - uses: actions/checkout@v6
        with: {repository: "${{ env.ONTIME_REPOSITORY }}", ref: "${{ env.ONTIME_REF }}", path: .ontime}
      - uses: actions/setup-java@v5
        with: {distribution: temurin, java-version: 17, cache: maven}
      - run: mvn -B -q -f .ontime install -Dmaven.test.skip
      - run: |
          mvn -B -q package -DskipTests dependency:copy-dependencies -DoutputDirectory=target/code
          cp target/*.jar target/code
      - uses: actions/upload-artifact@v7
        with: {name: code, path: target/code, retention-days: 1, overwrite: true}

  run:
    needs: build
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2, 3, 4]
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-java@v5
        with: {distribution: temurin, java-version: 17}
      - uses: actions/download-artifact@v7
        with: {name: code, path: target/code}
      - run: >
          java -cp 'target/code/*' dev.ontime.cli.Main bench run "$SUITE" --out target/runs
          --shard ${{ matrix.shard }}/${{ strategy.job-total }} --compensate-load --strict
      - uses: actions/upload-artifact@v7
        if: ${{ !cancelled() }}
        with: {name: "runs-${{ matrix.shard }}", path: target/runs, overwrite: true}

  gate:
    needs: run
    if: ${{ always() }} # GitHub counts a required check that was skipped as passed
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-java@v5
        with: {distribution: temurin, java-version: 17}
      - uses: actions/download-artifact@v7
        with: {name: code, path: target/code}
      - uses: actions/download-artifact@v7
        with: {pattern: runs-*, merge-multiple: true, path: target/runs}
      - run: java -cp 'target/code/*' dev.ontime.cli.Main bench report target/runs --out target/verdict
      - run: >
          java -cp 'target/code/*' dev.ontime.cli.Main bench gate target/runs --baseline "$BASELINE"
          --markdown ${{ inputs.update && '--update' || '' }} | tee -a "$GITHUB_STEP_SUMMARY"
      - run: cp "$BASELINE" target/verdict
        if: ${{ inputs.update }}
      - uses: actions/upload-artifact@v7
        if: ${{ !cancelled() }}
        with: {name: verdict, path: target/verdict, overwrite: true}
