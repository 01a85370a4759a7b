package org.gridpanel.judgment;

import java.io.Serializable;

/** A word of a scale, the triangle that it stands for, and when to choose it. */
public record Word(String label, double lower, double mode, double upper, String description)
    implements Serializable {}
