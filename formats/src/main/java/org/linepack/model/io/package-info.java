/**
 * Reads users' files. {@code case.yaml}, the {@code --set} pairs and the network files all become one tree of the
 * case's keys, in which each value remembers its file and line. The tree is checked against {@code CaseKeys}, built
 * into records, and joined with the series files. Every problem is collected before any is reported.
 * These are the entry points; the work is done under {@code org.linepack.formats}.
 */
package org.linepack.model.io;
