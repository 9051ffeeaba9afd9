package org.linepack.realtime.contract;

import org.linepack.model.Values;
import org.linepack.realtime.dispatch.Dispatch;

/**
 * An interval as dispatched within the contracts.
 *
 * @param refusedKgPerS by unit, what it asked for and its contract did not give. An overrun that dispatch chose to save is none.
 */
public record ContractedDispatch(Dispatch dispatch, Values refusedKgPerS) {}
