package org.linepack.model.testing;

import java.util.List;
import java.util.function.UnaryOperator;

/** What the parts of {@link TestCase} share: which element was added last, so that the next call can change it. */
abstract class ElementBuilder {
    static final double NONE = Double.POSITIVE_INFINITY;

    private List<?> latest = List.of();

    abstract TestCase self();

    <T> TestCase add(List<T> elements, T element) {
        elements.add(element);
        latest = elements;
        return self();
    }

    @SuppressWarnings("ReferenceEquality") // Two empty lists are equal, but hold different kinds.
    boolean latestIs(List<?> elements) {
        return latest == elements;
    }

    <T> T last(List<T> elements) {
        if (!latestIs(elements)) {
            throw new IllegalStateException("this call does not apply to the element added before it");
        }
        return elements.get(elements.size() - 1);
    }

    <T> TestCase change(List<T> elements, UnaryOperator<T> change) {
        elements.set(elements.size() - 1, change.apply(last(elements)));
        return self();
    }
}
