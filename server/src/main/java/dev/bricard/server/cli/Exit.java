package dev.bricard.server.cli;

/** How a command ended. */
enum Exit {
    DONE(0),
    /** The input made sense, and was not solved or not finished. */
    UNFINISHED(1),
    REFUSED(2);

    private final int status;

    Exit(int status) {
        this.status = status;
    }

    int status() {
        return status;
    }

    Exit worse(Exit other) {
        return status >= other.status ? this : other;
    }
}
