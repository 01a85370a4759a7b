package org.gridpanel.method;

import java.util.function.Supplier;

/** A ready model that a study can start from. */
public record Template<M>(String name, String title, String description, Supplier<M> model) {}
