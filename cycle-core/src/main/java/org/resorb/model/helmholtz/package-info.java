/** Parts of multiparameter equations of state that are explicit in the Helmholtz energy. */
@NullMarked
package org.resorb.model.helmholtz;

import org.jspecify.annotations.NullMarked;
