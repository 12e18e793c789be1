/**
 * Liu and Zhang's branch and bound (arXiv:1712.00756) as the solver {@code bnb-paper}, and its heuristic as {@code
 * greedy}. Select them by name; the classes are not a supported API.
 *
 * <p>The paper maximises the service level P and this code minimises the risk −ln P. So each of the paper's upper
 * bounds is a least risk here, and its lower bound is the risk of the incumbent.
 */
@NullMarked
package dev.ontime.solver.paper;

import org.jspecify.annotations.NullMarked;
