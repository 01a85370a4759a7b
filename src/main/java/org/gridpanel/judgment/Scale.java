package org.gridpanel.judgment;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a question accepts: numbers and intervals from low to high, and the words, if any.
 *
 * @param unit shown after numbers; may be empty
 * @param log whether answers are revised and pooled on their logarithms
 * @param maxWidth the widest interval accepted; on a log scale, the largest upper / lower
 */
public record Scale(
    String name,
    double low,
    double high,
    String unit,
    boolean log,
    @Nullable Double maxWidth,
    List<Word> words)
    implements Serializable {}
