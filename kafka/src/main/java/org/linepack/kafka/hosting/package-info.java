/** The workers: Kafka Streams hosts the services of a replay, exactly once, and a plain consumer the planner. */
package org.linepack.kafka.hosting;
