package dev.bricard.server.session;
/** Another daemon stored the next revision first. Nothing was changed, and the call starts again from that revision. */
final class Overtaken extends RuntimeException {
    private static final long serialVersionUID = 1;

    Overtaken() {
        super(null, null, false, false);
    }
}
