/** The pipeline as its operator describes it. Pressures are absolute bar and flows are kg/s. */
package org.linepack.model.gas;
