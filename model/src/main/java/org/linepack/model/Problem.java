package org.linepack.model;

/**
 * One error or warning about a user's input.
 *
 * @param place a file and line such as {@code case.yaml:12}, or else an option or a key
 */
public record Problem(String place, String cause) {
    @Override
    public String toString() {
        return place + ": " + cause;
    }
}
