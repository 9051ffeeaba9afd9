package org.linepack.formats.matlab;

import org.linepack.model.InputException;

/** Cuts the text of a {@code .m} file into words, strings and brackets, without its comments. */
final class MatlabScanner {
    /** What a token is. */
    enum Kind {
        WORD,
        STRING,
        /** One of {@code = [ ] { }}. */
        SYMBOL,
        /** A semicolon or a line end, which ends a row or a statement. */
        BREAK,
        COMMA,
        COMMENT,
        END
    }

    /** One piece of the file. */
    record Token(Kind kind, String text, int line) {
        boolean is(String symbol) {
            return kind == Kind.SYMBOL && text.equals(symbol);
        }
    }

    private static final String SYMBOLS = "=[]{}";

    private final String text;
    private final String file;
    private int at;
    private int line = 1;

    MatlabScanner(String text, String file) {
        this.text = text;
        this.file = file;
    }

    Token next() {
        skipBlanks();
        if (at == text.length()) {
            return new Token(Kind.END, "", line);
        }
        char c = text.charAt(at);
        if (c == '%' || c == '#') {
            return comment();
        }
        if (c == '"' || (c == '\'' && (at == 0 || "]})".indexOf(text.charAt(at - 1)) < 0))) {
            return string(c);
        }
        if (c == '\n' || c == ';') {
            at++;
            return new Token(Kind.BREAK, "", c == '\n' ? line++ : line);
        }
        if (c == ',' || SYMBOLS.indexOf(c) >= 0) {
            at++;
            return new Token(c == ',' ? Kind.COMMA : Kind.SYMBOL, String.valueOf(c), line);
        }
        return word();
    }

    private void skipBlanks() {
        while (at < text.length()) {
            char c = text.charAt(at);
            if (text.startsWith("...", at)) {
                at = Math.min(text.length(), endOfLine() + 1);
                line++;
            } else if (c != '\n' && Character.isWhitespace(c)) {
                at++;
            } else {
                return;
            }
        }
    }

    private int endOfLine() {
        int end = text.indexOf('\n', at);
        return end < 0 ? text.length() : end;
    }

    private Token comment() {
        boolean opensBlock = text.startsWith("%{", at)
                && text.substring(text.lastIndexOf('\n', at) + 1, at).isBlank();
        Token first = new Token(Kind.COMMENT, restOfLine(), line);
        int depth = opensBlock && first.text().equals("%{") ? 1 : 0;
        while (depth > 0 && at < text.length()) {
            at++;
            line++;
            String inner = restOfLine();
            depth += inner.equals("%{") ? 1 : inner.equals("%}") ? -1 : 0;
        }
        return first;
    }

    private String restOfLine() {
        int from = at;
        at = endOfLine();
        return text.substring(from, at).strip();
    }

    private Token string(char quote) {
        StringBuilder content = new StringBuilder();
        for (at++; at < text.length() && text.charAt(at) != '\n'; at++) {
            if (text.charAt(at) == quote) {
                at++;
                if (at == text.length() || text.charAt(at) != quote) {
                    return new Token(Kind.STRING, content.toString(), line);
                }
            }
            content.append(text.charAt(at));
        }
        throw new InputException(file + ":" + line, "a quoted name is not closed");
    }

    /** What stands in round brackets belongs to the word, as in {@code mpc.bus(:, [PD QD])}. */
    private Token word() {
        int from = at;
        int depth = 0;
        for (; at < text.length(); at++) {
            char c = text.charAt(at);
            boolean parts = Character.isWhitespace(c) || c == ';' || c == ',' || c == '#' || SYMBOLS.indexOf(c) >= 0;
            if (c == '\n' || c == '%' || (parts && depth <= 0) || (c == '.' && text.startsWith("...", at))) {
                break;
            }
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
        }
        return new Token(Kind.WORD, text.substring(from, at), line);
    }
}
