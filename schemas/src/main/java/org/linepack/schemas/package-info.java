/**
 * All that services and outside consumers share: the topics, the codec, the mapping of a case and a plan to events,
 * and what a service is. The events themselves are generated from Avro IDL into {@code org.linepack.events}.
 */
package org.linepack.schemas;
