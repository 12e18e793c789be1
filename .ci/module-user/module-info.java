/** A user's named module, which .ci/check-hosts runs on the module path. */
module com.example {
    requires dev.ontime;

    provides dev.ontime.solver.Solver with
            com.example.OneMachine;
}
