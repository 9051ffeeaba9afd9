/**
 * How a run's events travel between the services. {@code Transport} is the way in, and {@code QueueTransport} the kind
 * with no broker. The feeds and the list of services are the same for every kind.
 */
package org.linepack.engine.transport;
