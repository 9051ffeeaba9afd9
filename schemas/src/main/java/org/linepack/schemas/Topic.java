package org.linepack.schemas;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.apache.avro.Schema;
import org.apache.avro.specific.SpecificRecord;
import org.linepack.events.AlarmChanged;
import org.linepack.events.AlarmCommand;
import org.linepack.events.AlarmsClosed;
import org.linepack.events.Awards;
import org.linepack.events.AwardsTested;
import org.linepack.events.CasePart;
import org.linepack.events.DeadLetter;
import org.linepack.events.DispatchOffered;
import org.linepack.events.DispatchWanted;
import org.linepack.events.FuelDelivery;
import org.linepack.events.FuelRequest;
import org.linepack.events.IntervalResult;
import org.linepack.events.Measurement;
import org.linepack.events.Pacing;
import org.linepack.events.PlanHeader;
import org.linepack.events.PlanInterval;
import org.linepack.events.PlanReply;
import org.linepack.events.PlanRequest;
import org.linepack.events.PlannerAlive;
import org.linepack.events.PlannerDone;
import org.linepack.events.Pressures;
import org.linepack.events.Recording;
import org.linepack.events.RunEnded;
import org.linepack.events.RunStarted;

/** A Kafka topic and the events on it. An event's first field is its run's id, which is also its record's key. */
public enum Topic {
    RUNS(RunStarted.getClassSchema(), Pacing.getClassSchema(), RunEnded.getClassSchema()),
    CASES(CasePart.getClassSchema()),
    PLANS(PlanHeader.getClassSchema(), PlanInterval.getClassSchema()),
    AWARDS(Awards.getClassSchema(), AwardsTested.getClassSchema()),
    RECORDINGS(Recording.getClassSchema()),
    /** Where other programs write measurements, as Avro or JSON. The good ones move on to {@link #MEASUREMENTS}. */
    FEED(),
    MEASUREMENTS(Measurement.getClassSchema()),
    FUEL_REQUESTS(FuelRequest.getClassSchema()),
    FUEL_DELIVERIES(FuelDelivery.getClassSchema()),
    PRESSURES(Pressures.getClassSchema()),
    INTERVALS(IntervalResult.getClassSchema()),
    ALARMS(AlarmChanged.getClassSchema(), AlarmsClosed.getClassSchema()),
    ALARMS_JSON(Form.JSON, AlarmChanged.getClassSchema()),
    ALARM_STATES(Form.LATEST, AlarmChanged.getClassSchema()),
    ALARM_COMMANDS(AlarmCommand.getClassSchema()),
    PLAN_REQUESTS(PlanRequest.getClassSchema()),
    PLAN_REPLIES(PlanReply.getClassSchema()),
    /** All that the grid's and the pipeline's operators say to each other. */
    PLANNER_TURNS(
            PlannerAlive.getClassSchema(),
            DispatchWanted.getClassSchema(),
            DispatchOffered.getClassSchema(),
            PlannerDone.getClassSchema()),
    DEAD_LETTERS(DeadLetter.getClassSchema()),
    DEAD_LETTERS_JSON(Form.JSON, DeadLetter.getClassSchema());

    public static final String DEFAULT_PREFIX = "linepack.";

    private static final ClassValue<List<Topic>> BY_TYPE = new ClassValue<>() {
        @Override
        protected List<Topic> computeValue(Class<?> type) {
            return Arrays.stream(values())
                    .filter(topic -> topic.schemas.stream()
                            .anyMatch(schema -> schema.getFullName().equals(type.getName())))
                    .toList();
        }
    };

    @SuppressWarnings("ImmutableEnumChecker") // An unmodifiable list of generated constants.
    private final List<Schema> schemas;

    private final Form form;

    /** How a topic holds its events. */
    public enum Form {
        /** Every event, in Avro's single-object encoding, keyed by run. */
        AVRO,
        /** The same, but keyed by the run, a slash and the event's {@code id}, and compacted to the latest of each. */
        LATEST,
        /** Every event as plain JSON, keyed by run. Linepack writes it for others and does not read it. */
        JSON
    }

    Topic(Schema... schemas) {
        this(Form.AVRO, schemas);
    }

    Topic(Form form, Schema... schemas) {
        this.form = form;
        this.schemas = List.of(schemas);
    }

    /** The topics that an event is published on. */
    public static List<Topic> carrying(SpecificRecord event) {
        return BY_TYPE.get(event.getClass());
    }

    /** The id of the run that an event belongs to. */
    public static String runOf(SpecificRecord event) {
        return event.get(0).toString();
    }

    /** The name on a broker, such as {@code linepack.fuel-requests}. */
    public String nameWith(String prefix) {
        return prefix + name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The key of an event's record on this topic. */
    public String keyOf(SpecificRecord event) {
        return form == Form.LATEST
                ? runOf(event) + "/"
                        + event.get(event.getSchema().getField("id").pos())
                : runOf(event);
    }

    /** The value of an event's record on this topic. */
    public byte[] encode(SpecificRecord event) {
        return form == Form.JSON ? EventCodec.json(event).getBytes(UTF_8) : EventCodec.encode(event);
    }

    public Form form() {
        return form;
    }

    public List<Schema> schemas() {
        return schemas;
    }
}
