package dev.bricard.kernel.figure;

/** A circle, arc, sphere, ellipse or elliptical arc. Its positive side is its inside. */
public interface Centered extends Boundary {
    Point center();
}
