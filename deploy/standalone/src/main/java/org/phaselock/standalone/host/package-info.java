/** What a server takes from its computer: a folder, ports and a log. */
@NullMarked
package org.phaselock.standalone.host;

import org.jspecify.annotations.NullMarked;
