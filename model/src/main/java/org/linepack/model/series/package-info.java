/**
 * Operating values that vary in time. A {@code Signal} names one, a {@code Series} gives its history, a
 * {@code Timeline} holds all of a case's series, and {@code Conditions} are all the values at one instant.
 */
package org.linepack.model.series;
