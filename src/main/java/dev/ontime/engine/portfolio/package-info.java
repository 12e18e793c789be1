/**
 * Chooses the methods that suit a problem, and gives them their threads and their turns. Nothing here proves anything: a mistake
 * in this package can waste time, but cannot make a claim false.
 */
@NullMarked
package dev.ontime.engine.portfolio;

import org.jspecify.annotations.NullMarked;
