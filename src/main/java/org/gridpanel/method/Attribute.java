package org.gridpanel.method;

import java.io.Serializable;

/** A fact about an item, as typed: its type, its year, a measurement. */
public record Attribute(String name, String value) implements Serializable {}
