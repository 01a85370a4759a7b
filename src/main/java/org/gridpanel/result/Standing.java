package org.gridpanel.result;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * One subject's place in the ranking.
 *
 * @param cost of acting on it, where the model knows
 * @param flag a few words of caution, such as "Only 2 answered"; else empty
 */
public record Standing(
    String subjectId,
    String name,
    String group,
    double lower,
    double upper,
    int rank,
    @Nullable Double cost,
    String flag)
    implements Serializable {}
