package org.linepack.solver;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A program saved exactly, for JMH's own processes to read. */
public record ProgramFile(ConicProgram program) {
    private static final String FORMAT = "linepack conic program 1";

    public void write(Path file) throws IOException {
        try (var out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            out.writeUTF(FORMAT);

            out.writeDouble(program.fixedCost);
            out.writeInt(program.variableCount());
            for (int j = 0; j < program.variableCount(); j++) {
                out.writeDouble(program.lower.get(j));
                out.writeDouble(program.upper.get(j));
                out.writeDouble(program.linearCost.get(j));
                out.writeDouble(program.squareCost.get(j));
            }
            out.writeInt(program.rows.count());
            for (int i = 0; i < program.rows.count(); i++) {
                out.writeByte(
                        switch (program.senses.get(i)) {
                            case EQUAL -> '=';
                            case AT_MOST -> '<';
                            case AT_LEAST -> '>';
                        });
                write(out, program.rows, i);
            }
            out.writeInt(program.cones.count() / 3);
            for (int i = 0; i < program.cones.count(); i++) {
                write(out, program.cones, i);
            }
        }
    }

    private static void write(DataOutputStream out, Expressions expressions, int index) throws IOException {
        out.writeDouble(expressions.constants.get(index));
        out.writeInt(expressions.end(index) - expressions.start(index));
        for (int k = expressions.start(index); k < expressions.end(index); k++) {
            out.writeDouble(expressions.coefficients.get(k));
            out.writeInt(expressions.variables.get(k));
        }
    }

    static ProgramFile read(Path file) throws IOException {
        try (var in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
            if (!in.readUTF().equals(FORMAT)) {
                throw new IOException(file + " is not in the format '" + FORMAT + "'");
            }

            ConicProgram program = new ConicProgram();
            program.constantCost(in.readDouble());
            for (int left = in.readInt(); left > 0; left--) {
                int variable = program.variable(in.readDouble(), in.readDouble());
                program.cost(variable, in.readDouble());
                program.quadraticCost(variable, in.readDouble());
            }
            for (int left = in.readInt(); left > 0; left--) {
                switch (in.readByte()) {
                    case '=' -> program.equal(readLinear(in), 0);
                    case '<' -> program.atMost(readLinear(in), 0);
                    case '>' -> program.atLeast(readLinear(in), 0);
                    default -> throw new IOException(file + " has a row of no known kind");
                }
            }
            for (int left = in.readInt(); left > 0; left--) {
                program.rotatedCone(readLinear(in), readLinear(in), readLinear(in));
            }
            return new ProgramFile(program);
        }
    }

    private static Linear readLinear(DataInputStream in) throws IOException {
        Linear expression = new Linear().addConstant(in.readDouble());
        for (int left = in.readInt(); left > 0; left--) {
            expression.add(in.readDouble(), in.readInt());
        }
        return expression;
    }
}
