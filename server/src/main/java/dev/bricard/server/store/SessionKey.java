package dev.bricard.server.store;
/** A session as one owner asks for it. To every other owner it does not exist. */
public record SessionKey(String owner, String id) {}
