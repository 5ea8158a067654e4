/** Binary liquids described by an excess Gibbs energy or by Henry's law, under a real or an ideal gas. */
@NullMarked
package org.resorb.model.activity;

import org.jspecify.annotations.NullMarked;
