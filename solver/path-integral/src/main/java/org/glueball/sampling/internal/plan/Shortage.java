package org.glueball.sampling.internal.plan;

/**
 * Why a simulation is out of reach, and what would help.
 *
 * @param ofMemory whether the heap is too small, and not the time
 */
public record Shortage(String reason, String remedy, boolean ofMemory) {}
