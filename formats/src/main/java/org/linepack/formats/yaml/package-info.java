/** YAML text to a tree of keys, in which each value remembers its line, and back. */
package org.linepack.formats.yaml;
