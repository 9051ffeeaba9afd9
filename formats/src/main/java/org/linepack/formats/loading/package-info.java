/** Gathers one tree of keys: the network files beneath, then {@code case.yaml}, then the {@code --set} pairs. */
package org.linepack.formats.loading;
