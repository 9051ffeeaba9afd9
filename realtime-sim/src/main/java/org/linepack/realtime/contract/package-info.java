/** Holds a replay's dispatch to the gas contracts, keeps their accounts, and renominates. */
package org.linepack.realtime.contract;
