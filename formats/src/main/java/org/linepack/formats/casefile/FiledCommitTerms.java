package org.linepack.formats.casefile;

import org.linepack.formats.keys.KeyTree;

/**
 * What a file says of a unit's starts and stops. It counts only if the unit is committed.
 *
 * @param keys those under {@code commit}
 * @param hasShutdownCost which the model lacks
 */
public record FiledCommitTerms(KeyTree.Keys keys, boolean hasShutdownCost) {
    public static final FiledCommitTerms NONE = new FiledCommitTerms(new KeyTree.Keys(""), false);

    /** These terms with another file's laid over them. */
    public FiledCommitTerms overlaid(FiledCommitTerms top) {
        boolean repriced = top.keys.has(CommitKeys.START_COST.name());
        return new FiledCommitTerms(
                new KeyTree.Keys(keys.overlaid(top.keys).entries(), top.keys.place()),
                top.hasShutdownCost || (hasShutdownCost && !repriced));
    }
}
