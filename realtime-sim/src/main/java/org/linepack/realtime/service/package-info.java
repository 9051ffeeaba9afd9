/** The real-time simulator as a service: a deterministic function from measurements and deliveries to results. */
package org.linepack.realtime.service;
