package org.gridpanel.method;

import java.util.function.Function;

/**
 * Writes a model as a file for another program.
 *
 * @param name in addresses and the API
 * @param extension with its dot
 */
public record ModelWriter<M>(
    String name, String title, String extension, String mediaType, Function<M, String> text) {}
