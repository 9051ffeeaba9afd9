/** Gas contracts: their terms, their calendars, and the one rule of what they allow, for plan, award test and replay. */
package org.linepack.model.contract;
