package dev.bricard.server.json;

/** A file that cannot be read as the message asked for. */
public final class BadJson extends RuntimeException {
    private static final long serialVersionUID = 1;

    BadJson(String cause) {
        super(cause);
    }

    public BadJson(int line, int column, String cause) {
        super("line " + line + ", column " + column + ": " + cause);
    }
}
