/**
 * How events travel: on a queue, or on Kafka with Streams hosting the services. It also holds the embedded broker, the
 * feeds that Vert.x paces, and the Kafka clients of the planners. {@code Transport} is the way in.
 */
package org.linepack.app.stream;
