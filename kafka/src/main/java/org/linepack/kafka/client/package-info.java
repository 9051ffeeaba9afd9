/** Reaches a broker: its settings and topics, and the events that are written to it and read from it. */
package org.linepack.kafka.client;
