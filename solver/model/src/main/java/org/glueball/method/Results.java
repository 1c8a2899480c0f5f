package org.glueball.method;

import java.util.List;

/**
 * What a method found.
 *
 * @param points one for each coupling of the question, in its order
 * @param warnings what speaks against values that are given all the same
 * @param problems one line for each thing that could not be computed
 * @param details what only this method has
 */
public record Results<D>(
    List<Point> points, List<String> warnings, List<String> problems, D details) {}
