/**
 * The keys of {@code case.yaml}, each declared once beside the builder of its record, starting from {@code CaseKeys}.
 * Also joins series to elements, and warns of what is allowed but was probably not meant.
 */
package org.linepack.formats.casefile;
