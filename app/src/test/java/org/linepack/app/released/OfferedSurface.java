package org.linepack.app.released;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.apache.avro.specific.SpecificRecord;
import org.linepack.schemas.EventCodec;

/**
 * What a program can compile against, found by reflection. Each line is one fact that a program may rely on, so a
 * compatible change only adds lines.
 */
final class OfferedSurface {
    /** What docs/library.md names. By name, so that a refactoring tool does not move these along with the classes. */
    private static final List<String> ENTRY_POINTS = Stream.of(
                    "api.Linepack",
                    "app.stream.StreamException",
                    "dayahead.Planner",
                    "dayahead.PlanningException",
                    "dayahead.deliverability.AwardTester",
                    "gas.GasStepper",
                    "model.InputException",
                    "model.io.CaseReader",
                    "schemas.EventCodec",
                    "schemas.Topic",
                    "solver.ConicSolver")
            .map(name -> "org.linepack." + name)
            .toList();

    private static final Pattern PROJECT_TYPE = Pattern.compile("org\\.linepack\\.[\\w.$]*\\w");
    private static final Pattern IMPLIED_PACKAGE =
            Pattern.compile("\\borg\\.linepack\\.|\\bjava\\.(?:lang|util)\\.(?=[A-Z])");
    private static final Set<Class<?>> IMPLIED_SUPERTYPES = Set.of(Object.class, Record.class, Enum.class);
    private static final Set<String> OBJECT_METHODS = Set.of("equals", "hashCode", "toString");
    private static final List<String> AVRO_METHODS =
            List.of("fromByteBuffer", "getClassSchema", "getDecoder", "getEncoder", "newBuilder", "toByteBuffer");

    private final Set<String> lines = new TreeSet<>();
    private final Set<String> types = new TreeSet<>();
    private final Deque<String> reached = new ArrayDeque<>();

    /** The entry points, the events, the given classes, and every type of this project that they lead to. */
    OfferedSurface(Collection<String> moreClasses) {
        reached.addAll(ENTRY_POINTS);
        reached.addAll(moreClasses);
        EventCodec.schemas().forEach(this::reachEvents);
        while (!reached.isEmpty()) {
            visit(reached.remove());
        }
    }

    /** Prints the list of the release on the class path, or with {@code types} the names of its offered types. */
    public static void main(String[] arguments) {
        OfferedSurface surface = new OfferedSurface(List.of());
        (List.of(arguments).contains("types") ? surface.types : surface.lines).forEach(System.out::println);
    }

    Set<String> lines() {
        return lines;
    }

    /** Through the schema, since the getter of a union returns only an Object. */
    private void reachEvents(Schema schema) {
        switch (schema.getType()) {
            case ARRAY -> reachEvents(schema.getElementType());
            case MAP -> reachEvents(schema.getValueType());
            case UNION -> schema.getTypes().forEach(this::reachEvents);
            case ENUM -> reached.add(schema.getFullName());
            case RECORD -> {
                reached.add(schema.getFullName());
                schema.getFields().forEach(field -> reachEvents(field.schema()));
            }
            default -> {}
        }
    }

    private void visit(String name) {
        Class<?> type;
        try {
            type = Class.forName(name, false, getClass().getClassLoader());
        } catch (ClassNotFoundException gone) {
            return; // Its lines are then missing, which is how the test reports it.
        }
        if (!isAccessible(type) || !types.add(name)) {
            return;
        }
        add(type, kind(type) + typeParameters(type.getTypeParameters()));
        for (Constructor<?> constructor : type.getDeclaredConstructors()) {
            if (isOffered(constructor, type)) {
                add(type, modifiers(constructor) + "new" + parameters(constructor));
            }
        }
        if (SpecificRecord.class.isAssignableFrom(type)) {
            describeEvent(type);
        } else {
            describeSupertypes(type, type);
            describeMembers(type);
            describeSubtypes(type);
        }
    }

    /** Adds a line, and follows the types that it names. */
    private void add(Class<?> owner, String fact) {
        Matcher named = PROJECT_TYPE.matcher(fact);
        while (named.find()) {
            reached.add(named.group());
        }
        lines.add(IMPLIED_PACKAGE.matcher(owner.getName() + ": " + fact).replaceAll(""));
    }

    private void describeSupertypes(Class<?> owner, Class<?> type) {
        List<Class<?>> erased = new ArrayList<>(List.of(type.getInterfaces()));
        List<Type> generic = new ArrayList<>(List.of(type.getGenericInterfaces()));
        if (type.getSuperclass() != null && !IMPLIED_SUPERTYPES.contains(type.getSuperclass())) {
            erased.add(type.getSuperclass());
            generic.add(type.getGenericSuperclass());
        }
        for (int i = 0; i < erased.size(); i++) {
            if (isAccessible(erased.get(i))) {
                add(owner, "is a " + generic.get(i).getTypeName());
            }
            if (isOurs(erased.get(i))) {
                describeSupertypes(owner, erased.get(i));
            }
        }
    }

