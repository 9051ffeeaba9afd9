/**
 * From a warning to a remedy: the chance of a fuel cut, and the orders against it. Each is found by running copies of both
 * networks ahead, on nothing but the measurements so far.
 */
package org.linepack.realtime.remedy;
