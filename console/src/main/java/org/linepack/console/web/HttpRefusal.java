package org.linepack.console.web;

/** A request that is not carried out, with the HTTP status and the words that say why. */
final class HttpRefusal extends RuntimeException {
    static final int BAD_REQUEST = 400;
    static final int UNAUTHORIZED = 401;
    static final int FORBIDDEN = 403;
    static final int NOT_FOUND = 404;
    static final int WRONG_METHOD = 405;
    static final int CONFLICT = 409;
    static final int TOO_LARGE = 413;
    static final int WRONG_TYPE = 415;
    static final int FAULT = 500;
    static final int UNAVAILABLE = 503;

    private static final long serialVersionUID = 1L;

    final int status;

    HttpRefusal(int status, String reason) {
        super(reason, null, false, false);
        this.status = status;
    }

    static HttpRefusal badRequest(String reason) {
        return new HttpRefusal(BAD_REQUEST, reason);
    }

    static HttpRefusal notFound(String reason) {
        return new HttpRefusal(NOT_FOUND, reason);
    }

    static HttpRefusal conflict(String reason) {
        return new HttpRefusal(CONFLICT, reason);
    }
}
