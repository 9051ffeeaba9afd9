/** A day-ahead plan as values: what the planner produces, and what the replay and the result files consume. */
package org.linepack.model.plan;
