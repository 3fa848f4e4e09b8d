package dev.bricard.server.testing;

/** The ways in which a test can reach a daemon. */
public enum Transport {
    SOCKET,
    IN_PROCESS
}
