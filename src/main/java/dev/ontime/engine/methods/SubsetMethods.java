package dev.ontime.engine.methods;

import dev.ontime.engine.portfolio.Fit;
import dev.ontime.engine.portfolio.Method;
import dev.ontime.engine.portfolio.Role;
import dev.ontime.engine.portfolio.Search;
import dev.ontime.engine.subsets.LeastJobCosts;
import dev.ontime.engine.subsets.LeastMakespan;
import dev.ontime.engine.subsets.LeastRisk;

/** Dynamic programming over all subsets of a few jobs. It always ends in a proof, so no later method is needed. */
final class SubsetMethods {

    private SubsetMethods() {}

    static Method forRisk(Search search) {
        return new OneStep(
                fit(search, LeastRisk.fits(search.problem(), search.run())),
                () -> LeastRisk.solve(search.problem(), search.run()));
    }

    static Method forMakespan(Search search) {
        return new OneStep(
                fit(search, LeastMakespan.fits(search.problem(), search.run())),
                () -> LeastMakespan.solve(search.problem(), search.run(), search.makespanBound()));
    }

    /** The labels may not fit the memory, so the later methods stay in reserve. */
    static Method forJobCosts(Search search) {
        return new OneStep(
                LeastJobCosts.fits(search.problem())
                        ? Fit.suits("there are few enough jobs to label every subset")
                        : Fit.impossible("there are too many subsets to label"),
                () -> LeastJobCosts.solve(
                        search.problem(), search.jobCosts(), search.incumbent(), search.memory(), search.budget()));
    }

    private static Fit fit(Search search, boolean fits) {
        if (search.problem().jobs() > LeastRisk.MOST_JOBS) {
            return Fit.impossible("there are more than " + LeastRisk.MOST_JOBS + " jobs");
        }
        return fits
                ? Fit.suits("there are few enough jobs to try every subset")
                        .replacing(Role.BOUND, Role.PROOF, Role.HEURISTIC)
                : Fit.impossible("its tables would take too much memory or time");
    }
}
