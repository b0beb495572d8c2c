package org.phaselock.api.norm;

import org.phaselock.analysis.norm.GroupNorm;
import org.phaselock.analysis.norm.NormGroup;

/**
 * The norm of one group of the network's subjects.
 *
 * @param sites how many contributed
 */
public record NetworkNorm(NormGroup group, int sites, GroupNorm norm) {}
