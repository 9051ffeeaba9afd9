package org.linepack.dayahead;

/** How the grid and the pipeline come to one plan. */
public enum Method {
    /** The paper's Algorithm 1: inexact solves at first, and a penalty that varies. */
    IV_ADMM("iv-admm"),
    /** Classic ADMM: exact solves and a fixed penalty. */
    ADMM("admm"),
    /** One problem that holds both networks. */
    CENTRAL("central");

    private final String label;

    Method(String label) {
        this.label = label;
    }

    /** The name on the command line and in result files. */
    public String label() {
        return label;
    }
}
