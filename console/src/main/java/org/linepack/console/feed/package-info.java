/**
 * Sends alarms to the consoles that operators already have. Each receiver has a thread of its own, so one that is slow
 * or down holds up nothing else. {@link org.linepack.console.feed.AlarmFeeds} is the way in.
 */
package org.linepack.console.feed;
