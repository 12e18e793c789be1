#!/bin/sh
# Tries the gate on a solver that runs against the clock: unchanged, and then with an objective that is 20% worse.
# Run it from the checkout, while the machine is as busy as you like. It takes about five minutes of CPU time.
set -eu
here=benchmarks/gate-trial
out=target/gate-trial
export ONTIME_CLASSPATH=$out/plugin

# Takes the solver's handicap, the name of the folder for its runs, and flags for `bench run`.
run() {
    sed "s/HANDICAP = 1.0/HANDICAP = $1/" $here/Annealer.java >$out/Annealer.java
    javac -cp target/classes -d $out/plugin $out/Annealer.java
    runs=$out/$2
    shift 2
    ./ontime bench run $here/suite.yaml --out "$runs" "$@" 2>"$runs.log"
}

mvn -B -q compile
rm -rf $out
mkdir -p $out/plugin/META-INF/services
echo Annealer >$out/plugin/META-INF/services/dev.ontime.solver.Solver
run 1.0 baseline --compensate-load
./ontime bench gate "$runs" --baseline $out/baseline.json --update
for flag in --compensate-load ''; do
    for handicap in 1.0 1.2; do
        printf '\nHandicap %s %s\n' $handicap "$flag"
        run $handicap $handicap$flag ${flag:+"$flag"}
        ./ontime bench gate "$runs" --baseline $out/baseline.json || :
    done
done
