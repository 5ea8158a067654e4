/** Working pairs described in a YAML file, with no Java. */
@NullMarked
package org.resorb.fluidfile;

import org.jspecify.annotations.NullMarked;
