/** Linepack as a library. {@link org.linepack.api.Linepack} is the way in. */
package org.linepack.api;
