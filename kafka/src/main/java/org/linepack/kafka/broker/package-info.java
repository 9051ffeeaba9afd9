/** The embedded broker, which listens on loopback only, and the folder that holds its files. */
package org.linepack.kafka.broker;
