/**
 * Liu and Zhang's branch and bound (arXiv:1712.00756) as the solver {@code bnb-paper}, and its heuristic as
 * {@code greedy}. Select them by name; the classes are not a supported API. Numbers of theorems, figures and sections
 * refer to that paper.
 *
 * <p>The paper maximises the service level P, while this code minimises the risk −ln P. So each of the paper's upper
 * bounds is a lower bound on risk here, and the paper's lower bound corresponds to the incumbent's risk.
 */
@NullMarked
package dev.ontime.solver.paper;

import org.jspecify.annotations.NullMarked;
