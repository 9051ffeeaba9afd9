/** What a grid or a pipeline can be told to do against a shortage of fuel, and which of those orders stand. */
package org.linepack.model.order;
