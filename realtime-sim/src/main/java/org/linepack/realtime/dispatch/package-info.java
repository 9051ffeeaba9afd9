/**
 * Real-time dispatch: the least move from the plan that serves what was measured. Pure and deterministic; {@link
 * org.linepack.realtime.dispatch.Dispatcher} is the way in.
 */
package org.linepack.realtime.dispatch;
