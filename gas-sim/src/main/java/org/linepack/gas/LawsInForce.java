package org.linepack.gas;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.linepack.model.gas.GasNetwork;
import org.linepack.model.series.Conditions;

/** The controls' laws under the latest conditions, kept so that an interval's many solves allocate nothing. */
final class LawsInForce {
    private final GasNetwork network;
    private @Nullable Conditions conditions;
    private List<SupplierLaw> suppliers = List.of();
    private List<LinkLaw> links = List.of();

    LawsInForce(GasNetwork network) {
        this.network = network;
    }

    SupplierLaw supplier(int supplier, Conditions now) {
        renew(now);
        return suppliers.get(supplier);
    }

    LinkLaw link(int link, Conditions now) {
        renew(now);
        return links.get(link);
    }

    @SuppressWarnings("ReferenceEquality") // Comparing the values would cost more than it saves.
    private void renew(Conditions now) {
        if (now != conditions) {
            conditions = now;
            suppliers = IntStream.range(0, network.suppliers().size())
                    .mapToObj(s -> SupplierLaw.of(s, now))
                    .toList();
            links = LinkLaw.all(network, now);
        }
    }
}
