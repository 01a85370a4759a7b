package org.gridpanel.panel.study;

import java.util.List;
import java.util.function.Supplier;
import org.gridpanel.method.GuessedRenaming;
import org.gridpanel.method.Model;
import org.gridpanel.platform.access.Access;
import org.gridpanel.record.replay.QuestionList;
import org.gridpanel.record.replay.Uncounted;

/**
 * A model is about to change, under the study's lock. The rounds, which come later in the order of
 * packages, hear of it and add what it would cost them.
 *
 * @param guesses the renamings whose pairing is a guess
 * @param answeredGuesses those of them that answers hang on, given or still to come
 * @param reopened the finished jobs whose actions the new model does not mark as done
 */
public record ModelChange(
    Access by,
    Model<?> model,
    Supplier<QuestionList> before,
    Supplier<QuestionList> after,
    List<Uncounted.Line> answers,
    List<Uncounted.Line> stillAsked,
    List<GuessedRenaming> guesses,
    List<GuessedRenaming> answeredGuesses,
    List<String> reopened) {}
