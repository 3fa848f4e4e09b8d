package dev.bricard.conformance.suite;

import java.util.List;
import java.util.Locale;

/** What a step does, with the keys that may stand beside it. */
public enum Verb {
    CALL(Role.SERVER, "request", "requests", "copies", "deadline", "token", "soon", "expect", "error", "as"),
    OPEN(Role.SERVER, "request", "requests", "copies", "deadline", "as"),
    SEND(Role.SERVER, "request", "requests"),
    RECEIVE(Role.SERVER, "until", "expect", "as"),
    FINISH(Role.SERVER, "expect", "error", "as"),
    CANCEL(Role.SERVER),
    LET(Role.SERVER, "as", "expect"),
    PAUSE(Role.SERVER),
    ACT(Role.HOST, "with", "expect", "error", "mayFail", "calls", "as"),
    FAULT(Role.HOST, "on", "times", "after", "seconds", "code", "reason"),
    RELEASE(Role.HOST),
    RESTART(Role.HOST),
    CALLS(Role.HOST),
    AWAIT(Role.HOST),
    AGREE(Role.HOST, "except");

    private final Role role;
    private final String keys;

    Verb(Role role, String... keys) {
        this.role = role;
        this.keys = String.join(" ", keys);
    }

    /** A host's case may also call the daemon, as another user would. */
    boolean suits(Role judged) {
        return role == Role.SERVER || judged == Role.HOST;
    }

    List<String> keys() {
        return List.of((this + " " + keys).split(" "));
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
