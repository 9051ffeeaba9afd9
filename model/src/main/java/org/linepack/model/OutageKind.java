package org.linepack.model;

import java.util.List;
import org.linepack.model.gas.Compressor;
import org.linepack.model.gas.GasNetwork;
import org.linepack.model.gas.Pipe;
import org.linepack.model.gas.Supplier;
import org.linepack.model.power.Line;
import org.linepack.model.power.PowerNetwork;
import org.linepack.model.power.Unit;
import org.linepack.model.series.Quantity;
import org.linepack.model.series.Signal;

/** A kind of element that can be lost. */
public enum OutageKind {
    SUPPLIER(Quantity.SUPPLIER_ON),
    COMPRESSOR(Quantity.COMPRESSOR_ON),
    PIPE(Quantity.PIPE_ON),
    LINE(Quantity.LINE_ON),
    UNIT(Quantity.UNIT_ON);

    private final Quantity on;

    OutageKind(Quantity on) {
        this.on = on;
    }

    /** Such as {@code supplier}. */
    public String label() {
        return on.kind();
    }

    /** The switch that takes an element out. */
    public Signal signal(int element) {
        return new Signal(on, element);
    }

    /** The ids of the elements of this kind, in order. */
    public List<String> ids(PowerNetwork power, GasNetwork gas) {
        return switch (this) {
            case SUPPLIER -> gas.suppliers().stream().map(Supplier::id).toList();
            case COMPRESSOR -> gas.compressors().stream().map(Compressor::id).toList();
            case PIPE -> gas.pipes().stream().map(Pipe::id).toList();
            case LINE -> power.lines().stream().map(Line::id).toList();
            case UNIT -> power.units().stream().map(Unit::id).toList();
        };
    }
}