    private void describeMembers(Class<?> type) {
        for (Field field : Stream.concat(Stream.of(type.getFields()), Stream.of(type.getDeclaredFields()))
                .filter(field -> isOffered(field, type))
                .toList()) {
            String declared = (Modifier.isFinal(field.getModifiers()) ? "final " : "")
                    + field.getGenericType().getTypeName();
            add(type, (field.isEnumConstant() ? "constant" : modifiers(field) + declared) + " " + field.getName());
        }
        for (Method method : methods(type)) {
            boolean implied = !Modifier.isStatic(method.getModifiers())
                    ? OBJECT_METHODS.contains(method.getName())
                    : type.isEnum()
                            && (method.getName().equals("values")
                                    || method.getName().equals("valueOf"));
            if (isOffered(method, type) && !implied) {
                boolean closed = isExtensible(type) && Modifier.isFinal(method.getModifiers());
                add(
                        type,
                        modifiers(method) + (closed ? "final " : "") + method.getName()
                                + typeParameters(method.getTypeParameters()) + parameters(method) + " -> "
                                + method.getGenericReturnType().getTypeName());
            }
        }
    }

    /** All the abstract methods share a line, so that one more of them changes a released line. */
    private void describeSubtypes(Class<?> type) {
        if (type.isSealed()) {
            Stream.of(type.getPermittedSubclasses())
                    .filter(OfferedSurface::isAccessible)
                    .forEach(permitted -> add(type, "permits " + permitted.getName()));
        } else if (isExtensible(type)) {
            String required = methods(type).stream()
                    .filter(method -> Modifier.isAbstract(method.getModifiers()))
                    .map(method -> method.getName() + parameters(method))
                    .distinct()
                    .sorted()
                    .collect(joining(", "));
            add(type, "a subtype must implement " + (required.isEmpty() ? "nothing" : required));
        }
    }

    /** One line for each field, with a word for its place in the builder, and one for the methods of every event. */
    private void describeEvent(Class<?> event) {
        add(event, "is a " + SpecificRecord.class.getName());
        List<String> names = methods(event).stream().map(Method::getName).toList();
        add(event, "has " + AVRO_METHODS.stream().filter(names::contains).collect(joining(", ")));
        for (Method getter : event.getDeclaredMethods()) {
            if (isOffered(getter, event)
                    && getter.getName().matches("get(?!Schema$|SpecificData$).+")
                    && !Modifier.isStatic(getter.getModifiers())
                    && getter.getParameterCount() == 0) {
                boolean built = Stream.of(event.getClasses())
                        .anyMatch(nested -> nested.getSimpleName().equals("Builder") && hasSetter(nested, getter));
                add(
                        event,
                        getter.getName() + "() -> "
                                + getter.getGenericReturnType().getTypeName()
                                + (built ? ", builder" : ""));
            }
        }
    }

    private static boolean hasSetter(Class<?> type, Method getter) {
        String name = "set" + getter.getName().substring("get".length());
        return Stream.of(type.getMethods())
                .anyMatch(method -> method.getName().equals(name)
                        && Arrays.equals(
                                method.getGenericParameterTypes(), new Type[] {getter.getGenericReturnType()}));
    }

    private static List<Method> methods(Class<?> type) {
        return Stream.concat(Stream.of(type.getMethods()), Stream.of(type.getDeclaredMethods()))
                .toList();
    }

    private static String kind(Class<?> type) {
        if (type.isEnum()) {
            return "enum";
        }
        if (type.isRecord()) {
            return "record";
        }
        if (type.isInterface()) {
            return "interface";
        }
        boolean inner = type.isMemberClass() && !Modifier.isStatic(type.getModifiers());
        return (Modifier.isAbstract(type.getModifiers()) ? "abstract " : "") + (inner ? "inner class" : "class");
    }

    private static String modifiers(Member member) {
        return (Modifier.isProtected(member.getModifiers()) ? "protected " : "")
                + (Modifier.isStatic(member.getModifiers()) ? "static " : "");
    }

    private static String typeParameters(TypeVariable<?>[] variables) {
        return variables.length == 0
                ? ""
                : Stream.of(variables)
                        .map(variable -> variable.getName() + " extends "
                                + Stream.of(variable.getBounds())
                                        .map(Type::getTypeName)
                                        .collect(joining(" & ")))
                        .collect(joining(", ", "<", ">"));
    }

    /** The parameters' types, and the checked exceptions. */
    private static String parameters(Executable executable) {
        String taken = Stream.of(executable.getGenericParameterTypes())
                .map(Type::getTypeName)
                .collect(joining(", "));
        String thrown = Stream.of(executable.getExceptionTypes())
                .filter(type -> !RuntimeException.class.isAssignableFrom(type) && !Error.class.isAssignableFrom(type))
                .map(Class::getName)
                .sorted()
                .collect(joining(", "));
        return "(" + (executable.isVarArgs() ? taken.replaceAll("\\[]$", "...") : taken) + ")"
                + (thrown.isEmpty() ? "" : " throws " + thrown);
    }

    private static boolean isOffered(Member member, Class<?> owner) {
        return !member.isSynthetic()
                && isOurs(member.getDeclaringClass())
                && (Modifier.isPublic(member.getModifiers())
                        || (Modifier.isProtected(member.getModifiers()) && isExtensible(owner)));
    }

    private static boolean isExtensible(Class<?> type) {
        return !type.isSealed()
                && !Modifier.isFinal(type.getModifiers())
                && (type.isInterface()
                        || Stream.of(type.getDeclaredConstructors())
                                .anyMatch(constructor ->
                                        (constructor.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0));
    }

    private static boolean isAccessible(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                && (type.getEnclosingClass() == null || isAccessible(type.getEnclosingClass()));
    }

    private static boolean isOurs(Class<?> type) {
        return type.getName().startsWith("org.linepack.");
    }
}
