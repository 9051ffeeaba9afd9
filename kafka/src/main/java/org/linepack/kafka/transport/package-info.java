/** Plans, replays and steers runs across a broker. {@code KafkaTransport} is the way in. */
package org.linepack.kafka.transport;
