package dev.ontime.solver.cpsat;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.Literal;
import com.google.ortools.util.Domain;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.Stream;

/**
 * Creates variables, each with its value in one schedule as a hint. If every variable has a hint, CP-SAT accepts that
 * schedule without a search.
 */
final class Hinted {
    private Hinted() {}

    static BoolVar flag(CpModel model, boolean hint) {
        BoolVar flag = model.newBoolVar("");
        model.addHint(flag, hint);
        return flag;
    }

    static IntVar integer(CpModel model, long least, long most, long hint) {
        IntVar integer = model.newIntVar(least, most, "");
        model.addHint(integer, hint);
        return integer;
    }

    /**
     * A variable that takes the value whose list contains the one true literal. Unlike a weighted sum of the literals,
     * its lower bound is always the least value that is still possible.
     */
    static IntVar choice(CpModel model, SortedMap<Long, List<Literal>> literalsByValue, long hint) {
        long[] values =
                literalsByValue.keySet().stream().mapToLong(Long::longValue).toArray();
        IntVar choice = model.newIntVarFromDomain(Domain.fromValues(values), "");
        model.addHint(choice, hint);
        literalsByValue.forEach((value, literals) -> {
            Literal chosen = literals.size() == 1 ? literals.get(0) : anyOf(model, literals, value == hint);
            model.addEquality(choice, value).onlyEnforceIf(chosen);
            model.addDifferent(choice, value).onlyEnforceIf(chosen.not());
        });
        return choice;
    }

    private static Literal anyOf(CpModel model, List<Literal> exclusive, boolean hint) {
        Literal any = flag(model, hint);
        model.addExactlyOne(
                Stream.concat(exclusive.stream(), Stream.of(any.not())).toList());
        return any;
    }
}
