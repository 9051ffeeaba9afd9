/**
 * A case as immutable values: its two networks, its forecast and actual series, and its settings. Elements refer to
 * each other by their index in the network's lists; ids are for people and files.
 */
package org.linepack.model;
