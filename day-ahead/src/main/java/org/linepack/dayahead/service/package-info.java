/** The two operators' planners, which know each other only through the events on a {@code Wire}. */
package org.linepack.dayahead.service;
