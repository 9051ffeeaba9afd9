package org.linepack.mip;

import com.sun.jna.Callback;
import com.sun.jna.Library;
import com.sun.jna.Pointer;
import org.jspecify.annotations.Nullable;

/** The functions and constants of {@code highs_c_api.h} that are used. This build's {@code HighsInt} has 32 bits. */
interface HighsApi extends Library {
    int STATUS_ERROR = -1;
    int MATRIX_ROWWISE = 2;
    int MINIMISE = 1;
    int SOLUTION_FEASIBLE = 2;
    int CALLBACK_MIP_INTERRUPT = 6;

    int MODEL_OPTIMAL = 7;
    int MODEL_INFEASIBLE = 8;
    int MODEL_UNBOUNDED_OR_INFEASIBLE = 9;
    int MODEL_SOLUTION_LIMIT = 16;
    int MODEL_INTERRUPT = 17;

    /** The first field of {@code in} is an int that asks HiGHS to stop. */
    interface SearchCallback extends Callback {
        void invoke(int type, Pointer message, Pointer out, Pointer in, Pointer user);
    }

    Pointer Highs_create();

    void Highs_destroy(Pointer highs);

    int Highs_setBoolOptionValue(Pointer highs, String option, int value);

    int Highs_setIntOptionValue(Pointer highs, String option, int value);

    int Highs_setDoubleOptionValue(Pointer highs, String option, double value);

    int Highs_passMip(
            Pointer highs,
            int columns,
            int rows,
            int entries,
            int format,
            int sense,
            double offset,
            double[] cost,
            double[] columnLower,
            double[] columnUpper,
            double[] rowLower,
            double[] rowUpper,
            int[] start,
            int[] index,
            double[] value,
            int[] integrality);

    int Highs_setSolution(
            Pointer highs,
            double[] columnValue,
            @Nullable Pointer rowValue,
            @Nullable Pointer columnDual,
            @Nullable Pointer rowDual);

    int Highs_setCallback(Pointer highs, SearchCallback callback, @Nullable Pointer user);

    int Highs_startCallback(Pointer highs, int type);

    Pointer Highs_getCallbackDataOutItem(Pointer out, String item);

    int Highs_run(Pointer highs);

    int Highs_getModelStatus(Pointer highs);

    int Highs_getSolution(
            Pointer highs,
            double[] columnValue,
            @Nullable Pointer columnDual,
            @Nullable Pointer rowValue,
            @Nullable Pointer rowDual);

    double Highs_getObjectiveValue(Pointer highs);

    int Highs_getIntInfoValue(Pointer highs, String info, int[] value);

    int Highs_getDoubleInfoValue(Pointer highs, String info, double[] value);
}
