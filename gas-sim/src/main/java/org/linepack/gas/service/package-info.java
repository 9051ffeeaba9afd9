/** The gas simulator as a service: a deterministic function from fuel requests to deliveries and pressures. */
package org.linepack.gas.service;
