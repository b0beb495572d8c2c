/** What system tests share: running platforms, commands, processes and clients. */
@NullMarked
package org.phaselock.standalone.harness;

import org.jspecify.annotations.NullMarked;
