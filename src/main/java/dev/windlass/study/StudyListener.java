package dev.windlass.study;

/** The caller's side of a running study. Solver threads call it often, so both methods must return at once. */
public interface StudyListener {
    StudyListener NONE = () -> false;

    boolean cancelled();

    default void progressed(Progress progress) {}
}
