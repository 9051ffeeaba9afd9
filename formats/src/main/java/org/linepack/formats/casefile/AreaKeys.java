package org.linepack.formats.casefile;

import static org.linepack.formats.keys.ValueType.Text.TEXT;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.linepack.formats.keys.CaseSection;
import org.linepack.formats.keys.ElementIds;
import org.linepack.formats.keys.Key;
import org.linepack.formats.keys.KeySet;
import org.linepack.formats.keys.ValueType.ListOf;
import org.linepack.formats.text.Messages;
import org.linepack.model.power.Area;
import org.linepack.model.power.Bus;

/** The keys of an area, whose buses share a load series. */
public final class AreaKeys {
    public static final Key<List<String>> BUSES =
            Key.of("buses", new ListOf<>(TEXT), "Its buses (those of the MATPOWER file's area with its id).");

    static final KeySet<Area> AREA = new KeySet<Area>().namingAll(BUSES, Area::buses, ElementKeys::busId);

    static {
        ElementKeys.readsSeries(AREA);
    }

    private AreaKeys() {}

    static List<Area> read(List<CaseSection> areas, ElementIds busIds, List<Bus> buses) {
        Map<Integer, String> areaOfBus = new HashMap<>();
        return areas.stream().map(area -> read(area, busIds, buses, areaOfBus)).toList();
    }

    private static Area read(CaseSection area, ElementIds busIds, List<Bus> buses, Map<Integer, String> areaOfBus) {
        List<CaseSection> listed = area.required(BUSES).items();
        List<Integer> members = new ArrayList<>();
        for (CaseSection item : listed) {
            int bus = item.text().isEmpty() ? -1 : busIds.find(item.text(), item);
            String other = bus < 0 ? null : areaOfBus.putIfAbsent(bus, area.id());
            if (other != null) {
                item.error("has the bus " + Messages.quote(item.text())
                        + (other.equals(area.id())
                                ? " twice"
                                : ", which is in the area " + Messages.quote(other) + " too"));
            } else if (bus >= 0) {
                members.add(bus);
            }
        }
        double loadMw = members.stream().mapToDouble(b -> buses.get(b).loadMw()).sum();
        if (area.has(BUSES) && members.size() == listed.size() && loadMw <= 0) {
            area.error("has no load to share its series by: under power.loads, its buses must add up to more than 0");
        }
        return new Area(area.id(), members);
    }
}
